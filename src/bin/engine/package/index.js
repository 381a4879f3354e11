// The entry for Node, and for a page that loads the package's files as they are.

import engine from "./engine.js";
import { bytesOf, settingsOf } from "./arguments.js";

const url = new URL("./engine.wasm", import.meta.url);
// A computed name keeps bundlers from looking for Node's module in a page.
const nodeFiles = ["node:fs", "promises"].join("/");
await engine({
  module_or_path: url.protocol === "file:" ? await (await import(/* @vite-ignore */ /* webpackIgnore: true */ nodeFiles)).readFile(url) : url,
});

/** @type {typeof import("./types.js").solve} */
export function solve(table, options) {
  return engine.solve(bytesOf(table), settingsOf(options));
}

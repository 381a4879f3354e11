// The entry for bundlers. Some refuse a top-level await, and some move a script away from its files,
// so here the engine is part of the script, and starts at the first call.

import engine from "./engine.js";
import base64 from "./engine-base64.js";
import { bytesOf, settingsOf } from "./arguments.js";

let hasStarted = false;

/** @returns {void} */
function start() {
  const text = atob(base64);
  engine.initSync({ module: new Uint8Array(text.length).map((_, at) => text.charCodeAt(at)) });
  hasStarted = true;
}

/** @type {typeof import("./types.js").solve} */
export function solve(table, options) {
  if (!hasStarted) start();
  return engine.solve(bytesOf(table), settingsOf(options));
}

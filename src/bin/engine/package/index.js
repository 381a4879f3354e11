import engine from "./engine.js";

const url = new URL("./engine.wasm", import.meta.url);
// A computed name keeps bundlers from looking for Node's module in a page.
const nodeFiles = ["node:fs", "promises"].join("/");
await engine({
  module_or_path: url.protocol === "file:" ? await (await import(/* @vite-ignore */ /* webpackIgnore: true */ nodeFiles)).readFile(url) : url,
});

/**
 * JSON would turn NaN and a hole into null, which means a prohibited route. As text they are refused by name.
 * @param {string} key
 * @param {unknown} value
 * @returns {unknown}
 */
function exactly(key, value) {
  if (ArrayBuffer.isView(value)) return Array.from(/** @type {Float64Array} */ (value));
  const isHole = value === undefined && /^\d+$/.test(key);
  return isHole || typeof value === "bigint" || (typeof value === "number" && !Number.isFinite(value)) ? String(value) : value;
}

/** @type {typeof import("./types.js").solve} */
export function solve(table, options = {}) {
  if (typeof table !== "string" && (typeof table !== "object" || table === null)) {
    throw new Error("The table must be text, a file's bytes, or an object with costs, supply and demand.");
  }
  const bytes = table instanceof Uint8Array ? table : new TextEncoder().encode(typeof table === "string" ? table : JSON.stringify(table, exactly));
  const settings = Object.entries(options ?? {})
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => [
      name.replace(/_|(?=[A-Z])/g, "-").toLowerCase(),
      Array.isArray(value) ? value.map((item) => item ?? "M").join() : String(value),
    ]);
  return engine.solve(bytes, settings);
}

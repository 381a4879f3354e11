// Turns the arguments of `solve` into what the engine takes.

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

/**
 * An ArrayBuffer is known by its tag, since one from another frame fails `instanceof`.
 * @param {unknown} table
 * @returns {Uint8Array}
 */
export function bytesOf(table) {
  if (typeof table === "string") return new TextEncoder().encode(table);
  if (ArrayBuffer.isView(table)) return new Uint8Array(table.buffer, table.byteOffset, table.byteLength);
  const tag = Object.prototype.toString.call(table).slice("[object ".length, -1);
  if (tag.endsWith("ArrayBuffer")) return new Uint8Array(/** @type {ArrayBuffer} */ (table));
  if (["Blob", "File", "Response"].includes(tag)) throw new Error(`The table must be read from its ${tag} first. Pass the result of its arrayBuffer().`);
  if (typeof table !== "object" || table === null || ["Promise", "Map", "Set"].includes(tag)) {
    throw new Error("The table must be text, a file's bytes, or an object with costs, supply and demand.");
  }
  return new TextEncoder().encode(JSON.stringify(table, exactly));
}

/**
 * @param {import("./types.js").Options | null | undefined} options
 * @returns {string[][]} Pairs of a flag's name and its value.
 */
export function settingsOf(options) {
  return Object.entries(options ?? {})
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => [
      name.replace(/_|(?=[A-Z])/g, "-").toLowerCase(),
      Array.isArray(value) ? value.map((item) => item ?? "M").join() : String(value),
    ]);
}

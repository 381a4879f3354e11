// What wasm-bindgen's glue offers. scripts/release writes engine.js itself.
declare const engine: {
  (source: { module_or_path: URL | BufferSource }): Promise<unknown>;
  initSync(source: { module: BufferSource }): unknown;
  solve(table: Uint8Array, settings: string[][]): import("./types.js").Solution;
};
export default engine;

type Start = (source: { module_or_path: WebAssembly.Module | BufferSource }) => Promise<unknown>;

/** wasm-bindgen's glue for the page, under the name that scripts/pack gives it. */
declare const startPage: Start;

/** wasm-bindgen's glue for the engine. */
declare const wasm_bindgen: Start & {
  work(job: Uint8Array, file: Uint8Array, progress: (done: number, total: number) => void): Uint8Array<ArrayBuffer>;
};

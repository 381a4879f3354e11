// scripts/release writes engine-base64.js, which holds engine.wasm as text.
declare const base64: string;
export default base64;

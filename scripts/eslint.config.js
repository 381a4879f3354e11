import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist", "release", "target", "test-results"] },
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  // These are plain scripts, which run after wasm-bindgen's glue.
  { files: ["src/bin/web/*.js"], languageOptions: { sourceType: "script", globals: { wasm_bindgen: false } } },
];

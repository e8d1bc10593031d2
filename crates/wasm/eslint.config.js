import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  { rules: { eqeqeq: ["error", "always", { null: "ignore" }], "no-var": "error", "prefer-const": "error" } },
  { files: ["js/**", "tests/vite/**"], languageOptions: { globals: globals.browser } },
  // The build puts the viewers' classes into the page.
  { files: ["playground/**"], languageOptions: { globals: { ...globals.browser, Pan: "readonly", Turntable: "readonly" } } },
  { files: ["tests/*.js", "bench.js"], languageOptions: { globals: globals.node } },
];

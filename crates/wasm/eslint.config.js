import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  { rules: { eqeqeq: ["error", "always", { null: "ignore" }], "no-var": "error", "prefer-const": "error" } },
  { files: ["js/**", "tests/vite/**"], languageOptions: { globals: globals.browser } },
  { files: ["tests/*.js", "bench.js"], languageOptions: { globals: globals.node } },
];

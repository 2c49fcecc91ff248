import js from "@eslint/js";
import globals from "globals";

// .ci/browser runs ESLint from the repository's root, and these paths start there.
export default [
  js.configs.recommended,
  { rules: { curly: "error", eqeqeq: "error", "prefer-const": "error", "no-var": "error" } },
  { files: ["Runtime/**/*.js"], languageOptions: { globals: globals.browser } },
  { files: ["Tests/**/*.js"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];

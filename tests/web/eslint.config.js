// Run from the repository's root, as `.ci/web` does.

import js from "@eslint/js";
import globals from "globals";

const MARKUP = ["innerHTML", "outerHTML", "insertAdjacentHTML", "setHTMLUnsafe", "srcdoc"];

export default [
  js.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.worker } },
    rules: {
      eqeqeq: "error",
      "no-eval": "error",
      "no-var": "error",
      "prefer-const": "error",
      "no-restricted-syntax": [
        "error",
        ...MARKUP.map((name) => ({
          selector: `Identifier[name='${name}']`,
          message: "A record's text must stay text: build elements with `make`.",
        })),
      ],
    },
  },
  { files: ["tests/**", "crates/comarc-web/npm/**"], languageOptions: { globals: globals.node } },
];

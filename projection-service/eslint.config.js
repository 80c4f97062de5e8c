import js from "@eslint/js";
import globals from "globals";

const becomesMarkup = ["innerHTML", "outerHTML", "insertAdjacentHTML", "html", "write"];

export default [
  { ignores: ["target/"] },
  js.configs.recommended,
  { rules: { curly: "error", eqeqeq: "error", "prefer-const": "error", "no-shadow": "error" } },
  { files: ["src/tools/**"], languageOptions: { globals: globals.node } },
  {
    files: ["src/main/**"],
    languageOptions: { globals: { ...globals.browser, d3: "readonly" } },
    rules: {
      "no-restricted-properties": [
        "error",
        ...becomesMarkup.map((property) => ({ property, message: "Names must stay text." })),
      ],
    },
  },
];

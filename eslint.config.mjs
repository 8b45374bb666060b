import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import { monoignore } from "monoignore/eslint";
import typescript from "typescript-eslint";

export default defineConfig(
  monoignore(),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { console: "readonly", process: "readonly", URL: "readonly" } },
    rules: {
      // File names may hold control characters, and many patterns here exist to find them.
      "no-control-regex": "off",
      // A `require` inside a function keeps a slow module out of the start-up of every command.
      "@typescript-eslint/no-require-imports": "off",
    },
  },
  { files: ["**/*.cjs"], languageOptions: { sourceType: "commonjs" } },
  {
    files: ["packages/*/src/**/*.ts"],
    ignores: ["**/*.test.ts"],
    extends: [typescript.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { project: true, tsconfigRootDir: import.meta.dirname } },
    rules: { "no-console": "error" },
  },
);

import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import { monoignore } from "monoignore/eslint";
import typescript from "typescript-eslint";
import noImportCycle from "./tooling/no-import-cycle.mjs";

/** Code may import its own package's files, and the front doors of these packages. */
function onlyThroughDoors(folder, doors) {
  const isDoor = doors.length > 0 ? `(?!(${doors.join("|")})$)` : "";
  const patterns = [
    { regex: `^@monoignore/${isDoor}`, message: "Use a front door of a package below this one." },
    { regex: "^(\\.\\./)+(packages/)?\\w+/src\\b", message: "Use the package's front door." },
  ];
  return { files: [folder], rules: { "no-restricted-imports": ["error", { patterns }] } };
}

export default defineConfig(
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
  {
    files: ["**/*.cjs"],
    languageOptions: { sourceType: "commonjs", globals: { __dirname: "readonly" } },
  },
  {
    files: ["packages/*/src/**/*.ts"],
    ignores: ["**/*.test.ts"],
    extends: [typescript.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { project: true, tsconfigRootDir: import.meta.dirname } },
    plugins: { local: { rules: { "no-import-cycle": noImportCycle } } },
    rules: { "no-console": "error", "local/no-import-cycle": "error" },
  },
  onlyThroughDoors("packages/*/src/**", ["core", "adapter", "setup"]),
  onlyThroughDoors("packages/core/src/**", []),
  onlyThroughDoors("packages/adapter/src/**", ["core"]),
  onlyThroughDoors("packages/{changes,setup}/src/**", ["core", "adapter"]),
  onlyThroughDoors("packages/cli/src/**", ["core", "adapter", "changes", "setup"]),
  onlyThroughDoors("packages/cli/src/{adapters.ts,entries/*}", ["\\w+"]),
  monoignore(),
);

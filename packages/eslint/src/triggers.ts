import type { WideningTriggers } from "@monoignore/adapter";
import { CONFIG_FILE } from "./profile";

const TSCONFIG = /^[jt]sconfig.*\.json$/;

export const triggers: WideningTriggers = {
  isConfig: (name) =>
    CONFIG_FILE.test(name) || ["eslint-suppressions.json", ".browserslistrc"].includes(name),
  // ESLint itself reads none of these, but Node's loader and common plugins do.
  manifestKeys: ["type", "engines", "browserslist"],
  configFlags: ["--config", "-c", "--plugin", "--parser", "--suppressions-location"],
  packages: /eslint/,
  readByPlugins: {
    "typescript-eslint": TSCONFIG,
    "@typescript-eslint/parser": TSCONFIG,
    "@babel/eslint-parser": /^(\.babelrc|babel\.config)(\.\w+)?$/,
    "eslint-plugin-prettier": /^(\.prettierrc|prettier\.config)(\.\w+)?$|^\.prettierignore$/,
  },
  // Rules that use types, and rules that follow imports.
  crossFile: {
    config: /\bproject(Service)?["']?\s*:|TypeChecked|type-checked|eslint-plugin-import(-x)?["']/,
    sources: /\.([cm]?[jt]sx?|vue|svelte|astro|json)$|^(package-lock|pnpm-lock|yarn|bun)\./,
  },
};

import type { WideningTriggers } from "@monoignore/adapter";
import { CONFIG_FILE } from "./eslint-profile";

const FURTHER_CONFIGS = /^(\.eslintrc(\.\w+)?|eslint-suppressions\.json|\.browserslistrc)$/;

export const triggers: WideningTriggers = {
  configFiles: [CONFIG_FILE, FURTHER_CONFIGS],
  // "type" decides how Node loads a config, and common plugins read "engines" and "browserslist".
  manifestKeys: ["eslintConfig", "eslintIgnore", "type", "engines", "browserslist"],
  configFlags: [
    "--config",
    "-c",
    "--plugin",
    "--parser",
    "--suppressions-location",
    "--ignore-path",
  ],
  packages: /eslint/,
  moduleKeys: ["plugins", "extends", "parser"],
  inertKeys: ["rules", "settings", "parserOptions"],
  configHelpers: {
    "eslint/config defineConfig": "nothing",
    "eslint/config globalIgnores": "nothing",
    "eslint/config includeIgnoreFile": "reads",
    "@eslint/config-helpers defineConfig": "nothing",
    "@eslint/config-helpers globalIgnores": "nothing",
    "@eslint/compat fixupConfigRules": "nothing",
    "@eslint/compat fixupPluginRules": "nothing",
    "@eslint/compat includeIgnoreFile": "reads",
    "@eslint/eslintrc FlatCompat": "nothing",
    "@eslint/eslintrc config": "nothing",
    "@eslint/eslintrc env": "nothing",
    "@eslint/eslintrc extends": "loads",
    "@eslint/eslintrc plugins": "loads",
    "@stylistic/eslint-plugin customize": "nothing",
    "typescript-eslint config": "nothing",
  },
  expandName(short) {
    const [, scope = "", name] = /^(?:plugin:)?(@[^/]+)?\/?([^/]*)/.exec(short)!;
    const nameOf = (kind: string) => `${scope && `${scope}/`}eslint-${kind}${name && `-${name}`}`;
    return [nameOf("config"), nameOf("plugin")];
  },
  ruleProbe: "eslint-rules",
  probeBeforeRun: async (args, files) =>
    (await import("./rule-dependences")).probeBeforeRun(args, files),
  runsFormatter: "prettier",
  cacheFlags: ["--cache-location", "--cache-file"],
  failsOnEmptyFolder: { unlessItHolds: /\.[cm]?js$/ },
  writes: (args) =>
    args.some((word) => /^--(fix(=true)?$|suppress-(all|rule)|prune-suppressions)/.test(word)),
  reportFlags: ["--output-file", "-o"],
};

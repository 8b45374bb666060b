import type { WideningTriggers } from "@monoignore/adapter";
import { CONFIG_FILE } from "./eslint-profile";

const FURTHER_CONFIGS = /^(\.eslintrc(\.\w+)?|eslint-suppressions\.json|\.browserslistrc)$/;

export const triggers: WideningTriggers = {
  isConfig: (name) => CONFIG_FILE.test(name) || FURTHER_CONFIGS.test(name),
  // Node's loader reads "type", and common plugins read the last two.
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
  expandName(short) {
    const [, scope = "", name] = /^(?:plugin:)?(@[^/]+)?\/?([^/]*)/.exec(short)!;
    const spell = (kind: string) => `${scope && `${scope}/`}eslint-${kind}${name && `-${name}`}`;
    return [spell("config"), spell("plugin")];
  },
  ruleProbe: "eslint-rules",
  failsOnEmptyFolder: true,
  writes: (args) =>
    args.some((word) => /^--(fix(=true)?$|suppress-(all|rule)|prune-suppressions)/.test(word)),
  reportFlags: ["--output-file", "-o"],
};

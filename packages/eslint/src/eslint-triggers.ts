import { isOn, requireFormatter, type WideningTriggers } from "@monoignore/adapter";
import { readArguments } from "./eslint-arguments";
import { CONFIG_FILE } from "./eslint-profile";

const FURTHER_CONFIGS = /^(\.eslintrc(\.\w+)?|eslint-suppressions\.json|\.browserslistrc)$/;

export const triggers: WideningTriggers = {
  configFiles: [CONFIG_FILE, FURTHER_CONFIGS],
  readArguments: (args) => readArguments(requireFormatter("eslint"), args),
  writes: (given) => isOn(given, "fix", "suppress-all", "suppress-rule", "prune-suppressions"),
  reportFlags: ["o", "output-file"],
  cacheFlags: ["cache-location", "cache-file"],
  probe: {
    script: "eslint-rules",
    open: async (given) => (await import("./rule-dependences")).openEslint(given),
  },
  runsFormatter: "prettier",
};

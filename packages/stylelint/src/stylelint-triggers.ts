import { isOn, requireFormatter, type WideningTriggers } from "@monoignore/adapter";
import { openStylelint } from "./rule-dependences";
import { readArguments } from "./stylelint-arguments";
import { CONFIG_FILE } from "./stylelint-profile";

export const triggers: WideningTriggers = {
  configFiles: [CONFIG_FILE, /^(stylelint-suppressions\.json|\.browserslistrc)$/],
  readArguments: (args) => readArguments(requireFormatter("stylelint"), args),
  writes: (given) => isOn(given, "fix", "suppress"),
  reportFlags: ["o", "output-file"],
  cacheFlags: ["cache-location"],
  probe: { script: "stylelint-rules", open: openStylelint },
  runsFormatter: "prettier",
};

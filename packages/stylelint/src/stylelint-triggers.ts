import type { WideningTriggers } from "@monoignore/adapter";
import { CONFIG_FILE } from "./stylelint-profile";

export const triggers: WideningTriggers = {
  configFiles: [CONFIG_FILE, /^(stylelint-suppressions\.json|\.browserslistrc)$/],
  manifestKeys: ["stylelint", "type", "browserslist"],
  configFlags: ["--config", "-c", "--custom-syntax", "--ignore-path", "-i", "--suppress-location"],
  packages: /stylelint|^postcss(-|$)/,
  moduleKeys: ["plugins", "extends", "customSyntax", "processors"],
  inertKeys: ["rules"],
  ruleProbe: "stylelint-rules",
  runsFormatter: "prettier",
  cacheFlags: ["--cache-location"],
  writes: (args) => args.some((word) => /^--(fix|suppress)(=|$)/.test(word)),
  reportFlags: ["--output-file", "-o"],
};

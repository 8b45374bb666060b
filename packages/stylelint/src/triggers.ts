import type { WideningTriggers } from "@monoignore/adapter";
import { CONFIG_FILE } from "./stylelint-profile";

export const triggers: WideningTriggers = {
  isConfig: (name) =>
    CONFIG_FILE.test(name) || ["stylelint-suppressions.json", ".browserslistrc"].includes(name),
  manifestKeys: ["stylelint", "type", "browserslist"],
  configFlags: ["--config", "-c", "--custom-syntax", "--ignore-path", "-i", "--suppress-location"],
  packages: /stylelint|^postcss(-|$)/,
  ruleProbe: "stylelint-rules",
  writes: (args) => args.some((word) => /^--(fix|suppress)(=|$)/.test(word)),
  reportFlags: ["--output-file", "-o"],
};

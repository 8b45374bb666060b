import type { WideningTriggers } from "@monoignore/adapter";
import { CONFIG_FILE } from "./profile";

export const triggers: WideningTriggers = {
  isConfig: (name) =>
    CONFIG_FILE.test(name) || ["stylelint-suppressions.json", ".browserslistrc"].includes(name),
  manifestKeys: ["stylelint", "type", "browserslist"],
  configFlags: ["--config", "-c", "--custom-syntax", "--ignore-path", "-i", "--suppress-location"],
  packages: /stylelint|^postcss(-|$)/,
  readByPlugins: { "stylelint-prettier": /^(\.prettierrc|prettier\.config)(\.\w+)?$/ },
  // Rules that look up custom properties and the like in other style sheets.
  crossFile: { config: /\b(referenceFiles|importFrom)\b/, sources: /\.(p?css|s[ac]ss|less)$/ },
};

import { enableCompileCache, findFormatter, type WideningTriggers } from "@monoignore/adapter";
import { importApi } from "./api";
import { CONFIG_FILE } from "./profile";

export const triggers: WideningTriggers = {
  isConfig: (name) => CONFIG_FILE.test(name),
  manifestKeys: ["prettier"],
  configFlags: ["--config", "--config-path", "--plugin", "--ignore-path"],
  // The Tailwind plugin sorts classes as the installed Tailwind does, yet does not depend on it.
  packages: /^(prettier|tailwindcss)$|^@prettier\/|(^|\/)prettier-(plugin|config)/,
  failsOnEmptyFolder: true,
  writes: (args) => args.some((word) => /^(--write|-[a-z]*w[a-z]*)(=true)?$/.test(word)),
  async warmUp(cwd) {
    const prettier = findFormatter("prettier", cwd);
    enableCompileCache();
    return prettier && importApi(prettier);
  },
  readByPlugins: {
    "prettier-plugin-tailwindcss": /^tailwind\.config\.[cm]?[jt]s$/,
    "prettier-plugin-organize-imports": /^[jt]sconfig.*\.json$/,
  },
};

import { extname } from "node:path";
import { enableCompileCache, findFormatter, type WideningTriggers } from "@monoignore/adapter";
import { importApi } from "./api";
import { CONFIG_FILE } from "./prettier-profile";

/** More would outlast git. */
const MAX_WARMED_TYPES = 2;

export const triggers: WideningTriggers = {
  isConfig: (name) => CONFIG_FILE.test(name),
  manifestKeys: ["prettier"],
  configFlags: ["--config", "--config-path", "--plugin", "--ignore-path"],
  // The Tailwind plugin sorts classes as the installed Tailwind does, yet does not depend on it.
  packages: /^(prettier|tailwindcss)$|^@prettier\/|(^|\/)prettier-(plugin|config)/,
  failsOnEmptyFolder: true,
  writes: (args) => args.some((word) => /^(--write|-[a-z]*w[a-z]*)(=true)?$/.test(word)),
  async warmUp(cwd, files) {
    const prettier = findFormatter("prettier", cwd);
    if (!prettier || parseInt(prettier.version) < 3) return;
    enableCompileCache();
    const { format } = await importApi(prettier);
    // Formatting anything loads the parser and the printer for its type.
    for (const ending of [...new Set(files.map((file) => extname(file)))].slice(
      0,
      MAX_WARMED_TYPES,
    ))
      await format("a", { filepath: `a${ending}` }).catch(() => undefined);
  },
  readByPlugins: {
    "prettier-plugin-tailwindcss": /^tailwind\.config\.[cm]?[jt]s$/,
    "prettier-plugin-organize-imports": /^[jt]sconfig.*\.json$/,
  },
};

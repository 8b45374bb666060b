import { extname } from "node:path";
import { enableCompileCache, findFormatter, type WideningTriggers } from "@monoignore/adapter";
import { importPrettier } from "./prettier-package";
import { CONFIG_FILE } from "./prettier-profile";
import { hasWriteFlag } from "./runner/prettier-arguments";

/**
 * Prettier is warmed up for at most this many file types, because loading more would take longer
 * than git does.
 */
const MAX_WARMED_TYPES = 2;

export const triggers: WideningTriggers = {
  configFiles: [CONFIG_FILE],
  manifestKeys: ["prettier"],
  configFlags: ["--config", "--config-path", "--plugin", "--ignore-path"],
  // Tailwind counts because its Prettier plugin sorts classes with the installed Tailwind, without
  // declaring it as a dependency.
  packages: /^(prettier|tailwindcss)$|^@prettier\/|(^|\/)prettier-(plugin|config)/,
  // These settings of Tailwind and TypeScript list the project's sources, which those configs do
  // not load.
  inertKeys: ["content", "compilerOptions"],
  configHelpers: { "tailwindcss/plugin default": "nothing" },
  failsOnEmptyFolder: { unlessItHolds: /\.[cm]?js$/ },
  cacheFlags: ["--cache-location"],
  writes: hasWriteFlag,
  async warmUp(cwd, files) {
    const prettier = findFormatter("prettier", cwd);
    if (!prettier || parseInt(prettier.version) < 3) return;
    enableCompileCache();
    const { format } = await importPrettier(prettier);
    // Formatting a dummy text makes Prettier load the parser and the printer for that file type.
    const endings = [...new Set(files.map((file) => extname(file)))];
    for (const ending of endings.slice(0, MAX_WARMED_TYPES))
      await format("a", { filepath: `a${ending}` }).catch(() => undefined);
  },
  readByPlugins: {
    "prettier-plugin-tailwindcss": /^tailwind\.config\.[cm]?[jt]s$/,
    "prettier-plugin-organize-imports": /^[jt]sconfig.*\.json$/,
  },
};

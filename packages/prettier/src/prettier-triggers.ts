import { extname } from "node:path";
import {
  enableCompileCache,
  isOn,
  requireFormatter,
  type WideningTriggers,
} from "@monoignore/adapter";
import { openPrettier } from "./plugin-dependences";
import { importPrettier } from "./prettier-package";
import { chooseCommandLine, readArguments } from "./runner/prettier-arguments";

/**
 * Prettier is warmed up for at most this many file types, because loading more would take longer
 * than git does.
 */
const MAX_WARMED_TYPES = 2;

export const triggers: WideningTriggers = {
  // The first pattern also matches the names that a later version may give its config.
  configFiles: [/^\.?prettier(rc|\.config)/, /^tailwind\.config\.[cm]?[jt]s$/],
  readArguments(args) {
    const prettier = requireFormatter("prettier");
    return readArguments(prettier, { ...chooseCommandLine(prettier, args), isTested: false });
  },
  writes: (given) => isOn(given, "w", "write"),
  cacheFlags: ["cache-location"],
  // All files below a config load the same plugins and style sheets, unless it has overrides.
  probe: {
    script: "prettier-plugins",
    open: openPrettier,
    asksByFolderUnless: /^(?=[^]*overrides)[^]*(plugins|tailwind)/,
  },
  async warmUp(files) {
    const prettier = requireFormatter("prettier");
    if (parseInt(prettier.version) < 3) return;
    enableCompileCache();
    const { format } = await importPrettier(prettier);
    // Formatting a dummy text makes Prettier load the parser and the printer for that file type.
    const endings = [...new Set(files.map((file) => extname(file)))];
    for (const ending of endings.slice(0, MAX_WARMED_TYPES))
      await format("a", { filepath: `a${ending}` }).catch(() => undefined);
  },
};

import { libraryChildScript } from "@monoignore/adapter";
import type { HookedConfig } from "./hooked-config";
import { createNewCliLists } from "./new-cli-globs";
import { FALLBACK_PARSER, LOST_HOOK_PARSER } from "./parsers";
import { createGlobThatAsks, createGlobThatMatchesAll } from "./resolve-config";

export interface Override {
  readonly name?: string;
  readonly files?: unknown;
  readonly excludeFiles?: unknown;
  readonly options?: Record<string, unknown>;
}

const NAME = "monoignore";

/** How release 0.1 marks its override. A shared config may still depend on that release. */
const OLD_MARK = Symbol.for("monoignore.override");

export const isOurs = (override: Override) => override.name === NAME || OLD_MARK in override;

/**
 * Prettier shows a config no file names, and globs for a whole tree would take a walk to make and
 * milliseconds a file to match. But it compiles a list of globs through the list's own methods,
 * so a list can answer with a function.
 *
 * Apart from those hidden methods the overrides are plain data, which can be copied. A shallow
 * copy shares the lists and works on. Where the methods are lost (a deep copy) or not called (an
 * unknown Prettier), the first override matches every file and stops it with an error.
 */
export function createOverrides(hook: HookedConfig): Override[] {
  // The user's plugins stay, or Prettier would warn of their options.
  const plugins = [...hook.usersPlugins, libraryChildScript("leave-alone")];
  const newCli = createNewCliLists(hook, plugins);

  const tripwire = {
    name: NAME,
    files: newCli.announcing(["**"]),
    excludeFiles: createGlobThatMatchesAll(),
    options: { plugins, parser: LOST_HOOK_PARSER },
  };
  const verdict = {
    name: NAME,
    files: newCli.asking([createGlobThatAsks(hook.judge)]),
    // Prettier returns the very text that it was given if a required pragma is missing, which the
    // plugin always says, or if the range is empty. Hosts overwrite one or the other. A range that
    // ends at 0 would not do for files with a byte-order mark.
    options: {
      plugins,
      parser: FALLBACK_PARSER,
      requirePragma: true,
      insertPragma: false,
      rangeStart: 1,
      rangeEnd: 1,
      // The plugin's printer returns the whole text, whose line ends must not be converted.
      endOfLine: "auto",
    },
  };
  return [tripwire, verdict];
}

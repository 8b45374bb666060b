import path from "node:path";
import {
  libraryChildScript,
  PLACEHOLDER_GLOB,
  withHiddenMethods,
  type HostedJudge,
} from "@monoignore/adapter";
import { isDirectory, platform } from "@monoignore/core";
import { isLeftToEditor } from "./editor-files";
import { FALLBACK_PARSER, LOST_HOOK_PARSER, lostHookError } from "./hook-parsers";
import { createNewCliLists, type HookedConfig } from "./new-cli-globs";
import { mustProtect, hasRangeFlag, refuseUnprotectable } from "./process-flags";

export interface Override {
  readonly name?: string;
  readonly files?: unknown;
  readonly excludeFiles?: unknown;
  readonly options?: Record<string, unknown>;
}

const NAME = "monoignore";

/** Whether a hook added this override. A copy made through JSON has no name left. */
export const isOurs = (override: Override) =>
  override.name === NAME ||
  override.files === PLACEHOLDER_GLOB ||
  override.options?.parser === LOST_HOOK_PARSER;

/**
 * Builds the two Prettier overrides that make up the config hook. Prettier never tells a config
 * which file it is formatting, and globs for all ignored files would be slow to build and to match.
 * But Prettier compiles a list of globs by calling the list's own methods, so these lists answer
 * with functions.
 *
 * Apart from those hidden methods, the overrides are plain data. A shallow copy shares the lists
 * and keeps working. If the methods are lost in a deep copy, or an unknown Prettier does not call
 * them, the first override matches every file and stops Prettier with an error.
 */
export function createOverrides(hook: HookedConfig): Override[] {
  // An override replaces the whole `plugins` list, so the user's plugins are repeated. Otherwise
  // Prettier would warn that their options are unknown.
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
    // These options make Prettier return a file unchanged in two independent ways, because a
    // calling program may override one of them: a required pragma that the plugin never finds, and
    // an empty range. The range is at 1 because a range that ends at 0 fails for files with a
    // byte-order mark.
    options: {
      plugins,
      // `--file-info` formats nothing, and would report this parser as the file's language.
      ...(!isAskedForFileInfo() && { parser: FALLBACK_PARSER }),
      requirePragma: true,
      insertPragma: false,
      rangeStart: 1,
      rangeEnd: 1,
      // With "auto", Prettier leaves the line ends of the unchanged text as they are.
      endOfLine: "auto",
    },
  };
  // Programs that save the config as JSON get only keys that they know. The first override still
  // stops Prettier in that form, since a copy made through JSON could not skip any file.
  return [
    withHiddenMethods(tripwire, { toJSON: () => ({ files: ["**"], options: tripwire.options }) }),
    withHiddenMethods(verdict, { toJSON: () => ({ files: PLACEHOLDER_GLOB, options: {} }) }),
  ];
}

const isAskedForFileInfo = () => process.argv.some((word) => /^--file-info(=|$)/.test(word));

// The code below serves `resolveConfig`, which Prettier's usual command line and all editors use.
// It matches overrides with picomatch, which compiles a list of globs with `map` and calls the
// results with a relative path.
//
// That path is relative to the config file that Prettier found, which may be a package.json or a
// config that imports the hooked one. The absolute path is visible only in the `path.relative` call
// that Prettier makes just before. No code of the hook runs earlier than that call, so
// `path.relative` stays wrapped for the life of the process. See `mergeOverrides` in
// https://github.com/prettier/prettier/blob/main/src/config/resolve-config.js

type Call = { readonly file: string; readonly relative: string };
type Watched = typeof path.relative & { [LAST_CALL]?: { call?: Call } };

/**
 * The key under which the wrapped `path.relative` stores its last call. It is a global symbol, so
 * that several copies of monoignore in one process share one wrapper.
 */
const LAST_CALL = Symbol.for("monoignore.lastRelativeCall");

function watchRelative(): { call?: Call } {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it uses no `this`
  const original: Watched = path.relative;
  if (original[LAST_CALL]) return original[LAST_CALL];

  const last: { call?: Call } = {};
  const watched = (from: string, file: string) => {
    last.call = { file, relative: original(from, file) };
    return last.call.relative;
  };
  path.relative = Object.assign(watched, { [LAST_CALL]: last });
  return last;
}

const createGlobThatMatchesAll = () => withHiddenMethods([], { map: () => [() => true] });

function createGlobThatAsks(judge: HostedJudge): never[] {
  const last = watchRelative();
  const matches = (relative: string) => {
    // Prettier passes an empty path when it is asked about the config's own folder, which is never
    // ignored.
    if (relative === "") return false;
    const { call } = last;
    if (call?.relative !== relative) throw lostHookError();

    const file = platform.resolve(call.file);
    // A folder always gets the user's plain options. Editors ask about a folder, which may well be
    // ignored, to find the defaults for every file: Zed asks about `node_modules/prettier`.
    const isProtected = !isLeftToEditor(file) && !isDirectory(file) && mustProtect(judge, file);
    if (isProtected && hasRangeFlag()) refuseUnprotectable(file);
    // The check above calls `path.relative` too. Prettier's call is restored as the last one, in
    // case the config holds a second hook that needs it.
    last.call = call;
    return isProtected;
  };
  return withHiddenMethods([], { map: () => [matches], toJSON: () => PLACEHOLDER_GLOB });
}

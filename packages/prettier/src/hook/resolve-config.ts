import path from "node:path";
import type { HostedJudge } from "@monoignore/adapter";
import { platform } from "@monoignore/core";
import { isLeftToEditor } from "./editor-files";
import { guessAccess, hasRangeFlag, refuseUnprotectable } from "./process-flags";
import { withHiddenMethods } from "./hidden-methods";
import { lostHookError } from "./parsers";

// Prettier's `resolveConfig`, and so its classic command line and every editor, matches overrides
// with picomatch. That compiles a list of globs by `map`, and calls the results with a path.
//
// The path is relative to the file that Prettier found: a package.json, a link or a config that
// imports ours. Its place shows only in the `path.relative` call that comes just before. A config
// may have been spread into another, so no code of ours runs earlier, and the watch has to stay on.

type Call = { readonly file: string; readonly relative: string };
type Watched = typeof path.relative & { [LAST_CALL]?: { call?: Call } };

/** Shared by all copies of monoignore in a process. */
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

const createGlob = (matches: (relative: string) => boolean): never[] =>
  withHiddenMethods([], { map: () => [matches] });

export const createGlobThatMatchesAll = () => createGlob(() => true);

export function createGlobThatAsks(judge: HostedJudge): never[] {
  const last = watchRelative();
  return createGlob((relative) => {
    // An empty path is the config's own folder, for which prettierd asks to get a default config.
    if (relative === "") return false;
    const { call } = last;
    if (call?.relative !== relative) throw lostHookError();

    const file = platform.resolve(call.file);
    const isProtected = !isLeftToEditor(file) && judge.isOffLimits(file, guessAccess());
    if (isProtected && hasRangeFlag()) refuseUnprotectable(file);
    // Judging makes calls of its own, and the config may hold a second hook.
    last.call = call;
    return isProtected;
  });
}

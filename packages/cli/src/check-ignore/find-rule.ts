import {
  createLooseGlob,
  isEnabled,
  lstat,
  matchStack,
  MonoignoreError,
  platform,
  realPath,
  saysDirectory,
  toComparable,
  TrackedFiles,
  type Invocation,
  type InvocationOptions,
  type Rule,
} from "@monoignore/core";
import { openInvocation } from "../options";
import type { Flags } from "./git-flags";
import { NEEDS_PARSING, parsePathspec } from "./pathspec";

export interface PathJudge {
  /**
   * Returns the rule to report for a path as the user typed it. It throws where git would stop with
   * a fatal error.
   */
  readonly ruleFor: (typed: string) => Rule | undefined;
  readonly quotesNonAscii: boolean;
}

export function openJudge(flags: Flags, onWarning: (message: string) => void): PathJudge {
  const invocation = openInvocation(flags, {
    onWarning,
    ...(flags.tool === undefined && optionsAsGit(flags)),
  });
  const inTop = platform.relative(invocation.top.path, invocation.cwd);
  const prefix = inTop && `${inTop}/`;
  return {
    ruleFor:
      flags.tool === undefined
        ? askAsGit(invocation, prefix, !flags.index)
        : askAsTool(invocation, prefix),
    quotesNonAscii: isEnabled(invocation.home.tree.top.repository.config, "core.quotepath", true),
  };
}

function optionsAsGit({ index }: Flags): Partial<InvocationOptions> {
  const { GIT_DIR, GIT_WORK_TREE } = process.env;
  const workTree = GIT_DIR && GIT_WORK_TREE && realPath(platform.resolve(GIT_WORK_TREE));
  const isOutside =
    workTree && platform.within(workTree, realPath(platform.resolve("."))) === undefined;
  return {
    imitatesGit: true,
    // If git is started outside the work tree that GIT_WORK_TREE names, it changes to that work
    // tree's root.
    cwd: isOutside ? workTree : undefined,
    // Under `--no-index`, git does not read ignore files that a sparse checkout leaves out, so any
    // file that is not on disk counts as missing.
    overlay: index ? undefined : (path) => (lstat(path) ? undefined : null),
  };
}

function askAsTool(invocation: Invocation, prefix: string): PathJudge["ruleFor"] {
  return (typed) => {
    const isSimplePath = !NEEDS_PARSING.test(typed) && !typed.endsWith("/");
    const isPathspec = typed === "" || typed.startsWith(":");
    const path = isPathspec
      ? invocation.home.tree.path + parsePathspec(typed, invocation.top.path, prefix)
      : typed;
    const { lookup, relative } = isSimplePath
      ? { lookup: invocation.home, relative: invocation.home.asOnDisk(prefix + typed) }
      : invocation.locate(path);

    if (lookup.leadsThroughLink(relative.slice(0, relative.lastIndexOf("/") + 1)))
      throw beyondLink(typed);
    return lookup.verdict(relative, saysDirectory(typed) || undefined);
  };
}

function askAsGit(
  { home, top }: Invocation,
  prefix: string,
  noIndex: boolean,
): PathJudge["ruleFor"] {
  if (!top.dotGit)
    throw new MonoignoreError("not a git repository (or any of the parent directories): .git");
  if (prefix.startsWith(".git/"))
    throw new MonoignoreError("this operation must be run in a work tree");
  const { repository } = home.tree.top;
  // Git sets GIT_INDEX_FILE for the commit hooks that it runs.
  const { GIT_INDEX_FILE } = process.env;
  const indexFile = GIT_INDEX_FILE
    ? platform.resolve(repository.workTree, GIT_INDEX_FILE)
    : undefined;
  // Git matches pathspecs against the index case-sensitively, even under core.ignoreCase.
  const tracked = noIndex
    ? undefined
    : new TrackedFiles({ ...repository, ignoreCase: false }, indexFile);

  return (typed) => {
    const path = NEEDS_PARSING.test(typed)
      ? parsePathspec(typed, top.path, prefix)
      : prefix + typed;
    const split = path.lastIndexOf("/") + 1;
    const folder = path.slice(0, split);
    if (home.leadsThroughLink(folder)) throw beyondLink(typed);

    const submodule = tracked?.submoduleAround(path);
    if (submodule && path !== `${submodule}/`)
      throw new MonoignoreError(`Pathspec '${typed}' is in submodule '${submodule}'`);
    // The part of the path that comes from the working directory is not a glob, even if it contains
    // `*` or `[`.
    const literalLength = path.startsWith(prefix) ? prefix.length : 0;
    if (
      submodule ||
      (tracked && matchesTracked(tracked, toComparable(path, repository), literalLength))
    )
      return undefined;

    // For a path with a final slash such as "a/", git matches an empty name inside that folder.
    // That is why the rule `a/*` matches "a/".
    if (path !== "") return home.verdictIn(home.directoryAt(folder), path.slice(split));
    const unanchored = home.tree.top.git.map((layer) => ({
      ...layer,
      setAside: new Set(layer.file.rules.filter(isAnchored)),
    }));
    return matchStack(unanchored, "", false);
  };
}

/** Whether a pathspec matches a tracked path: as that path, as a folder above it, or as a glob. */
function matchesTracked(tracked: TrackedFiles, pathspec: string, literalLength: number): boolean {
  if (tracked.entryAt(pathspec) || tracked.tracksFolder(pathspec)) return true;
  const offset = pathspec.slice(literalLength).search(/[*?[\\]/);
  if (offset < 0) return false;
  const literal = pathspec.slice(0, literalLength + offset);
  const matchesRest = createLooseGlob(pathspec.slice(literal.length));
  return tracked.pathsStartingWith(literal).some((path) => matchesRest(path.slice(literal.length)));
}

function isAnchored({ pattern }: Rule): boolean {
  return pattern.slice(0, -1).includes("/");
}

function beyondLink(typed: string): MonoignoreError {
  return new MonoignoreError(`pathspec '${typed}' is beyond a symbolic link`);
}

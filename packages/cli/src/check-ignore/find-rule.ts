import {
  isEnabled,
  lstat,
  matchStack,
  MonoignoreError,
  platform,
  realPath,
  saysDirectory,
  type Invocation,
  type InvocationOptions,
  type Rule,
} from "@monoignore/core";
import { openInvocation } from "../options";
import type { Flags } from "./git-flags";
import { NEEDS_PARSING, parsePathspec } from "./pathspec";
import { TrackedPaths } from "./tracked";

export interface PathJudge {
  /** The rule to report for a path as typed. Throws where git dies. */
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
        ? askAsGit(invocation, prefix, flags.noIndex)
        : askAsTool(invocation, prefix),
    quotesNonAscii: isEnabled(invocation.home.tree.top.repository.config, "core.quotepath", true),
  };
}

function optionsAsGit({ noIndex }: Flags): Partial<InvocationOptions> {
  const { GIT_DIR, GIT_WORK_TREE } = process.env;
  const workTree = GIT_DIR && GIT_WORK_TREE && realPath(platform.resolve(GIT_WORK_TREE));
  const isOutside =
    workTree && platform.within(workTree, realPath(platform.resolve("."))) === undefined;
  return {
    imitatesGit: true,
    // Started outside its work tree, git moves to the top of it.
    cwd: isOutside ? workTree : undefined,
    // With no index, git knows nothing of the files that a sparse checkout leaves out.
    overlay: noIndex ? (path) => (lstat(path) ? undefined : null) : undefined,
  };
}

function askAsTool(invocation: Invocation, prefix: string): PathJudge["ruleFor"] {
  return (typed) => {
    const isPlain = !NEEDS_PARSING.test(typed) && !typed.endsWith("/");
    const isPathspec = typed === "" || typed.startsWith(":");
    const path = isPathspec
      ? invocation.home.tree.path + parsePathspec(typed, invocation.top.path, prefix)
      : typed;
    const { lookup, relative } = isPlain
      ? { lookup: invocation.home, relative: invocation.home.spell(prefix + typed) }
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
  const tracked = noIndex ? undefined : new TrackedPaths(home.tree.top.repository);

  return (typed) => {
    const path = NEEDS_PARSING.test(typed)
      ? parsePathspec(typed, top.path, prefix)
      : prefix + typed;
    const split = path.lastIndexOf("/") + 1;
    const folder = path.slice(0, split);
    if (home.leadsThroughLink(folder)) throw beyondLink(typed);

    const submodule = tracked?.submoduleAround(path);
    if (submodule) throw new MonoignoreError(`Pathspec '${typed}' is in submodule '${submodule}'`);
    // The working directory's part of the path is matched literally, even if it holds `*` or `[`.
    if (tracked?.matches(path, path.startsWith(prefix) ? prefix.length : 0)) return undefined;

    // For "a/", git judges an entry with an empty name inside a/, so `a/*` matches it.
    if (path !== "") return home.verdictIn(home.directoryAt(folder), path.slice(split));
    const unanchored = home.tree.top.git.map((layer) => ({
      ...layer,
      setAside: new Set(layer.file.rules.filter(isAnchored)),
    }));
    return matchStack(unanchored, "", false);
  };
}

function isAnchored({ pattern }: Rule): boolean {
  return pattern.slice(0, -1).includes("/");
}

function beyondLink(typed: string): MonoignoreError {
  return new MonoignoreError(`pathspec '${typed}' is beyond a symbolic link`);
}

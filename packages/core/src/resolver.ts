import { attempt, MonoignoreError, type Warn } from "./errors";
import { isDirectory as isFolder, tryStat } from "./files";
import { toComparable } from "./git/repository";
import { trackedFilesOf } from "./git/tracked-files";
import { Invocation, saysDirectory, type InvocationOptions } from "./invocation";
import { excludes, locationOf, type Rule } from "./pattern/rule";
import { matchAll, matchStack } from "./pattern/stack";
import { platform } from "./platform";
import { isKeptFile, selectEntries } from "./targets";
import type { Directory } from "./tree/directory";
import { TOP_AS_ROOT } from "./tree/invocation-root";
import { Lookup, NO_FOLLOW } from "./tree/lookup";
import { openTree } from "./tree/tree";
import { judgeByRules, onTheWayToRoot } from "./tree/verdict";
import type { Explanation, Resolver, TraceStep } from "./types";

export function openResolver(given: InvocationOptions): Resolver {
  const options = { ...given, cwd: platform.resolve(given.cwd ?? ".") };
  let invocation: Invocation | undefined = new Invocation(options);
  const current = () => (invocation ??= new Invocation(options));

  return {
    isIgnored: (path) => excludes(current().verdict(path)),
    explain: (path) => explain(current(), path),
    *files(paths = ["."]) {
      if (typeof paths === "string") throw new MonoignoreError("files() takes a list of paths");
      if (paths.length === 0) return;
      for (const entry of selectEntries(current(), paths)) if (isKeptFile(entry)) yield entry.path;
    },
    refresh() {
      invocation = undefined;
    },
  };
}

/**
 * One component of the explained path: a folder on the way down from the top, or the path's last
 * name.
 */
interface Level {
  readonly directory: Directory;
  readonly name: string;
  /**
   * Ignore rules are matched against this form of the file or folder name. It is in composed
   * Unicode form if git's `core.precomposeUnicode` is set.
   */
  readonly key: string;
  readonly isDirectory: boolean;
}

export function explain(invocation: Invocation, path: string): Explanation {
  const { lookup, relative, absolute } = invocation.locate(path);
  const { root, settings } = lookup.tree.options;
  const stats = tryStat(absolute, NO_FOLLOW);
  const isDirectory = saysDirectory(path) || (stats?.isDirectory() ?? false);
  const rule = lookup.verdict(relative, isDirectory);
  const levels = levelsOf(lookup, relative, isDirectory);

  return {
    path,
    tool: settings.profile.name,
    ignored: excludes(rule),
    root: root.relative.slice(0, -1) || ".",
    rule: rule ? locationOf(rule) : null,
    trace: trace(levels, rule),
    rootReason: root.reason,
    ignoredFromTop: excludes(fromTop(lookup).verdict(relative, isDirectory)),
    exists: stats !== undefined,
    trackedDespiteRule: isTrackedDespiteRule(levels, absolute, invocation.warn),
  };
}

function levelsOf(lookup: Lookup, relative: string, isDirectory: boolean): Level[] {
  const names = relative === "" ? [] : relative.split("/");
  let directory = lookup.directoryAt("");
  const levels = names.map((name, index) => {
    const isLast = index === names.length - 1;
    const key = toComparable(name, directory.repository);
    const level = { directory, name, key, isDirectory: isDirectory || !isLast };
    if (!isLast) directory = lookInside(lookup, directory, name);
    return level;
  });
  // Rules are set aside on the way to a subproject only for the paths that reach it, or that are
  // themselves on the way.
  const isOnTheWay = (level: Level) =>
    level.isDirectory && level.name === level.directory.towardRoot;
  const lastReached = levels.findLastIndex(
    (level, at) =>
      isOnTheWay(level) && (!levels[at + 1] || !lookup.directoryAt(pathOf(level)).exclusion),
  );
  return levels.map((level, at) =>
    at <= lastReached ? { ...level, directory: onTheWayToRoot(level.directory) } : level,
  );
}

/**
 * Opens a subfolder and reads its ignore files even if it is excluded, so that `explain` can show
 * the `!` rules there that have no effect.
 */
function lookInside(lookup: Lookup, parent: Directory, name: string): Directory {
  const { tree } = lookup;
  const relative = `${parent.relative}${name}/`;
  const directory = lookup.directoryAt(relative);
  if (!directory.exclusion || directory.towardRoot) return directory;
  const canRead = !lookup.leadsThroughLink(relative) && isFolder(tree.path + relative);
  // An unreadable ignore file inside an ignored folder cannot change the verdict, so the folder is
  // then treated as having none.
  const read = canRead
    ? attempt("MonoignoreError", () => tree.open(parent, name, undefined))
    : undefined;
  return read ?? tree.open(parent, name, []);
}

function trace(levels: readonly Level[], verdict: Rule | undefined): TraceStep[] {
  const steps = new Map<string, TraceStep>();
  let isExcluded = false;

  for (const level of levels) {
    const { directory, name, key, isDirectory } = level;
    const winner = isExcluded ? undefined : judgeByRules(directory, name, isDirectory);
    const stacks = [directory.builtIn, directory.git, directory.tool];
    const rules = stacks.flatMap((stack) => matchAll(stack, key, isDirectory));
    const isLast = level === levels.at(-1);
    // The built-in rules for `.git` and for symbolic links are in no ignore file, so the deciding
    // rule may have to be added to the list.
    const decider = winner ?? (isLast && !isExcluded ? verdict : undefined);
    if (decider && !rules.includes(decider)) rules.push(decider);

    const effectOf = (rule: Rule): TraceStep["effect"] => {
      if (stacks.flat().some((layer) => layer.setAside?.has(rule))) return "set-aside";
      if (isExcluded) return rule.negated ? "unreachable" : "redundant";
      if (rule.isPersonal && !rule.negated && !decider) return "untracked-only";
      if (rule === decider) return isLast || !rule.negated ? "decided" : "re-included";
      const wasLastWord = rule === matchStack(directory.tool, key, isDirectory);
      return wasLastWord && excludes(decider) ? "too-broad" : "overridden";
    };

    for (const rule of rules) {
      const effect = effectOf(rule);
      const place = `${rule.source}:${rule.line}`;
      if (effect === "redundant" && steps.has(`${place} decided`)) continue;
      const step = { ...locationOf(rule), stack: rule.stack, matched: pathOf(level), effect };
      // A rule such as `src/**` matches at every level of the path. It is listed only once for each
      // effect.
      if (!steps.has(`${place} ${effect}`)) steps.set(`${place} ${effect}`, step);
    }
    isExcluded ||= excludes(winner);
  }
  return [...steps.values()];
}

function pathOf({ directory, name, isDirectory }: Level): string {
  return directory.relative + name + (isDirectory ? "/" : "");
}

const topLookups = new WeakMap<Lookup, Lookup>();

function fromTop(lookup: Lookup): Lookup {
  const { options } = lookup.tree;
  if (options.root.relative === "") return lookup;
  if (!topLookups.has(lookup))
    topLookups.set(lookup, new Lookup(openTree({ ...options, root: TOP_AS_ROOT })));
  return topLookups.get(lookup)!;
}

function isTrackedDespiteRule(levels: readonly Level[], absolute: string, warn: Warn): boolean {
  const repository = levels.at(-1)?.directory.repository;
  const gitExcludes = ({ directory, key, isDirectory }: Level) =>
    directory.repository === repository && excludes(matchStack(directory.git, key, isDirectory));
  if (!repository || !levels.some(gitExcludes)) return false;

  try {
    const path = platform.relative(repository.workTree, absolute);
    return trackedFilesOf(repository).entryAt(path) !== undefined;
  } catch (error) {
    // Git's index does not affect the verdict, so an unreadable index is only a warning.
    if (!(error instanceof MonoignoreError)) throw error;
    warn(error.message);
    return false;
  }
}

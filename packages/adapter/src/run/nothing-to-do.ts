// If all of a run's targets are ignored, it exits with 0 and prints one line. That line names the
// rule, and says how to get the files formatted anyway.

import {
  ancestors,
  attempt,
  BEYOND_LINK_RULE,
  describeRule,
  excludes,
  Invocation,
  isDirectory,
  isFile,
  platform,
  UNSELECTED_RULE,
  type InvocationOptions,
} from "@monoignore/core";
import type { ExpandedTarget, IgnoredEntry } from "./expand-targets";
import type { Run } from "./runner";

/** Tells the user why nothing is left of the targets, with the first dropped one as the example. */
export function reportNothingToDo(
  { host, invocation, flagThatLifts }: Run,
  targets: readonly ExpandedTarget[],
): void {
  // A path beyond a link is no example, because the user has already been warned of it.
  const { ignored, typed: target } =
    targets.find((it) => it.isDropped && it.ignored && it.ignored.rule !== BEYOND_LINK_RULE) ?? {};
  if (ignored) host.notify(describeNothingToDo(invocation, ignored, target, flagThatLifts));
}

/** If the path that stands for standard input is ignored, tells the user so and returns true. */
export function reportIfInputIgnored(run: Run, path: string | undefined): boolean {
  const reason = path && describeIgnoredInput(run.invocation, path, run.flagThatLifts);
  if (reason) run.host.notify(reason);
  return Boolean(reason);
}

/**
 * Returns the message for an ignored path that stands for standard input, or undefined if it is
 * kept.
 */
export function describeIgnoredInput(
  invocation: Invocation,
  path: string,
  flagThatLifts?: Run["flagThatLifts"],
): string | undefined {
  const rule = invocation.verdict(path, false);
  if (!excludes(rule)) return undefined;
  return describeNothingToDo(invocation, { path, type: "file", rule }, path, flagThatLifts);
}

/**
 * Returns the message for a `target`, as the user typed it, that has no kept file. `ignored` lies
 * in it.
 */
export function describeNothingToDo(
  invocation: Invocation,
  ignored: IgnoredEntry,
  target = ignored.path,
  flagThatLifts?: Run["flagThatLifts"],
): string {
  const { path, rule } = ignored;
  const nameOf = (typed: string) => (typed === "." ? "this folder" : typed);
  const isItself =
    platform.resolve(invocation.cwd, target) === platform.resolve(invocation.cwd, path);
  if (rule === UNSELECTED_RULE) {
    const state = invocation.options.selection?.state ?? "changed";
    const isFile = isItself && ignored.type !== "directory";
    return `nothing to do: ${isFile ? `${target} is not` : `no kept file in ${nameOf(target)} is`} ${state}`;
  }

  const scope = isItself ? "" : `no file of ${nameOf(target)} is kept; `;
  const reason = `nothing to do: ${scope}${nameOf(path)} is ignored by ${describeRule(rule!)}`;
  const flag = flagThatLifts?.(rule!);
  const advice = adviseHowToFormat(invocation, ignored) ?? (flag && `pass ${flag}`);
  return advice ? `${reason}. To format it anyway, ${advice}` : reason;
}

/**
 * This matches folders that a build clears. The user is never advised to put an ignore file in one,
 * because it would be lost.
 */
const BUILD_OUTPUT =
  /(^|\/)(_?build|dist|out|output|bin|obj|target|coverage|artifacts|\.next|\.nuxt|\.output)(\/|$)/i;

/**
 * Returns advice on how to get an ignored entry formatted, such as a flag or another working
 * directory. Each piece of advice is first tried on the rules, so that only one that works is
 * given.
 */
export function adviseHowToFormat(
  invocation: Invocation,
  { path, type, rule }: IgnoredEntry,
): string | undefined {
  if (rule?.stack === "built-in") return undefined;
  const { cwd, settings } = invocation;
  const { lookup, absolute } = invocation.locate(path);
  const isKeptWith = (changes: Partial<InvocationOptions>) =>
    isKeptUnder(
      { ...invocation.options, ...changes },
      absolute + (type === "directory" ? "/" : ""),
    );
  if (rule?.stack === "git" && isKeptWith({ gitignore: false }))
    return "put --no-gitignore right after monoignore";

  const start = type === "directory" ? absolute : platform.dirname(absolute);
  const folders = ancestors(start, lookup.tree.options.top.path).slice(0, -1).filter(isDirectory);
  const fromCwd = (folder: string) => platform.relative(cwd, folder) || ".";
  const subproject = folders.find((folder) => isKeptWith({ cwd: folder, root: undefined }));
  if (subproject && subproject !== cwd) return `run from the subproject, in ${fromCwd(subproject)}`;

  const root = folders.findLast((folder) => isKeptWith({ root: folder }));
  if (!root) return undefined;
  const marker = settings.toolFiles.at(-1);
  const overlay = (file: string) => (file === `${root}/${marker}` ? "" : undefined);
  const mayBeMarked =
    marker !== undefined &&
    !isFile(`${root}/${marker}`) &&
    !BUILD_OUTPUT.test(platform.relative(lookup.tree.path, root)) &&
    isKeptUnder({ ...invocation.options, tool: "git", adjustProfile: undefined }, `${root}/`) &&
    isKeptWith({ cwd: root, root: undefined, overlay });
  if (!mayBeMarked) return `put --root ${fromCwd(root)} right after monoignore`;
  const where = root === cwd ? "here" : `in ${fromCwd(root)} and run from there`;
  return `make it a subproject: put an empty ${marker} ${where}`;
}

function isKeptUnder(options: InvocationOptions, path: string): boolean {
  const trial = { ...options, selection: undefined, onWarning: undefined };
  // With other options, an unreadable ignore file may be met that the real run never reads. That is
  // no error for the user. It only means that this advice would not work.
  return attempt("MonoignoreError", () => !excludes(new Invocation(trial).verdict(path))) ?? false;
}

// If all of a run's targets are ignored, it prints one line. That line names the rule, and gives
// the command that formats the files anyway.

import {
  attempt,
  BEYOND_LINK_RULE,
  describeRule,
  excludes,
  findWholeFolderRule,
  Invocation,
  isIgnoreFile,
  MonoignoreError,
  NESTED_REPOSITORY_RULE,
  platform,
  quoteForShell,
  UNSELECTED_RULE,
  walk,
  type Rule,
  type Stack,
} from "@monoignore/core";
import type { ExpandedTarget, IgnoredEntry } from "./expand-targets";
import type { Access } from "./must-skip";
import type { RunnerHost } from "./runner";

interface Reporter {
  readonly host: Pick<RunnerHost, "notify" | "fail" | "commandLine">;
  readonly invocation: Invocation;
  /** Returns the formatter's own flag that switches a built-in rule off, if it has one. */
  readonly flagThatLifts?: (rule: Rule) => string | undefined;
}

export type DroppedTarget = Pick<ExpandedTarget, "typed" | "kind" | "isDropped" | "ignored">;

/**
 * Tells the user why nothing is left of the targets, with the first dropped one as the example. A
 * check of a folder fails if the working directory is ignored, since it could never fail otherwise.
 */
export function reportNothingToDo(
  run: Reporter & { readonly access: Access },
  targets: readonly DroppedTarget[],
): void {
  const { host, invocation, access } = run;
  const dropped = targets.filter(({ isDropped }) => isDropped);
  const checksFolder = !access.writes && dropped.some(({ kind }) => /folder|glob/.test(kind));
  const rule = checksFolder && host.commandLine && findRuleAgainstCwd(invocation);
  if (rule) host.fail(ignoredCwdError(rule, repeatWith(["--root", "."], host.commandLine)));

  // A path beyond a link is no example, because the user has already been warned of it.
  const { ignored, typed } =
    dropped.find((it) => it.ignored && it.ignored.rule !== BEYOND_LINK_RULE) ?? {};
  if (ignored) host.notify(describeNothingToDo(run, ignored, typed));
}

/** Returns the rule from a folder above that leaves no kept file in the working directory. */
export function findRuleAgainstCwd(invocation: Invocation): Rule | undefined {
  const { lookup, relative } = invocation.locate(".");
  const here = lookup.directoryAt(relative && `${relative}/`);
  const fromAbove = (stack: Stack) => stack.filter(({ file }) => file.base !== here.relative);
  const rule = findWholeFolderRule({
    ...here,
    git: fromAbove(here.git),
    tool: fromAbove(here.tool),
  });
  if (!rule || rule === UNSELECTED_RULE) return undefined;
  for (const entry of walk(here, invocation.cwd)) {
    const isKept = entry.rule === UNSELECTED_RULE || !excludes(entry.rule);
    if (isKept && !entry.inside && !isIgnoreFile(invocation, entry.name)) return undefined;
  }
  return rule;
}

export function ignoredCwdError(rule: Rule, howToCheck: string): MonoignoreError {
  return new MonoignoreError(
    `nothing can be checked here, because this whole folder is ignored by ${describeRule(rule)}. If that is meant, do not run the check in this folder. If not, change the rule. To check it once, ${howToCheck}`,
  );
}

/** If the path that stands for standard input is ignored, tells the user so and returns true. */
export function reportIfInputIgnored(run: Reporter, path: string | undefined): boolean {
  const reason = path && describeIgnoredInput(run, path);
  if (reason) run.host.notify(reason);
  return Boolean(reason);
}

/**
 * Returns the message for an ignored path that stands for standard input, or undefined if it is
 * kept.
 */
export function describeIgnoredInput(run: Reporter, path: string): string | undefined {
  const rule = run.invocation.verdict(path, false);
  return excludes(rule) ? describeNothingToDo(run, { path, type: "file", rule }) : undefined;
}

/** `target` has no kept file, and is given as the user typed it. `ignored` lies in it. */
function describeNothingToDo(run: Reporter, ignored: IgnoredEntry, target = ignored.path): string {
  const { cwd, options } = run.invocation;
  const { path, rule } = ignored;
  const describe = (typed: string) => (typed === "." ? "this folder" : typed);
  const isItself = platform.resolve(cwd, target) === platform.resolve(cwd, path);
  if (rule === UNSELECTED_RULE) {
    const state = options.selection?.state ?? "changed";
    const isFile = isItself && ignored.type !== "directory";
    return `nothing to do: ${isFile ? `${target} is not` : `no kept file in ${describe(target)} is`} ${state}`;
  }

  const scope = isItself ? "" : `no file of ${describe(target)} is kept; `;
  const optOut = rule!.stack === "git" ? ", a rule that --no-gitignore turns off" : "";
  const reason = `nothing to do: ${scope}${describe(path)} is ignored by ${describeRule(rule!)}${optOut}`;
  const advice = adviseHowToFormat(run, ignored);
  return advice ? `${reason}. To format it anyway, ${advice}` : reason;
}

function adviseHowToFormat(run: Reporter, { path, type }: IgnoredEntry): string | undefined {
  const { host, invocation, flagThatLifts } = run;
  if (!host.commandLine) return undefined;
  const options = { ...invocation.options, selection: undefined, onWarning: undefined };
  const builtIn = attempt("MonoignoreError", () =>
    new Invocation({ ...options, readsIgnoreFiles: false }).verdict(path, type === "directory"),
  );
  // The user may have tried the flag already, but after the formatter's name.
  const others = host.commandLine.filter((word) => word !== "--no-ignore");
  if (!excludes(builtIn)) return repeatWith(["--no-ignore"], others);
  if (builtIn === NESTED_REPOSITORY_RULE) return "run the command inside that repository";
  const flag = flagThatLifts?.(builtIn);
  return flag && `pass ${flag}`;
}

/** A commit hook may pass hundreds of paths, and such a command is not repeated. */
const MAX_REPEATED_LENGTH = 200;

function repeatWith(flags: readonly string[], commandLine: readonly string[]): string {
  const command = ["monoignore", ...flags, ...commandLine].map(quoteForShell).join(" ");
  return command.length > MAX_REPEATED_LENGTH
    ? `put ${flags.join(" ")} right after monoignore`
    : `run: ${command}`;
}

import {
  describeRule,
  excludes,
  platform,
  UNSELECTED_RULE,
  type Invocation,
  type Rule,
} from "@monoignore/core";
import type { IgnoredEntry } from "./protected-match";
import { findWayOut } from "./way-out";

export interface NothingToDoOptions {
  /** The argument as typed. */
  readonly target?: string;
  /** The formatter's own flag that lifts this rule, if it has one. */
  readonly flagThatLifts?: (rule: Rule) => string | undefined;
}

/** The one line that a run prints when all of its targets are ignored. `ignored` is in the target. */
export function describeNothingToDo(
  invocation: Invocation,
  ignored: IgnoredEntry,
  { target = ignored.path, flagThatLifts }: NothingToDoOptions = {},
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
  const wayOut = findWayOut(invocation, ignored) ?? (flag && `pass ${flag}`);
  return wayOut ? `${reason}. To format it anyway, ${wayOut}` : reason;
}

/** The same line for a path that stands for standard input. Undefined if the path is kept. */
export function describeIgnoredInput(
  invocation: Invocation,
  path: string,
  options?: NothingToDoOptions,
): string | undefined {
  const rule = invocation.verdict(path, false);
  if (!excludes(rule)) return undefined;
  return describeNothingToDo(invocation, { path, type: "file", rule }, options);
}

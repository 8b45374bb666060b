// Teams copy rules into nested ignore files because their formatter reads only one file. With
// layering, many of those copies can go.

import { SHARED_IGNORE_FILE } from "../config/settings";
import type { Invocation } from "../invocation";
import { mayOverlap } from "../pattern/overlap";
import { excludes, type Rule } from "../pattern/rule";
import {
  GLOBSTAR,
  isLiteral,
  matchesEveryName,
  matchTokens,
  type Segment,
} from "../pattern/segment";
import { remaindersOf, type Remainder } from "../pattern/stack";
import type { Directory } from "../tree/directory";
import { findWholeFolderRule } from "../tree/set-aside";
import { isNestedRepository } from "../tree/top";
import { walk } from "../tree/walk";
import { openFromTop } from "./ignored-folders";

/** The lines of one ignore file that only repeat a rule from above. */
export interface RepeatedRules {
  /** The ignore file, relative to the top. */
  readonly source: string;
  readonly lines: number[];
  /**
   * This is true if every rule in the ignore file repeats one from above, so that the whole file
   * can be deleted.
   */
  readonly isWholeFile: boolean;
}

/**
 * Finds the lines of the tool's nested ignore files whose removal cannot change the result for any
 * path, present or future. A line that only repeats a `.gitignore` or a built-in rule is not among
 * them: those rules match letter case differently, and `--no-gitignore` turns git's rules off.
 */
export function findRepeatedRules(invocation: Invocation): RepeatedRules[] {
  const { tree } = openFromTop(invocation).home;
  // A run inside a nested repository reads no ignore file above it, so its copies are needed.
  const shouldEnter = (path: string, rule: Rule | undefined) =>
    !excludes(rule) && !isNestedRepository(`${tree.path}${path}/`, tree.top.repository);
  return [...walk(tree.top, tree.path, { shouldEnter })].flatMap(({ inside }) =>
    inside ? findInDirectory(inside) : [],
  );
}

function findInDirectory(directory: Directory): RepeatedRules[] {
  const { relative, tool } = directory;
  return tool.flatMap(({ file }, index) => {
    // Other tools read `.monoignore` too, and may need a line that this tool does not.
    if (file.base !== relative || file.source === relative + SHARED_IGNORE_FILE) return [];
    if (isExcludedAsWhole(directory)) return [];

    const earlier = tool.slice(0, index).flatMap(remaindersOf);
    const lines: number[] = [];
    for (const rule of file.rules) {
      if (isRepeated(rule, earlier)) lines.push(rule.line);
      if (rule.negated) earlier.push({ rule, segments: rule.segments });
    }
    const isWholeFile = lines.length === file.rules.length;
    return lines.length > 0 ? [{ source: file.source, lines, isWholeFile }] : [];
  });
}

/**
 * Whether a rule from above, such as `api/**`, excludes everything in this folder. An ignore file
 * in such a folder is needed even if it is empty, because it makes the folder a subproject.
 */
function isExcludedAsWhole(directory: Directory): boolean {
  const fromAbove = directory.tool.filter(({ file }) => file.base !== directory.relative);
  return findWholeFolderRule({ ...directory, tool: fromAbove }) !== undefined;
}

/** Whether an earlier rule excludes all that `rule` excludes, with no `!` between the two. */
function isRepeated(rule: Rule, earlier: readonly Remainder[]): boolean {
  if (rule.negated || rule.segments.length === 0) return false;
  const nearest = earlier.findLast((other) =>
    other.rule.negated ? mayOverlap(other.segments, rule.segments) : covers(other, rule),
  );
  return excludes(nearest?.rule);
}

function covers({ rule: outer, segments }: Remainder, inner: Rule): boolean {
  // A rule that ends in `*` does not count, because a run from inside a subproject may set it
  // aside.
  if (matchesEveryName(segments.at(-1)!)) return false;
  if (outer.directoryOnly && !inner.directoryOnly) return false;
  const isAtAnyDepth = segments.length === 2 && segments[0] === GLOBSTAR;
  if (isAtAnyDepth) return coversSegment(segments[1]!, inner.segments.at(-1)!);
  return (
    segments.length === inner.segments.length &&
    segments.every((segment, at) => coversSegment(segment, inner.segments[at]!))
  );
}

function coversSegment(outer: Segment, inner: Segment): boolean {
  const [name] = inner.tokens;
  if (isLiteral(inner) && typeof name === "string") return matchTokens(outer.tokens, name);
  return outer.text === inner.text;
}

// Teams copy rules into nested ignore files because their formatter reads only one file. With
// layering, many of those copies can go.

import { SHARED_IGNORE_FILE } from "../config/settings";
import { isFile } from "../files";
import type { Invocation } from "../invocation";
import { createOverlapSearch } from "../pattern/overlap";
import { excludes, type Rule } from "../pattern/rule";
import {
  GLOBSTAR,
  isLiteral,
  matchesEveryName,
  matchTokens,
  type Segment,
} from "../pattern/segment";
import { remaindersOf, type Remainder } from "../pattern/stack";
import type { Directory, Tree } from "../tree/directory";
import { findWholeFolderRule } from "../tree/set-aside";
import { isNestedRepository } from "../tree/top";
import { walk } from "../tree/walk";
import { isWorkspaceMember } from "../workspace";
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
  const shouldEnter = (path: string, rule: Rule | undefined) =>
    !excludes(rule) && !mayStandAlone(path, tree);
  return [...walk(tree.top, tree.path, { shouldEnter })].flatMap(({ inside }) =>
    inside ? findInDirectory(inside) : [],
  );
}

/**
 * Whether a folder may be used without the ignore files above it, and so needs its copies. That is
 * so for a nested repository, and for a template or example that is copied out.
 */
function mayStandAlone(relative: string, { path, top, options }: Tree): boolean {
  const folder = path + relative;
  return (
    /(^|[/._-])(template|fixture|example|starter)s?([._-][^/]*|_*)$/i.test(relative) ||
    isNestedRepository(`${folder}/`, top.repository) ||
    (isFile(`${folder}/package.json`) && !isWorkspaceMember(folder, options.top.path))
  );
}

function findInDirectory(directory: Directory): RepeatedRules[] {
  const { relative, tool } = directory;
  return tool.flatMap(({ file }, index) => {
    // Other tools read `.monoignore` too, and may need a line that this tool does not.
    if (file.base !== relative || file.source === relative + SHARED_IGNORE_FILE) return [];
    if (isExcludedAsWhole(directory)) return [];

    const inherited = tool.slice(0, index).flatMap(remaindersOf);
    const lines = file.rules
      .filter(createRepeatTest(inherited, file.rules))
      .map(({ line }) => line);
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

/**
 * Returns a test of whether an inherited rule excludes all that one of the `own` rules excludes,
 * with no `!` between the two.
 */
function createRepeatTest(inherited: readonly Remainder[], own: readonly Rule[]) {
  const all = [...inherited, ...own.map((rule) => ({ rule, segments: rule.segments }))].map(
    (each, order) => ({ ...each, order }),
  );
  const hasInherited = createOverlapSearch(all.slice(0, inherited.length));
  const hasNegation = createOverlapSearch(all.filter(({ rule }) => rule.negated));
  return (rule: Rule, index: number) =>
    !rule.negated &&
    rule.segments.length > 0 &&
    hasInherited(
      rule.segments,
      (outer) =>
        !outer.rule.negated &&
        covers(outer, rule) &&
        !hasNegation(
          rule.segments,
          ({ order }) => order > outer.order && order < inherited.length + index,
        ),
    );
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

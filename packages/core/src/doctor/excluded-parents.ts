import { listDirectory } from "../files";
import { toKey } from "../pattern/letter-case";
import { literalSegments, mayOverlap } from "../pattern/overlap";
import { createPathMatcher } from "../pattern/path-glob";
import { describeRule, excludes, type Rule } from "../pattern/rule";
import {
  ANY_NAME,
  escapePattern,
  GLOBSTAR,
  isLiteral,
  matchTokens,
  type Segment,
} from "../pattern/segment";
import type { IgnoreFile } from "../pattern/stack";
import { platform } from "../platform";
import { isKeptFile } from "../targets";
import type { Directory } from "../tree/directory";
import type { Lookup } from "../tree/lookup";
import { judge } from "../tree/verdict";
import { walk } from "../tree/walk";
import { findingAt, type Finding } from "./finding";
import { entriesInside, type IgnoredFolder } from "./ignored-folders";
import { hasRuleToUndo, isCatchAll } from "./negations";
import { sampleName } from "./sample-paths";
import { ANY_FILE } from "./unlocked-roots";

export const EXCLUDED_PARENT = "negation-under-excluded-parent";

/** Follows the folders that a `!` spells out, and reports the first that is never entered. */
export function checkParents(lookup: Lookup, file: IgnoreFile, rule: Rule): Finding[] {
  const folders = rule.segments.slice(0, -1);
  const spelled = rule.pattern.replace(/^!\/?/, "").split("/");
  let path = file.base;
  let floats = false;

  for (const [index, segment] of folders.entries()) {
    floats ||= segment === GLOBSTAR;
    if (segment === GLOBSTAR) continue;
    const sample = sampleName(segment, spelled[index], file);
    const exclusion = lookup.verdict(path + sample, true);
    if (!excludes(exclusion)) {
      path += `${sample}/`;
      continue;
    }

    // Report only what is certain. The name tried for a wildcard is made up, and a rule with `**`
    // may still work in another folder. An exclusion from the user's global file or a built-in is
    // no fault of this ignore file.
    const name = isLiteral(segment) ? sample : nameIfAllExcluded(lookup, path, segment, file);
    const isCertain = name !== undefined && (!floats || exclusion.segments[0] === GLOBSTAR);
    if (!isCertain || isNotShared(exclusion)) return [];
    return [report(rule, `${path}${name}/`, exclusion, linesToOpen(rule, spelled, index))];
  }
  return [];
}

/** One of the real folders that a wildcard matches, if every one of them is excluded. */
function nameIfAllExcluded(lookup: Lookup, path: string, { tokens }: Segment, file: IgnoreFile) {
  const names = listDirectory(lookup.tree.path + path)
    .filter((entry) => entry.isDirectory() && entry.name !== ".git")
    .map(({ name }) => name)
    .filter((name) => matchTokens(tokens, toKey(name, file.caseMode)));
  return names.every((name) => excludes(lookup.verdict(path + name, true))) ? names[0] : undefined;
}

/**
 * The lines to put before a `!` so that a walk enters each of its folders, from index `first` on,
 * while everything else in those folders stays excluded.
 */
function linesToOpen({ segments }: Rule, spelled: readonly string[], first: number): string[] {
  const lines: string[] = [];
  for (let at = first; at < segments.length - 1; at++) {
    const folder = `/${spelled.slice(0, at + 1).join("/")}/`;
    if (segments[at + 1] === GLOBSTAR && segments[at + 2] !== ANY_NAME)
      return [...lines, `!${folder}`, `${folder}**`, `!${folder}**/`];
    if (segments[at] !== GLOBSTAR) lines.push(`!${folder}`, `${folder}*`);
  }
  return lines;
}

/**
 * Reports a `!` with no folder in it whose only matches lie inside an ignored folder: `!keep.js`
 * after `build/`, or `!*.js` after `*` with no rule that lets folders in.
 */
export function checkBareNegation(
  negation: Rule,
  { caseMode }: IgnoreFile,
  { git, tool, relative: base }: Directory,
  folders: readonly IgnoredFolder[],
): Finding[] {
  const [first, last, more] = negation.segments;
  if (first !== GLOBSTAR || more) return [];
  const hasNoOtherUse = isLiteral(last!) && !hasRuleToUndo([...git, ...tool], negation);
  const match = createPathMatcher(negation.pattern, caseMode);

  for (const folder of folders) {
    const { rule } = folder;
    const excluded = `${folder.parent.relative}${folder.name}/`;
    const isAbove = rule.source === negation.source && rule.line < negation.line;
    const isAllowList = isAbove && isCatchAll(rule) && !negation.directoryOnly;
    const isWeaker = isAbove || (rule.stack === "git" && negation.stack === "tool");
    const mayBeMeant = hasNoOtherUse && isWeaker && !isNotShared(rule) && excluded.startsWith(base);
    if (!isAllowList && !mayBeMeant) continue;

    for (const { name, type, parent } of entriesInside(folder, folder.parent.tree.path)) {
      if (!match(name, type === "directory")) continue;
      const way = [...parent.relative.matchAll(/\//g)]
        .filter(({ index }) => index >= excluded.length - 1)
        .map(({ index }) => `/${escapePattern(parent.relative.slice(base.length, index + 1))}`)
        .flatMap((pattern) => [`!${pattern}`, `${pattern}*`]);
      const finding = report(negation, excluded, rule, isAllowList ? ["!*/"] : way);
      return [{ ...finding, meantPath: parent.relative + name }];
    }
  }
  return [];
}

/**
 * Reports a `!` that names a folder and lets the walk in, while an earlier rule such as `*` or
 * `src/**` still excludes every file in there. `inside` is that folder.
 */
export function checkContents(
  negation: Rule,
  inside: Directory,
  { rules, base }: IgnoreFile,
): Finding[] {
  const exclusion = judge(inside, ANY_FILE, false);
  if (!negation.segments.every((segment) => segment === GLOBSTAR || isLiteral(segment))) return [];
  if (
    !excludes(exclusion) ||
    exclusion.source !== negation.source ||
    exclusion.line > negation.line
  )
    return [];
  // With another `!` for what is inside, this one is only there to let the walk in.
  const contents = [...literalSegments(inside.relative.slice(base.length)), GLOBSTAR, ANY_NAME];
  const isForOthers = rules.some(
    (rule) => rule.negated && rule !== negation && mayOverlap(rule.segments, contents),
  );
  if (isForOthers || [...walk(inside, inside.tree.path)].some(isKeptFile)) return [];

  const problem = `\`${negation.pattern}\` re-includes ${inside.relative}, but ${describeRule(exclusion)} still excludes all that is in it`;
  return [
    {
      ...findingAt(negation, EXCLUDED_PARENT, problem, [negation.pattern]),
      meantPath: inside.relative,
    },
  ];
}

function isNotShared({ source, line }: Rule): boolean {
  return platform.isAbsolute(source) || line === 0;
}

function report(rule: Rule, folder: string, exclusion: Rule, lines: readonly string[]): Finding {
  const problem = `\`${rule.pattern}\` cannot re-include anything in ${folder}, which ${describeRule(exclusion)} excludes as a whole`;
  // `AdviceTrial` adds the advice, once it has seen which of these lines work.
  return findingAt(rule, EXCLUDED_PARENT, problem, [...lines, rule.pattern]);
}

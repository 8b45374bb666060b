import { listDirectory } from "../files";
import { toKey } from "../pattern/letter-case";
import { literalSegments, mayOverlap } from "../pattern/overlap";
import { createPathMatcher } from "../pattern/path-glob";
import { describeRule, excludes, parseRule, type Rule } from "../pattern/rule";
import {
  ANY_NAME,
  escapePattern,
  GLOBSTAR,
  isLiteral,
  matchesEveryName,
  matchTokens,
  STAR,
  type Segment,
} from "../pattern/segment";
import { matchStack, type IgnoreFile, type Stack } from "../pattern/stack";
import { platform } from "../platform";
import { isKeptFile } from "../targets";
import { fromByteString } from "../text/file-names";
import type { Directory } from "../tree/directory";
import type { Lookup } from "../tree/lookup";
import { isSpecificEnough, judge } from "../tree/verdict";
import { walk, type Entry } from "../tree/walk";
import { findingAt, type Finding } from "./finding";
import { ANY_FILE, entriesInside, type IgnoredFolder } from "./ignored-folders";

/** Whether the stack has an exclusion before this `!` rule that the `!` rule could undo. */
function hasRuleToUndo(stack: Stack, negation: Rule): boolean {
  const own = stack.findIndex(({ file }) => file.source === negation.source);
  const fromTop = (file: IgnoreFile, rule: Rule) => [
    ...literalSegments(file.base),
    ...rule.segments,
  ];
  const target = fromTop(stack[own]!.file, negation);
  return stack
    .slice(0, own + 1)
    .some(({ file }, index) =>
      file.rules.some(
        (rule) =>
          !rule.negated &&
          (index < own || rule.line < negation.line) &&
          mayOverlap(fromTop(file, rule), target),
      ),
    );
}

/**
 * If git or a built-in rule ignores an entry although one of the tool's `!` rules matches it,
 * returns that `!` rule.
 */
export function findLosingNegation({ parent, name, type, rule }: Entry): Rule | undefined {
  if (!excludes(rule) || rule.stack === "tool" || parent.exclusion) return undefined;
  return matchStack(parent.tool, name, type === "directory");
}

export function checkTooBroad({ parent, name, type, rule }: Entry, negation: Rule): Finding[] {
  // People write `!.*` to make ESLint 8 lint dotfiles. It is not meant to undo git's rules, so it
  // is not reported.
  const isDotfileIdiom = negation.segments.at(-1)!.text.startsWith(".*");
  const beatsAnother = parent.git.some(({ file }) =>
    file.rules.some((other) => isSpecificEnough(negation, other)),
  );
  if (isDotfileIdiom || beatsAnother || hasRuleToUndo(parent.tool, negation)) return [];

  const slash = type === "directory" ? "/" : "";
  const problem = `\`${negation.pattern}\` has no rule of the tool's to undo, and is too broad to beat ${describeRule(rule!)} for ${parent.relative}${name}${slash}`;
  const repeat =
    /[*?[]/.test(rule!.pattern) &&
    /[^*/]/.test(rule!.pattern) &&
    !rule!.pattern.slice(0, -1).includes("/");
  const path = (parent.relative + name).slice(negation.source.lastIndexOf("/") + 1);
  const fix = repeat
    ? `Write \`!${rule!.pattern}\``
    : `Name each entry, as in \`!/${escapePattern(path)}${slash}\``;
  const lines = repeat ? [`!${rule!.pattern}`] : undefined;
  const finding = findingAt(negation, "negation-too-broad", `${problem}. ${fix}`, lines);
  return [{ ...finding, meantPath: parent.relative + name }];
}

/**
 * Reports a subproject whose ignore file re-includes everything, while a rule above excludes the
 * folder itself. A run from the top never enters that folder, so the `!` rule has no effect.
 */
export function checkSubproject(
  file: IgnoreFile,
  exclusion: Rule,
  isExcludedItself: boolean,
): Finding[] {
  const sweeping = file.rules.find(
    (rule) => rule.negated && !rule.directoryOnly && isCatchAll(rule),
  );
  if (!sweeping) return [];

  const fromExclusion = escapePattern(file.base.slice(exclusion.source.lastIndexOf("/") + 1));
  let fix = `exclude what is in it instead of a folder above it: \`${fromExclusion}**\``;
  if (isExcludedItself && isLiteral(exclusion.segments.at(-1)!))
    fix = `write \`${fromExclusion}**\` there`;
  else if (isExcludedItself) fix = `add \`!/${fromExclusion}\` after that line`;
  const problem = `\`${sweeping.pattern}\` cannot re-include ${file.base} in a run from the repository root, because ${describeRule(exclusion)} excludes the folder itself`;
  return [findingAt(sweeping, "subproject-not-reenabled", `${problem}. To let it, ${fix}`)];
}

/** Whether a rule matches every name at every depth. */
function isCatchAll({ segments: [first, last, more] }: Rule): boolean {
  return first === GLOBSTAR && !more && matchesEveryName(last!);
}

export const EXCLUDED_PARENT = "negation-under-excluded-parent";

/**
 * Reports a `!` rule such as `!out/keep.js` that cannot work, because one of the folders in its
 * path is excluded and so never entered.
 */
export function checkParents(lookup: Lookup, file: IgnoreFile, rule: Rule): Finding[] {
  const folders = rule.segments.slice(0, -1);
  const written = rule.pattern.replace(/^!\/?/, "").split("/");
  let path = file.base;
  let floats = false;

  for (const [index, segment] of folders.entries()) {
    floats ||= segment === GLOBSTAR;
    if (segment === GLOBSTAR) continue;
    const sample = sampleName(segment, written[index], file);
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
    return [report(rule, `${path}${name}/`, exclusion, linesToOpen(rule, written, index))];
  }
  return [];
}

/**
 * If every existing folder that a wildcard segment matches is excluded, returns the name of the
 * first one.
 */
function nameIfAllExcluded(lookup: Lookup, path: string, { tokens }: Segment, file: IgnoreFile) {
  const names = listDirectory(lookup.tree.path + path)
    .filter((entry) => entry.isDirectory() && entry.name !== ".git")
    .map(({ name }) => name)
    .filter((name) => matchTokens(tokens, toKey(name, file.caseMode)));
  return names.every((name) => excludes(lookup.verdict(path + name, true))) ? names[0] : undefined;
}

/**
 * Builds the lines to put before a `!` rule so that each folder in its path is re-included, while
 * everything else in those folders stays excluded. `first` is the index of the first excluded
 * folder in the path.
 */
function linesToOpen({ segments }: Rule, written: readonly string[], first: number): string[] {
  const lines: string[] = [];
  for (let at = first; at < segments.length - 1; at++) {
    const folder = `/${written.slice(0, at + 1).join("/")}/`;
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
  const isEarlier = exclusion?.source === negation.source && exclusion.line <= negation.line;
  if (!excludes(exclusion) || !isEarlier) return [];
  // If another `!` rule re-includes something inside the folder, this rule exists only to make the
  // folder reachable, and is not a mistake.
  const contents = [...literalSegments(inside.relative.slice(base.length)), GLOBSTAR, ANY_NAME];
  const isForOthers = rules.some(
    (rule) => rule.negated && rule !== negation && mayOverlap(rule.segments, contents),
  );
  if (isForOthers || [...walk(inside, inside.tree.path)].some(isKeptFile)) return [];

  const problem = `\`${negation.pattern}\` re-includes ${inside.relative}, but ${describeRule(exclusion)} still excludes all that is in it`;
  const finding = findingAt(negation, EXCLUDED_PARENT, problem, [negation.pattern]);
  return [{ ...finding, meantPath: inside.relative }];
}

function isNotShared({ source, line }: Rule): boolean {
  return platform.isAbsolute(source) || line === 0;
}

function report(rule: Rule, folder: string, exclusion: Rule, lines: readonly string[]): Finding {
  const problem = `\`${rule.pattern}\` cannot re-include anything in ${folder}, which ${describeRule(exclusion)} excludes as a whole`;
  // The message has no advice yet. `AdviceTrial` adds it after trying which of these lines work.
  return findingAt(rule, EXCLUDED_PARENT, problem, [...lines, rule.pattern]);
}

/**
 * Makes up a file name that a pattern segment matches. `written` is the segment's text in the rule.
 */
function sampleName(
  segment: Segment,
  written: string | undefined,
  { caseMode }: IgnoreFile,
): string {
  const sample = segment.tokens
    .map((token) =>
      token === STAR
        ? "x"
        : typeof token === "string"
          ? token
          : String.fromCharCode(token.indexOf(1, 48)),
    )
    .join("");
  // The sample may have been lowercased, but git's rules can be case-sensitive. So the name as the
  // user wrote it is preferred.
  return written !== undefined && toKey(written, caseMode) === sample
    ? written
    : fromByteString(sample);
}

/**
 * Makes up a path, relative to the top, that a `!` line of this ignore file matches. A folder's
 * path ends in a slash.
 */
export function samplePath(line: string, file: IgnoreFile): string {
  const { segments, directoryOnly } = parseRule(line, 0, file);
  const written = line.replace(/^!\/?/, "").split("/");
  // The parser puts a `**` segment in front of a rule with no slash. The text has no such segment,
  // so the indexes differ by one.
  const offset = segments[0] === GLOBSTAR && written[0] !== "**" ? 1 : 0;
  const names = segments.flatMap((segment, index) =>
    segment === GLOBSTAR ? [] : sampleName(segment, written[index - offset], file),
  );
  return file.base + names.join("/") + (directoryOnly ? "/" : "");
}

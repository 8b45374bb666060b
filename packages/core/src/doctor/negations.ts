import { listDirectory } from "../files";
import { memoize } from "../maps";
import { toKey } from "../pattern/letter-case";
import { createOverlapSearch, literalSegments } from "../pattern/overlap";
import { createPathMatcher } from "../pattern/path-glob";
import { describeRule, excludes, type Rule } from "../pattern/rule";
import {
  ANY_NAME,
  escapePattern,
  GLOBSTAR,
  isLiteral,
  matchesEveryName,
  STAR,
  type Segment,
} from "../pattern/segment";
import { matchAll, matchStack, pushFile, type IgnoreFile, type Stack } from "../pattern/stack";
import { isKeptFile } from "../targets";
import { fromByteString } from "../text/file-names";
import type { Directory } from "../tree/directory";
import type { Lookup } from "../tree/lookup";
import { isSpecificEnough, judge } from "../tree/verdict";
import { walk, type Entry } from "../tree/walk";
import { findingAt, type Finding } from "./finding";
import { ANY_FILE, entriesInside, type IgnoredFolder } from "./ignored-folders";

/** A `!` rule that has no effect, because a folder on its way is excluded. */
export interface BlockedNegation {
  readonly rule: Rule;
  readonly problem: string;
  /** The lines that re-include the folders on the way, but nothing else in them. */
  readonly opening: readonly string[];
  /** A path, relative to the top, that the rule was meant to re-include. */
  readonly meant: string;
}

/** Gives the search for a file's rules that may overlap a pattern which starts at the top. */
const overlapsIn = memoize(({ base, rules }: IgnoreFile) =>
  createOverlapSearch(
    rules.map((rule) => ({ rule, segments: [...literalSegments(base), ...rule.segments] })),
  ),
);

/** Whether the stack has an exclusion before this `!` rule that the `!` rule could undo. */
function hasRuleToUndo(stack: Stack, negation: Rule): boolean {
  const own = stack.findIndex(({ file }) => file.source === negation.source);
  const target = [...literalSegments(stack[own]!.file.base), ...negation.segments];
  return stack
    .slice(0, own + 1)
    .some(({ file }, index) =>
      overlapsIn(file)(
        target,
        ({ rule }) => !rule.negated && (index < own || rule.line < negation.line),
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
  const path = (parent.relative + name).slice(negation.source.lastIndexOf("/") + 1);
  const advice = `Name each entry, as in \`!/${escapePattern(path)}${slash}\``;
  return [findingAt(negation, "negation-too-broad", `${problem}. ${advice}`)];
}

/**
 * Reports a subproject whose ignore file re-includes everything, while a rule above excludes the
 * folder itself. A run from the top never enters that folder, so the `!` rule has no effect.
 */
export function checkSubproject(file: IgnoreFile, fromTop: Lookup): Finding[] {
  const sweeping = file.rules.find(
    (rule) => rule.negated && !rule.directoryOnly && isCatchAll(rule),
  );
  const exclusion = fromTop.directoryAt(file.base).exclusion;
  if (!sweeping || exclusion?.stack !== "tool") return [];

  const problem = `\`${sweeping.pattern}\` cannot re-include ${file.base} in a run from the repository root, because ${describeRule(exclusion)} excludes`;
  const line = `!/${escapePattern(file.base.slice(exclusion.source.lastIndexOf("/") + 1))}`;
  const message = fromTop.directoryAt(file.base.replace(/[^/]+\/$/, "")).exclusion
    ? `${problem} a folder above it`
    : `${problem} the folder itself. To let it, add \`${line}\` after that line`;
  return [findingAt(sweeping, "subproject-not-reenabled", message)];
}

/** Whether a rule matches every name at every depth. */
function isCatchAll({ segments: [first, last, more] }: Rule): boolean {
  return first === GLOBSTAR && !more && matchesEveryName(last!);
}

/**
 * Finds the `!` rules such as `!out/keep.js` that cannot work, because one of the folders in their
 * path is excluded and so never entered.
 */
export function checkParents(lookup: Lookup, file: IgnoreFile): BlockedNegation[] {
  const inFolder = memoize((path: string) =>
    memoize((wildcard: string) => nameIfAllExcluded(lookup, path, wildcard, file)),
  );
  return file.rules.flatMap((rule) => findBlock(rule, lookup, file, inFolder) ?? []);
}

function findBlock(
  rule: Rule,
  lookup: Lookup,
  file: IgnoreFile,
  findExcludedIn: (path: string) => (wildcard: string) => string | undefined,
): BlockedNegation | undefined {
  const written = rule.pattern.replace(/^!\/?/, "").split("/");
  const samples = rule.segments.map((segment, index) =>
    segment === GLOBSTAR ? "" : sampleName(segment, written[index], file),
  );
  let path = file.base;
  let floats = false;

  for (const [index, segment] of rule.segments.slice(0, -1).entries()) {
    floats ||= segment === GLOBSTAR;
    if (segment === GLOBSTAR) continue;
    const sample = samples[index]!;
    const exclusion = lookup.verdict(path + sample, true);
    if (!excludes(exclusion)) {
      path += `${sample}/`;
      continue;
    }

    // Report only what is certain. The name tried for a wildcard is made up, and a rule with `**`
    // may still work in another folder. An exclusion from the user's global file or a built-in is
    // no fault of this ignore file.
    const name = isLiteral(segment) ? sample : findExcludedIn(path)(segment.text);
    const isCertain = name !== undefined && (!floats || exclusion.segments[0] === GLOBSTAR);
    if (!isCertain || isNotShared(exclusion)) return undefined;
    return {
      rule,
      problem: describeBlock(rule, `${path}${name}/`, exclusion),
      opening: linesToOpen(rule, written, index),
      meant: file.base + samples.filter(Boolean).join("/") + (rule.directoryOnly ? "/" : ""),
    };
  }
  return undefined;
}

/**
 * If every existing folder that a wildcard segment matches is excluded, returns the name of the
 * first one.
 */
function nameIfAllExcluded(lookup: Lookup, path: string, wildcard: string, file: IgnoreFile) {
  const isMatch = createPathMatcher(`/${fromByteString(wildcard)}`, file.caseMode);
  const names = listDirectory(lookup.tree.path + path)
    .filter((entry) => entry.isDirectory() && entry.name !== ".git")
    .map(({ name }) => name)
    .filter((name) => isMatch(name, true));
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
 * Finds the `!` rules with no folder in them whose only matches lie inside an ignored folder:
 * `!keep.js` after `build/`, or `!*.js` after `*` with no rule that lets folders in.
 */
export function checkBareNegations(
  file: IgnoreFile,
  { git, tool }: Directory,
  folders: readonly IgnoredFolder[],
): BlockedNegation[] {
  const rules = file.rules.filter(({ segments }) => segments[0] === GLOBSTAR && !segments[2]);
  const hasNoOtherUse = memoize(
    (rule: Rule) => isLiteral(rule.segments[1]!) && !hasRuleToUndo([...git, ...tool], rule),
  );
  const stack = pushFile([], { ...file, rules });
  const found = new Map<Rule, BlockedNegation>();

  for (const folder of folders) {
    const { rule: exclusion } = folder;
    const excluded = `${folder.parent.relative}${folder.name}/`;
    const isAbove = (rule: Rule) => exclusion.source === rule.source && exclusion.line < rule.line;
    const isAllowList = (rule: Rule) =>
      isAbove(rule) && isCatchAll(exclusion) && !rule.directoryOnly;
    const isWeaker = (rule: Rule) =>
      isAbove(rule) || (exclusion.stack === "git" && rule.stack === "tool");
    const mayBeMeant = (rule: Rule) =>
      !found.has(rule) && (isAllowList(rule) || (isWeaker(rule) && hasNoOtherUse(rule)));
    if (isNotShared(exclusion) || !excluded.startsWith(file.base) || !rules.some(mayBeMeant))
      continue;

    for (const { name, type, parent } of entriesInside(folder, folder.parent.tree.path)) {
      for (const rule of matchAll(stack, name, type === "directory").filter(mayBeMeant)) {
        const way = [...parent.relative.matchAll(/\//g)]
          .filter(({ index }) => index >= excluded.length - 1)
          .map(
            ({ index }) => `/${escapePattern(parent.relative.slice(file.base.length, index + 1))}`,
          )
          .flatMap((pattern) => [`!${pattern}`, `${pattern}*`]);
        const problem = describeBlock(rule, excluded, exclusion);
        const opening = isAllowList(rule) ? ["!*/"] : way;
        found.set(rule, { rule, problem, opening, meant: parent.relative + name });
      }
    }
  }
  return [...found.values()];
}

/**
 * Reports a `!` that names a folder and lets the walk in, while an earlier rule such as `*` or
 * `src/**` still excludes every file in there. `inside` is that folder.
 */
export function checkContents(
  negation: Rule,
  inside: Directory,
  file: IgnoreFile,
): BlockedNegation | undefined {
  const exclusion = judge(inside, ANY_FILE, false);
  const isNamed = negation.segments.every((segment) => segment === GLOBSTAR || isLiteral(segment));
  const isEarlier = exclusion?.source === negation.source && exclusion.line <= negation.line;
  if (!isNamed || !excludes(exclusion) || !isEarlier) return undefined;
  // If another `!` rule re-includes something inside the folder, this rule exists only to make the
  // folder reachable, and is not a mistake.
  const contents = [...literalSegments(inside.relative), GLOBSTAR, ANY_NAME];
  const isForOthers = overlapsIn(file)(contents, ({ rule }) => rule.negated && rule !== negation);
  if (isForOthers || [...walk(inside, inside.tree.path)].some(isKeptFile)) return undefined;

  const problem = `\`${negation.pattern}\` re-includes ${inside.relative}, but ${describeRule(exclusion)} still excludes all that is in it`;
  return { rule: negation, problem, opening: [], meant: inside.relative };
}

const isNotShared = ({ isPersonal, stack }: Rule) => isPersonal || stack === "built-in";

function describeBlock({ pattern }: Rule, folder: string, exclusion: Rule): string {
  return `\`${pattern}\` cannot re-include anything in ${folder}, which ${describeRule(exclusion)} excludes as a whole`;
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

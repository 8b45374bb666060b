import { toKey } from "../pattern/letter-case";
import { literalSegments, mayOverlap } from "../pattern/overlap";
import { describeRule, excludes, type Rule } from "../pattern/rule";
import {
  escapePattern,
  GLOBSTAR,
  isLiteral,
  matchesEveryName,
  STAR,
  type Segment,
} from "../pattern/segment";
import { matchStack, type IgnoreFile, type Stack } from "../pattern/stack";
import { platform } from "../platform";
import { fromByteString } from "../text/bytes";
import type { Lookup } from "../tree/lookup";
import { names } from "../tree/verdict";
import type { Entry } from "../tree/walk";
import { findingAt, type Finding } from "./finding";

export const UNDER_EXCLUDED_PARENT = "negation-under-excluded-parent";

/** Follows the folders that a `!` spells out, and reports the first that is never entered. */
export function checkParents(lookup: Lookup, file: IgnoreFile, rule: Rule): Finding[] {
  const folders = rule.segments.slice(0, -1);
  const spelled = rule.pattern.replace(/^!\/?/, "").split("/");
  let path = "";
  let floats = false;

  for (const [index, segment] of folders.entries()) {
    floats ||= segment === GLOBSTAR;
    if (segment === GLOBSTAR) continue;
    path += sampleName(segment, spelled[index], file);
    const exclusion = lookup.verdict(file.base + path, true);
    path += "/";
    if (!excludes(exclusion)) continue;

    // A made-up name or place proves nothing, and a personal exclusion is not the file's fault.
    const isCertain = isLiteral(segment) && (!floats || exclusion.segments[0] === GLOBSTAR);
    if (!isCertain || platform.isAbsolute(exclusion.source) || exclusion.line === 0) return [];
    const way = [index, ...[...folders.keys()].slice(index + 1)]
      .filter((at) => folders[at] !== GLOBSTAR)
      .map((at) => `/${spelled.slice(0, at + 1).join("/")}/`);
    return [describeExcludedParent(rule, file.base + path, exclusion, way)];
  }
  return [];
}

/** `way` holds a pattern for each folder from the excluded one down to the negation's target. */
export function describeExcludedParent(
  rule: Rule,
  folder: string,
  exclusion: Rule,
  way: readonly string[],
): Finding {
  const lines = way.flatMap((pattern) => [`\`!${pattern}\``, `\`${pattern}*\``]).join(", ");
  const problem = `\`${rule.pattern}\` cannot re-include anything in ${folder}, which ${describeRule(exclusion)} excludes as a whole`;
  return findingAt(rule, UNDER_EXCLUDED_PARENT, `${problem}. Put these lines before it: ${lines}`);
}

function sampleName(segment: Segment, spelled: string | undefined, file: IgnoreFile): string {
  const sample = segment.tokens
    .map((token) =>
      token === STAR
        ? "x"
        : typeof token === "string"
          ? token
          : String.fromCharCode(token.indexOf(1, 48)),
    )
    .join("");
  // Tokens are folded to lower case, but other stacks may tell the cases apart.
  return spelled !== undefined && toKey(spelled, file.caseMode) === sample
    ? spelled
    : fromByteString(sample);
}

/** Whether an earlier exclusion of its own stack gives a negation something to undo. */
export function hasRuleToUndo(stack: Stack, negation: Rule): boolean {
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

/** The tool's `!` that matched an entry which git or a built-in ignores all the same. */
export function findLosingNegation({ parent, name, type, rule }: Entry): Rule | undefined {
  if (!excludes(rule) || rule.stack === "tool" || parent.exclusion) return undefined;
  return matchStack(parent.tool, name, type === "directory");
}

export function checkTooBroad({ parent, name, type, rule }: Entry, negation: Rule): Finding[] {
  // `!.*` is the idiom that made ESLint 8 lint dotfiles; it was never aimed at git.
  const isDotfileIdiom = negation.segments.at(-1)!.text.startsWith(".*");
  const beatsAnother = parent.git.some(({ file }) =>
    file.rules.some((other) => names(negation, other)),
  );
  if (isDotfileIdiom || beatsAnother || hasRuleToUndo(parent.tool, negation)) return [];

  const slash = type === "directory" ? "/" : "";
  const problem = `\`${negation.pattern}\` has no rule of the tool's to undo, and is too broad to beat ${describeRule(rule!)} for ${parent.relative}${name}${slash}`;
  const repeat =
    /[*?[]/.test(rule!.pattern) &&
    /[^*/]/.test(rule!.pattern) &&
    !rule!.pattern.slice(0, -1).includes("/");
  const fix = repeat ? rule!.pattern : escapePattern(name) + slash;
  return [findingAt(negation, "negation-too-broad", `${problem}. Write \`!${fix}\``)];
}

/** A subproject's `!**` + `/*` is there to re-enable it from the top, which an excluded folder prevents. */
export function checkSubproject(
  file: IgnoreFile,
  exclusion: Rule,
  isExcludedItself: boolean,
): Finding[] {
  const sweeping = file.rules.find(
    ({ negated, directoryOnly, segments }) =>
      negated &&
      !directoryOnly &&
      segments.length === 2 &&
      segments[0] === GLOBSTAR &&
      matchesEveryName(segments[1]!),
  );
  if (!sweeping) return [];

  const fromExclusion = escapePattern(file.base.slice(exclusion.source.lastIndexOf("/") + 1));
  let fix = `exclude what is in it instead of a folder above it: \`${fromExclusion}**\``;
  if (isExcludedItself && isLiteral(exclusion.segments.at(-1)!))
    fix = `write \`${fromExclusion}**\` there`;
  else if (isExcludedItself) fix = `add \`!/${fromExclusion}\` after that line`;
  const problem = `\`${sweeping.pattern}\` cannot re-enable ${file.base} from the top, because ${describeRule(exclusion)} excludes the folder itself`;
  return [findingAt(sweeping, "subproject-not-reenabled", `${problem}. To let it, ${fix}`)];
}

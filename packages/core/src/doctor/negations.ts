import { literalSegments, mayOverlap } from "../pattern/overlap";
import { describeRule, excludes, type Rule } from "../pattern/rule";
import { escapePattern, GLOBSTAR, isLiteral, matchesEveryName } from "../pattern/segment";
import { matchStack, type IgnoreFile, type Stack } from "../pattern/stack";
import { namesTarget } from "../tree/verdict";
import type { Entry } from "../tree/walk";
import { findingAt, type Finding } from "./finding";

/** Whether an earlier exclusion in these layers gives a negation something to undo. */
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
    file.rules.some((other) => namesTarget(negation, other)),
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

/** A subproject's `!**` + `/*` is there to re-enable it from the top, which an excluded folder prevents. */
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
  const problem = `\`${sweeping.pattern}\` cannot re-enable ${file.base} from the top, because ${describeRule(exclusion)} excludes the folder itself`;
  return [findingAt(sweeping, "subproject-not-reenabled", `${problem}. To let it, ${fix}`)];
}

/** Whether a rule matches every name at every depth. */
export function isCatchAll({ segments: [first, last, more] }: Rule): boolean {
  return first === GLOBSTAR && !more && matchesEveryName(last!);
}

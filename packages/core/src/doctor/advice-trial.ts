import { tryStat } from "../files";
import { createPathMatcher } from "../pattern/path-glob";
import { excludes, type Rule } from "../pattern/rule";
import { escapePattern } from "../pattern/segment";
import type { IgnoreFile } from "../pattern/stack";
import { withSlash } from "../platform";
import { isKeptFile } from "../targets";
import { Lookup, NO_FOLLOW } from "../tree/lookup";
import { openTree } from "../tree/tree";
import { walk } from "../tree/walk";
import { findingAt, showLines, type Finding } from "./finding";
import { ANY_FILE } from "./ignored-folders";
import type { BlockedNegation } from "./negations";

/**
 * Reports the blocked `!` rules of one ignore file, given in the file's order, each with the lines
 * that would make it work. All the advice is tried together in memory, so that it is known to
 * re-include what these rules name and nothing else.
 */
export function adviseOnBlocked(
  blocked: readonly BlockedNegation[],
  file: IgnoreFile,
  before: Lookup,
): Finding[] {
  if (blocked.length === 0) return [];
  // A line is advised only once. A second `/src/*` would exclude again what an earlier rule
  // re-included.
  const advised = new Set<string>();
  const additions = new Map<Rule, string[]>();
  for (const { rule, opening } of blocked)
    additions.set(
      rule,
      opening.filter((line) => !advised.has(line) && advised.add(line)),
    );

  // Under a rule such as `*`, a re-included folder needs a `!` for its contents too.
  const opened = openWith(before, file, additions);
  for (const { rule, meant } of blocked)
    if (isFolder(before, meant) && findObstacle(opened, meant))
      additions.get(rule)!.push(lineForContents(rule, meant.slice(file.base.length)));

  const after = openWith(before, file, additions);
  const unnamed = findUnnamedExposure(before, after, file, [...additions.keys()]);
  return blocked.map(({ rule, problem, opening, meant }) => {
    const lines = additions.get(rule)!;
    const obstacle = findObstacle(after, meant);
    const steps = [
      opening.some((line) => !lines.includes(line)) && "Follow the advice for the earlier ! rules",
      obstacle &&
        `Opening that folder is not enough, so change \`${obstacle.pattern}\` in ${obstacle.source} too`,
      lines.length > 0 && `Put these lines before it: ${showLines(lines).join(", ")}`,
    ];
    const advice = unnamed ? [`Opening that folder would also expose ${unnamed}`] : steps;
    const message = [problem, ...advice].filter(Boolean).join(". ");
    return findingAt(rule, "negation-under-excluded-parent", message);
  });
}

function lineForContents({ pattern }: Rule, folder: string): string {
  return /[*?[]/.test(pattern)
    ? pattern.replace(/\/?$/, "/**")
    : `!/${escapePattern(withSlash(folder))}**`;
}

function openWith({ tree }: Lookup, file: IgnoreFile, additions: ReadonlyMap<Rule, string[]>) {
  const lines = file.rules.flatMap((rule) => [...(additions.get(rule) ?? []), rule.pattern]);
  const overlay = (path: string) =>
    path === tree.path + file.source ? lines.join("\n") : undefined;
  return new Lookup(openTree({ ...tree.options, overlay, warn: () => {} }));
}

/**
 * Finds a file that the advice exposes although none of the `rules` names it. Opening a folder lets
 * every other `!` rule work in there too.
 */
function findUnnamedExposure(
  before: Lookup,
  after: Lookup,
  file: IgnoreFile,
  rules: readonly Rule[],
) {
  const asExclusions = rules.map(({ pattern }) => pattern.slice(1).replace(/^[!#]/, "\\$&"));
  const isNamed = createPathMatcher(asExclusions.join("\n"), file.caseMode);
  for (const entry of walk(after.directoryAt(file.base), after.tree.path)) {
    const isExposed = isKeptFile(entry) && excludes(before.verdict(entry.path, false));
    if (isExposed && !isNamed(entry.path.slice(file.base.length), false)) return entry.path;
  }
  return undefined;
}

function isFolder({ tree }: Lookup, path: string): boolean {
  return path.endsWith("/") || Boolean(tryStat(tree.path + path, NO_FOLLOW)?.isDirectory());
}

/**
 * Returns the rule that still excludes a path. A folder counts as kept if any file in it is,
 * because rules such as `*` and `!*.js` keep only some file types.
 */
function findObstacle(lookup: Lookup, path: string): Rule | undefined {
  const folder = isFolder(lookup, path) && withSlash(path);
  const rule = lookup.verdict(folder ? folder + ANY_FILE : path, false);
  if (!excludes(rule)) return undefined;
  for (const entry of folder ? walk(lookup.directoryAt(folder), lookup.tree.path) : [])
    if (isKeptFile(entry)) return undefined;
  return rule;
}

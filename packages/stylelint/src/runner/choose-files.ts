// Stylelint lints every file that its targets match, whatever its type, so naming the kept ones
// makes the same run. Stylelint itself is asked what the targets match. It runs in this
// process, so the list can have any length.

import {
  exitOnError,
  expandTargets,
  mustSkip,
  reportNothingToDo,
  warnOfSkip,
} from "@monoignore/adapter";
import { BEYOND_LINK_RULE, excludes, isLink, MonoignoreError, platform } from "@monoignore/core";
import { createMatchFinder, type FindMatches } from "./find-matches";
import {
  DEFAULT_IGNORES_OFF,
  hasNodeModulesFlag,
  isNegation,
  LINT_NOTHING,
  NO_FILE,
  wouldFix,
  type Plan,
  type StylelintRun,
} from "./stylelint-run";

export async function chooseFiles(run: StylelintRun, targets: readonly string[]): Promise<Plan> {
  const findMatches = await createMatchFinder(run);
  const skipped: string[] = [];
  const matches = await findMatches(targets, (path) => {
    const isSkipped = exitOnError(run, () => mustSkip(run.invocation, path, { writes: false }));
    if (isSkipped) skipped.push(path);
    return !isSkipped;
  });
  const names: string[] = [];
  for (const file of matches)
    if (await mayLint(run, file)) names.push(await nameExactly(run, file, findMatches));
  if (names.length === 0) return planWithoutFiles(run, targets, findMatches);

  // Stylelint is slow on a long list of names, so it gets the targets if there is nothing to skip
  // but `.git`, and the `node_modules` that it skips by itself.
  const isPlain =
    names.length === matches.length &&
    skipped.every((path) => /\/(\.git|node_modules)\/$/.test(path)) &&
    !hasNodeModulesFlag(run.given) &&
    !matches.some((file) => file.includes("/node_modules/"));
  if (isPlain) return { targets, flags: ["--ignore-pattern=.git"] };
  return { targets: names, flags: [DEFAULT_IGNORES_OFF] };
}

/**
 * Tells whether Stylelint may be given a file, and warns if it may not although no rule ignores it.
 */
async function mayLint(run: StylelintRun, file: string): Promise<boolean> {
  const rule = run.invocation.verdict(file, false);
  const isLinked = rule === BEYOND_LINK_RULE || isLink(file);
  // The config is asked only about a linked file, because only then does it matter whether the run
  // writes.
  const writes = !isLinked || (await wouldFix(run, file)) !== false;
  if (!mustSkip(run.invocation, file, { writes })) return true;
  if (!excludes(rule))
    warnOfSkip(run, file, isLinked ? "it is a symbolic link" : "its name is not UTF-8");
  return false;
}

/**
 * Returns a target that matches only this file. Stylelint globs even a name, and may misread an
 * unusual one.
 */
async function nameExactly(
  run: StylelintRun,
  file: string,
  findMatches: FindMatches,
): Promise<string> {
  const relative = platform.relative(run.base, file);
  const name = platform.isAbsolute(relative) ? relative : `./${relative}`;
  const unusual = /[^\p{L}\p{N} ./:_-]/gu;
  if (!run.globOptions && name.search(unusual) < 0) return name;
  for (const target of [name, name.replace(unusual, "?")]) {
    const found = await findMatches([target]);
    if (found.length === 1 && found[0] === file) return target;
  }
  throw new MonoignoreError(
    `stylelint cannot be told to take ${relative} and no other file. Rename it, or add it to an ignore file.`,
  );
}

/**
 * Handles targets with no kept file. Either they are all ignored, or Stylelint has an error to
 * report.
 */
async function planWithoutFiles(
  run: StylelintRun,
  typed: readonly string[],
  findMatches: FindMatches,
): Promise<Plan> {
  const access = { writes: (await wouldFix(run, `${run.base}/input.css`)) !== false };
  const targets = await expandTargets({ ...run, access }, typed, {
    base: run.base,
    negations: typed.filter(isNegation),
    followsLinksTo: "folders",
    globber: (glob, mayEnter) => findMatches([glob], mayEnter),
  });
  const left = targets.filter(({ isDropped }) => !isDropped).map((target) => target.typed);
  // Under --since or --staged, one dropped target is enough. Stylelint forgives an empty target
  // beside one that has files, and the dropped one has files that are only not selected.
  if (left.length < typed.length && (run.invocation.options.selection || left.every(isNegation))) {
    reportNothingToDo(run, targets);
    return LINT_NOTHING;
  }
  // The remaining targets go to Stylelint only if they match nothing at all. A folder whose one
  // kept file Stylelint skips may still hold ignored files that it would take.
  const skipsNodeModules =
    !hasNodeModulesFlag(run.given) && !left.some((it) => it.includes("node_modules"));
  const matches = await findMatches(skipsNodeModules ? [...left, "!**/node_modules/**"] : left);
  // The pattern keeps the files safe from a Stylelint that has matches after all.
  return matches.length === 0
    ? { targets: left, flags: ["--ignore-pattern=*"] }
    : { targets: [NO_FILE] };
}

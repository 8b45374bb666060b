import { isOlder, type InitContext, type InitReport } from "@monoignore/adapter";
import { describeRule, groupBy, platform } from "@monoignore/core";
import { offerPrefix } from "../package-scripts";
import { createServedTest } from "../project";
import { count, listSome, mergeRemarks, shorten } from "../prose";
import { addHooks, type Outcome } from "./add-hooks";
import { adviseOnIgnoredFolder } from "./check-hooks";
import { compareRuns, type Comparison, type Difference } from "./compare-runs";
import type { HookTool } from "./hook-tool";
import { contains, takeInventory, type ConfigScope, type Inventory } from "./inventory";
import { hasWorkingHook, lacksProtection, observe, type Observation } from "./observe";

// The report lists only this many items of each kind, so that it fits on one screen.
const MOST_FILES = 6;
const MOST_PATTERNS = 3;
const MOST_REASONS = 5;

const ROOT = "the repository root";

/**
 * Adds the config hook to one formatter's configs, and returns the report of what that changes for
 * the team.
 */
export async function initHooks(tool: HookTool, context: InitContext): Promise<InitReport> {
  const { invocation, isDryRun, showProgress } = context;
  showProgress(`looking for ${tool.title}'s configs`);
  const inventory = takeInventory(tool, invocation, { withPackages: true });
  showProgress(`asking ${tool.title} about ${count(inventory.configs.length, "config")}`);
  const before = await observe(inventory, Infinity);
  const outcome = await addHooks(inventory, before, context);

  const comparison = compareRuns(inventory, before);
  const left = findLeft(inventory, outcome, comparison);
  const isChanged = outcome.gained.size > 0;
  return {
    effects: [
      ...(isChanged ? [describeEffect(tool, outcome, left, isDryRun)] : []),
      ...describeNoDifference(inventory, comparison),
    ],
    changes: describeDifferences(inventory, comparison, outcome, isDryRun),
    steps: describeLeft(inventory, outcome, left, comparison),
    needsInstall: isChanged,
    costs: isChanged && tool.sideEffect ? [tool.sideEffect] : [],
  };
}

/** Whether a scope's config gets the hook from this run of init. */
const gainsHook = ({ gained }: Outcome, scope: ConfigScope) =>
  gained.has(scope.isOtherInstall ? scope.outer! : scope);

/** These are the places where the formatter will still run without the config hook after init. */
interface Left {
  readonly configs: readonly Observation[];
  readonly legacyConfigs: readonly string[];
  /** The folders from which the formatter is run with no config at all. */
  readonly bareFolders: readonly string[];
}

function findLeft(inventory: Inventory, outcome: Outcome, { starts }: Comparison): Left {
  const isOpen = (seen: Observation) =>
    !gainsHook(outcome, seen.scope) && (lacksProtection(seen) || seen.error !== undefined);
  const configs = outcome.after.filter(
    (seen) =>
      seen.config &&
      isOpen(seen) &&
      !seen.scope.isOtherInstall &&
      (!seen.scope.isForeign || lacksProtection(seen)),
  );
  const folders = inventory.configs.map(({ absolute }) => platform.dirname(absolute));
  const legacyConfigs = inventory.legacyConfigs
    .map(({ absolute }) => absolute)
    .filter((path) => !folders.includes(platform.dirname(path)));
  const bareFolders = [...starts]
    .filter(([, seen]) => !seen.config && !seen.isTooOld && isOpen(seen))
    .map(([{ directory }]) => directory);
  return { configs, legacyConfigs, bareFolders: [...new Set(bareFolders)] };
}

function describeEffect({ title }: HookTool, outcome: Outcome, left: Left, isDryRun: boolean) {
  const { configs, legacyConfigs, bareFolders } = left;
  const isPartial =
    configs.length + legacyConfigs.length + bareFolders.length > 0 ||
    outcome.after.some(({ isTooOld }) => isTooOld);
  const hooked = outcome.after.filter(
    (seen) => outcome.gained.has(seen.scope) || (hasWorkingHook(seen) && !lacksProtection(seen)),
  );
  const { size } = new Set(hooked.map(({ config }) => config));
  const where = isPartial
    ? `under ${size === 1 ? "one" : size} of its configs`
    : "in editors and when run from any folder";
  return `${isDryRun ? `After init, ${title} would obey` : `${title} now obeys`} every ignore file, ${where}.`;
}

function describeNoDifference(inventory: Inventory, { starts, taken, skipped }: Comparison) {
  const asked = [...starts].filter(([, { answers }]) => answers.size > 0);
  if (asked.length === 0 || taken.length + skipped.length > 0) return [];
  const folders = asked.map(([{ directory }]) => directory);
  return [
    `No difference today: ${inventory.tool.title} skips the right files when run from ${nameFolders(inventory, folders)}.`,
  ];
}

function nameFolders({ invocation }: Inventory, folders: readonly string[]): string {
  const names = [...new Set(folders)]
    .sort()
    .map((folder) => platform.relative(invocation.top.path, folder) || ROOT);
  return listSome(names);
}

function describeDifferences(
  inventory: Inventory,
  { taken, skipped }: Comparison,
  outcome: Outcome,
  isDryRun: boolean,
) {
  const { name, verb, hookReincludes, findEditorSetting } = inventory.tool;
  const plain = `\`${name} .\``;
  const isHooked = ({ scope }: Difference) => gainsHook(outcome, scope);
  const workingScopes = outcome.after.filter(hasWorkingHook).map(({ scope }) => scope);
  const isReincluded = (each: Difference) => hookReincludes && isHooked(each);
  const staySkipped = skipped.filter(
    (each) => !hookReincludes || !(isHooked(each) || workingScopes.includes(each.scope)),
  );
  const list = (differences: readonly Difference[], describe: (files: string) => string) => ({
    heading: describe(count(new Set(differences.map(({ file }) => file)).size, "file")),
    items: listFiles(inventory, differences),
  });
  const editorSetting = staySkipped.length > 0 && findEditorSetting?.(inventory.invocation);

  return [
    list(taken.filter(isHooked), (files) =>
      isDryRun
        ? `Today ${plain} ${verb.present} ${files} that an ignore file lists, which it would skip after init`
        : `Until now ${plain} ${verb.past} ${files} that an ignore file lists, which it now skips`,
    ),
    list(
      taken.filter((each) => !isHooked(each)),
      (files) =>
        `${plain} ${verb.present} ${files} that an ignore file lists, which only \`monoignore ${name}\` skips`,
    ),
    list(skipped.filter(isReincluded), (files) =>
      isDryRun
        ? `Today ${plain} wrongly skips ${files}, which would be ${verb.past}`
        : `Until now ${plain} wrongly skipped ${files}, which it now ${verb.present}`,
    ),
    list(
      staySkipped,
      (files) =>
        `${plain} wrongly skips ${files}, which only \`monoignore ${name}\` ${verb.present}`,
    ),
    { heading: "To format those on save too", items: editorSetting ? [editorSetting] : [] },
  ];
}

/**
 * Formats the differing files for init's report. A few files get a line each, and many are grouped
 * by the pattern that matches them.
 */
function listFiles(inventory: Inventory, differences: readonly Difference[]): string[] {
  const describeCause = ({ file: { rule } }: Difference) =>
    rule ? `by ${describeRule(rule)}, ` : "";
  const describe = (group: readonly Difference[]) => {
    const [first, ...others] = new Set(group.map(({ file }) => file.path));
    const files = others.length > 0 ? `${first} and ${others.length} more` : first;
    const folders = group.map(({ run }) => run.directory);
    return `${files}  ${describeCause(group[0]!)}run from ${nameFolders(inventory, folders)}`;
  };
  const sorted = differences.toSorted((a, b) => (a.file.path < b.file.path ? -1 : 1));
  const byFile = [...groupBy(sorted, ({ file }) => file).values()];
  if (byFile.length <= MOST_FILES) return byFile.map(describe);

  const byPattern = [...groupBy(byFile, ([first]) => describeCause(first!)).values()];
  const lines = byPattern.sort((a, b) => b.length - a.length).map((each) => describe(each.flat()));
  return shorten(lines, MOST_PATTERNS, (rest) => `and others, by ${rest} more patterns`);
}

/**
 * Returns the report's lines on the configs that init left without the hook: one for each reason,
 * and then the advice to use the wrapper command there.
 */
function describeLeft(inventory: Inventory, outcome: Outcome, left: Left, { starts }: Comparison) {
  const { tool, invocation, manifests, scopes } = inventory;
  const fromTop = (path: string) => platform.relative(invocation.top.path, path);
  const remarks = left.configs
    .filter(({ isTooOld }) => !isTooOld)
    .map((seen) => ({ source: fromTop(seen.config!), cause: findReason(tool, outcome, seen) }));
  const reasons = mergeRemarks(remarks, (sources, cause, isPlural) =>
    isPlural
      ? `${sources} stay as they are. For each, ${cause}`
      : `${sources} stays as it is, since ${cause}`,
  );
  const lines = shorten(reasons, MOST_REASONS, (rest) => `others stay, for ${rest} more reasons`);

  const versions = new Set(scopes.flatMap(({ install }) => install?.version ?? []));
  const tooOld = [...versions].filter((version) => isOlder(version, tool.oldestForHook));
  if (tooOld.length > 0)
    lines.push(
      `version ${listSome(tooOld)} was not compared, and init needs ${tool.oldestForHook} or later`,
    );
  if (left.legacyConfigs.length > 0)
    lines.push(
      `${listSome(left.legacyConfigs.map(fromTop), 1)}: init cannot edit or compare a config of this format`,
    );
  if (left.bareFolders.length > 0) {
    const reason = outcome.reasons.get(scopes[0]!) ?? outcome.after[0]!.error;
    lines.push(
      `runs with no config in ${nameFolders(inventory, left.bareFolders)}, and gets none, since ${reason}`,
    );
  }
  if (lines.length === 0) {
    if (versions.size === 0) return ["is not installed. Install it, and run init again"];
    const hasConfig = outcome.gained.size > 0 || outcome.after.some(({ config }) => config);
    return hasConfig ? [] : ["found no config. Write one, and run init again"];
  }

  const isOpen = (seen: Observation) =>
    !gainsHook(outcome, seen.scope) && (!hasWorkingHook(seen) || lacksProtection(seen));
  const openRuns = [...starts].filter(
    ([run, seen]) =>
      isOpen(seen) || left.configs.some(({ scope }) => contains(run.directory, scope.directory)),
  );
  const users = manifests.filter((path) =>
    openRuns.some(([{ directory }]) => directory === platform.dirname(path)),
  );
  const isServed = createServedTest(tool.versions);
  if (!openRuns.some(([{ directory }]) => isServed(directory))) return lines;
  const [example] = offerPrefix(invocation, users, isServed).items;
  const offer = `to skip ignored files there, run \`monoignore ${tool.name}\` in place of \`${tool.name}\``;
  return [...lines, example ? `${offer}, as in ${example}` : offer];
}

function findReason(tool: HookTool, { reasons }: Outcome, { scope, error }: Observation): string {
  const advice = adviseOnIgnoredFolder(tool, scope);
  if (advice) return `it lies in an ignored folder. ${advice}`;
  if (scope.isForeign) return "it belongs to a fixture, a template or another repository";
  return reasons.get(scope) ?? (scope.install ? `${tool.title} cannot load it: ${error}` : error!);
}

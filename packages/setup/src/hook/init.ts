import type { InitContext, InitReport } from "@monoignore/adapter";
import { platform } from "@monoignore/core";
import { createServedTest } from "../installs";
import { findObstacle } from "../obstacles";
import { offerPrefix } from "../package-scripts";
import { count } from "../prose";
import { mergeRemarks } from "./causes";
import { adviseOnIgnoredFolder, describeHookSupport } from "./check-hooks";
import { describeVerdictChanges } from "./differences";
import { takeInventory, type Inventory } from "./inventory";
import { hasWorkingHook, lacksProtection, observe, type Observation } from "./observe";
import type { HookTool, Plan } from "./tool";
import { planScope, wire, type Wiring } from "./wire";

const MOST_EDITS_NAMED = 3;

export async function initHooks(tool: HookTool, context: InitContext): Promise<InitReport> {
  const { invocation, isDryRun, showProgress } = context;
  showProgress(`looking for ${tool.title}'s configs`);
  const inventory = takeInventory(tool, invocation);
  showProgress(`asking ${tool.title} about ${count(inventory.configs.length, "config")}`);
  const before = await observe(inventory, Infinity);
  const wiring = await (isDryRun ? predict : wire)(inventory, before, context);
  const { done, after } = wiring;

  const planned = isDryRun ? new Set(done.keys()) : undefined;
  const { changes, gaps } = describeVerdictChanges(inventory, { before, after, planned });
  const steps = [
    ...describeHookSupport(inventory),
    ...describeEdits([...done.values()], isDryRun),
    ...describeUnedited(inventory, wiring),
    ...describeConfirmation(tool, after),
  ];
  const hasConfig = inventory.configs.length + done.size > 0;
  const prefix = offerPrefix(invocation, inventory.manifests, createServedTest(tool.versions));
  return {
    effects: done.size > 0 ? describeEffects(tool, wiring, isDryRun) : [],
    changes,
    steps,
    sections: [...gaps, prefix, ...((hasConfig && tool.offers?.(invocation)) || [])],
  };
}

const isSound = (seen: Observation) => hasWorkingHook(seen) && !lacksProtection(seen);

/** With nothing written, nothing can be asked: the first plan is taken to work. */
async function predict(
  inventory: Inventory,
  before: readonly Observation[],
  { apply }: InitContext,
): Promise<Wiring> {
  const done = new Map<string, Plan>();
  for (const seen of before) {
    const [plan] = planScope(inventory, seen).plans;
    if (plan) done.set(seen.scope.id, plan);
  }
  await apply([...done.values()].map(({ edits }) => edits));
  return { done, after: before };
}

function describeEffects(
  { title, sideEffect }: HookTool,
  { done, after }: Wiring,
  isDryRun: boolean,
) {
  const isLeft = (seen: Observation) =>
    seen.config && !seen.scope.isForeign && !done.has(seen.scope.id) && !isSound(seen);
  const where = after.some(isLeft) ? "under the configs that have the hook" : "from any folder";
  const effect = `Plain ${title} ${isDryRun ? "would skip" : "now skips"} what the ignore files list, ${where}, in editors too.`;
  return sideEffect ? [effect, sideEffect] : [effect];
}

function describeEdits(plans: readonly Plan[], isDryRun: boolean): string[] {
  const distinct = [...new Set(plans.map(({ summary }) => summary))];
  // The end of the output lists every file.
  const summaries =
    distinct.length > MOST_EDITS_NAMED ? [`add the hook to ${distinct.length} configs`] : distinct;
  if (!isDryRun) return summaries.map((summary) => summary.replace(/e? /, "ed "));
  const caveat = "leave any of these that gets the hook by importing the top's config";
  return [...summaries, ...(distinct.length > 1 ? [caveat] : [])].map(
    (summary) => `would ${summary}`,
  );
}

/** The configs that still lack the hook, and why. */
function describeUnedited(inventory: Inventory, { done, after, conflicts }: Wiring): string[] {
  const { invocation, configs } = inventory;
  const left = after.filter(
    (seen) =>
      !done.has(seen.scope.id) &&
      !isSound(seen) &&
      !seen.isTooOld &&
      !seen.scope.isOtherInstall &&
      (!seen.scope.isForeign || lacksProtection(seen)),
  );
  const remarks = left.flatMap((seen) =>
    seen.config
      ? {
          source: platform.relative(invocation.top.path, seen.config),
          cause: conflicts?.get(seen.scope.id) ?? findCause(inventory, seen),
        }
      : [],
  );
  const lines = mergeRemarks(remarks, (sources, cause, isPlural) =>
    isPlural
      ? `${sources} stay as they are, each since ${cause}`
      : `${sources} stays as it is, since ${cause}`,
  );

  const top = left.find(({ config }) => !config);
  const cause = top && findCauseAtTop(inventory, top);
  if (cause) return [`the top gets no config, since ${cause}`, ...lines];
  const isBare = top && configs.length + done.size + lines.length === 0 && !after.some(isSound);
  return isBare ? ["found no config. Write one, and run init again"] : lines;
}

function findCause(inventory: Inventory, seen: Observation): string {
  const { tool, invocation } = inventory;
  const { scope, config, error, version } = seen;
  const advice = adviseOnIgnoredFolder(tool, scope);
  if (advice) return `it lies in an ignored folder. ${advice}`;
  const obstacle = findObstacle(config!, invocation) ?? planScope(inventory, seen).obstacle;
  if (obstacle) return obstacle;
  if (error) return version ? `${tool.title} cannot load it: ${error}` : error;
  if (!lacksProtection(seen)) return `no file is ${tool.verb.past} under it`;
  return `it needs an edit by hand. ${tool.advice}`;
}

function findCauseAtTop(inventory: Inventory, seen: Observation): string | undefined {
  const { configs, invocation } = inventory;
  if (configs.length === 0 && seen.error) return seen.error;
  if (!lacksProtection(seen)) return undefined;
  return (
    findObstacle(`${invocation.top.path}/package.json`, invocation) ??
    planScope(inventory, seen).obstacle
  );
}

function describeConfirmation({ title, verb }: HookTool, after: readonly Observation[]): string[] {
  const { size } = new Set(after.filter(isSound).map(({ config }) => config));
  const claim = `${title} leaves protected files alone and ${verb.present} kept ones`;
  return size > 0 ? [`asked under ${count(size, "config")}, ${claim}`] : [];
}

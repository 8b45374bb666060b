import type { InitContext, InitReport } from "@monoignore/adapter";
import { platform } from "@monoignore/core";
import { findObstacle } from "../obstacles";
import { offerPrefix } from "../package-scripts";
import { listDifferences } from "./differences";
import { advise } from "./check";
import { hasWorkingHook, lacksProtection, observe, type Observation } from "./observe";
import { takeInventory, type Inventory } from "./inventory";
import type { HookTool, Plan } from "./tool";
import { planScope, wire, type Wiring } from "./wire";

const MOST_NAMED_AS_SOUND = 5;

export async function initHooks(tool: HookTool, context: InitContext): Promise<InitReport> {
  const { invocation, isDryRun } = context;
  const inventory = takeInventory(tool, invocation);
  const before = await observe(inventory, Infinity);
  const { done, after } = isDryRun
    ? predict(inventory, before)
    : await wire(inventory, before, context);

  const lackedProtection = new Set(before.filter(lacksProtection).map(({ scope }) => scope.id));
  const sound = after.filter(isSound);
  const steps = after.flatMap((seen) => {
    const plan = done.get(seen.scope.id);
    if (plan) return isDryRun ? `would ${plan.summary}` : toPastTense(plan.summary);
    if (sound.length > MOST_NAMED_AS_SOUND && isSound(seen)) return [];
    return describeUnedited(inventory, seen, lackedProtection.has(seen.scope.id)) ?? [];
  });
  if (steps.length + sound.length === 0)
    steps.push(`found no config. Write one, and run init again`);
  if (isDryRun && new Set([...done.values()].map(({ summary }) => summary)).size > 1)
    steps.push("would leave any of these that gets the hook by importing the top's config");
  const confirmed = new Set(sound.map(({ config }) => config));
  if (confirmed.size > 0) steps.push(describeConfirmation(tool, confirmed.size));

  const planned = isDryRun ? new Set(done.keys()) : undefined;
  const differences = listDifferences(inventory, { before, after, planned });
  const offers = [offerPrefix(invocation), ...(tool.offers?.(invocation) ?? [])];
  return { steps: [...new Set(steps)], sections: [...differences, ...offers] };
}

const isSound = (seen: Observation) => hasWorkingHook(seen) && !lacksProtection(seen);
const toPastTense = (summary: string) => summary.replace(/e? /, "ed ");

/** With nothing written, nothing can be asked: the first plan is taken to work. */
function predict(inventory: Inventory, before: readonly Observation[]): Wiring {
  const done = new Map<string, Plan>();
  for (const seen of before) {
    const [plan] = planScope(inventory, seen);
    if (plan) done.set(seen.scope.id, plan);
  }
  return { done, after: before };
}

function describeUnedited(
  inventory: Inventory,
  seen: Observation,
  lackedProtection: boolean,
): string | undefined {
  const { tool, invocation } = inventory;
  const { scope, config, error } = seen;
  const top = invocation.top.path;
  if (scope.isForeign && !lacksProtection(seen)) return undefined;
  if (!config) {
    const unasked = inventory.configs.length === 0 && error;
    const obstacle =
      unasked || (lackedProtection && findObstacle(`${top}/package.json`, invocation));
    return obstacle ? `the top gets no config, since ${obstacle}` : undefined;
  }

  const source = platform.relative(top, config);
  const obstacle = scope.isForeign ? undefined : findObstacle(config, invocation);
  if (isSound(seen)) {
    if (scope.passedConfig && lackedProtection) return undefined;
    return `${source} ${lackedProtection ? "gets the hook from the config that it shares" : "already has the hook"}`;
  }
  if (obstacle) return `${source} stays as it is, since ${obstacle}`;
  if (error) return `${source} stays as it is, since ${tool.title} cannot load it: ${error}`;
  if (!lacksProtection(seen))
    return `${source} stays as it is, since no file is ${tool.verb.past} under it`;
  return `${source} needs an edit by hand. ${scope.isForeign ? advise(inventory, seen) : tool.advice}`;
}

function describeConfirmation({ title, verb }: HookTool, count: number): string {
  const configs = `${count} config${count === 1 ? "" : "s"}`;
  return `asked under ${configs}, ${title} leaves protected files alone and ${verb.present} kept ones`;
}

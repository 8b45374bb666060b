import type { InitContext, InitReport } from "@monoignore/adapter";
import { platform } from "@monoignore/core";
import { findObstacle } from "../obstacles";
import { offerPrefix } from "../package-scripts";
import { listDifferences } from "./differences";
import { advise } from "./check";
import { hasWorkingHook, isOpen, observe, type Observation } from "./observe";
import { takeSurvey, type Survey } from "./inventory";
import type { HookTool, Plan } from "./tool";
import { planSite, wire, type Wiring } from "./wire";

const MOST_NAMED_AS_SOUND = 5;

export async function initHooks(tool: HookTool, context: InitContext): Promise<InitReport> {
  const { invocation, isDryRun } = context;
  const survey = takeSurvey(tool, invocation);
  const before = await observe(survey, Infinity);
  const { done, after } = isDryRun ? predict(survey, before) : await wire(survey, before, context);

  const wasOpen = new Set(before.filter(isOpen).map(({ site }) => site.id));
  const sound = after.filter(isSound);
  const steps = after.flatMap((seen) => {
    const plan = done.get(seen.site.id);
    if (plan) return isDryRun ? `would ${plan.summary}` : toPastTense(plan.summary);
    if (sound.length > MOST_NAMED_AS_SOUND && isSound(seen)) return [];
    return describeUnedited(survey, seen, wasOpen.has(seen.site.id)) ?? [];
  });
  if (steps.length + sound.length === 0)
    steps.push(`found no config. Write one, and run init again`);
  if (isDryRun && new Set([...done.values()].map(({ summary }) => summary)).size > 1)
    steps.push("would leave any of these that gets the hook by importing the top's config");
  const confirmed = new Set(sound.map(({ config }) => config));
  if (confirmed.size > 0) steps.push(describeConfirmation(tool, confirmed.size));

  const planned = isDryRun ? new Set(done.keys()) : undefined;
  const differences = listDifferences(survey, { before, after, planned });
  const offers = [offerPrefix(invocation), ...(tool.offers?.(invocation) ?? [])];
  return { steps: [...new Set(steps)], lists: [...differences, ...offers] };
}

const isSound = (seen: Observation) => hasWorkingHook(seen) && !isOpen(seen);
const toPastTense = (summary: string) => summary.replace(/e? /, "ed ");

/** With nothing written, nothing can be asked: the first plan is taken to work. */
function predict(survey: Survey, before: readonly Observation[]): Wiring {
  const done = new Map<string, Plan>();
  for (const seen of before) {
    const [plan] = planSite(survey, seen);
    if (plan) done.set(seen.site.id, plan);
  }
  return { done, after: before };
}

function describeUnedited(survey: Survey, seen: Observation, wasOpen: boolean): string | undefined {
  const { tool, invocation } = survey;
  const { site, config, error } = seen;
  const top = invocation.top.path;
  if (site.isForeign && !isOpen(seen)) return undefined;
  if (!config) {
    const unasked = survey.configs.length === 0 && error;
    const obstacle = unasked || (wasOpen && findObstacle(`${top}/package.json`, invocation));
    return obstacle ? `the top gets no config, since ${obstacle}` : undefined;
  }

  const source = platform.relative(top, config);
  const obstacle = site.isForeign ? undefined : findObstacle(config, invocation);
  if (isSound(seen)) {
    if (site.passedConfig && wasOpen) return undefined;
    return `${source} ${wasOpen ? "gets the hook from the config that it shares" : "already has the hook"}`;
  }
  if (obstacle) return `${source} stays as it is, since ${obstacle}`;
  if (error) return `${source} stays as it is, since ${tool.title} cannot load it: ${error}`;
  if (!isOpen(seen)) return `${source} stays as it is, since no file is ${tool.verb.past} under it`;
  return `${source} needs an edit by hand. ${site.isForeign ? advise(survey, seen) : tool.advice}`;
}

function describeConfirmation({ title, verb }: HookTool, count: number): string {
  const configs = `${count} config${count === 1 ? "" : "s"}`;
  return `asked under ${configs}, ${title} leaves protected files alone and ${verb.present} kept ones`;
}

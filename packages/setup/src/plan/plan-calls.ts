// The config hook serves most of a team's calls as they are. This file decides which calls need
// more than that: the wrapper command, or a flag.

import { findRuleAgainstCwd, readManifest } from "@monoignore/adapter";
import {
  describeRule,
  findFileUp,
  groupBy,
  isDirectory,
  platform,
  readText,
} from "@monoignore/core";
import type { TeamCall } from "../calls/team-calls";
import { dependenciesOf, findObstacle, findOwner, findWriteObstacle } from "../project";
import { isSkipped, isTaken, isUnguarded, type Observation, type Survey } from "../survey/observe";
import { NOT_SELECTED, type HookPlan, type PlanOptions } from "./plan-hooks";
import { review } from "./review";

/** A plain call of the team's, with what limits init's choices for it. */
export interface CallNeeds extends Observation {
  readonly team: TeamCall;
  /** The configs that the call uses. */
  readonly configs: readonly string[];
  /** Whether the call would fail under the hook if it stayed as it is. */
  readonly clashesWithHook: boolean;
  /** Says why the call must not be edited at all. */
  readonly editObstacle: string | undefined;
  /** Says why the call must not get the wrapper command. */
  readonly wrapObstacle: string | undefined;
}

export async function studyCalls(survey: Survey, options: PlanOptions): Promise<CallNeeds[]> {
  const studied: CallNeeds[] = [];
  for (const call of survey.observations) {
    const { team, facts } = call;
    if (!team) continue;
    const used = facts.filter(({ isHandled, error }) => isHandled || error);
    const editObstacle = findEditObstacle(team, survey, options);
    const wrapObstacle =
      editObstacle ??
      findWrapObstacle(call, survey, options) ??
      (await findNewFailure(call, survey));
    studied.push({
      ...call,
      team,
      configs: [...new Set(used.map(({ config }) => config))],
      clashesWithHook: Boolean(
        (wrapObstacle && failsUnderHook(call, survey)) || (editObstacle && needsFlag(call)),
      ),
      editObstacle,
      wrapObstacle,
    });
  }
  return studied;
}

/** Whether a call that the hook leaves plain would let an ignored file through, or fail on one. */
export function needsWrapper(call: CallNeeds, survey: Survey, { left }: HookPlan): boolean {
  const { install, flags, facts, configs, unreadable } = call;
  if (!survey.setup.hook || typeof install === "string" || unreadable) return true;
  if (facts.some(isSkipped) || failsUnderHook(call, survey)) return true;
  if (flags.bypassesHook) return facts.some((fact) => isUnguarded(fact) || fact.error);
  return configs.some((config) => left.has(config));
}

/** Whether the call may be given the name of an ignored file, and would then fail under the hook. */
export function needsFlag({ team, flags, facts, directory }: Observation): boolean {
  const isNamed = ({ target = "." }) => !isDirectory(platform.resolve(directory, target));
  const getsNames = team!.stagedGlobs.length > 0 || facts.filter(isTaken).some(isNamed);
  return flags.flagForNames !== undefined && getsNames;
}

/** Whether the hook would leave a target with no file, which a check must not pass over. */
function failsUnderHook(call: Observation, survey: Survey): boolean {
  const { facts } = call;
  if (findRuleAgainstCheck(call, survey)) return facts.some(isTaken);
  const reached = facts.filter(({ target, isHandled }) => target !== undefined && isHandled);
  const byTarget = groupBy(reached, ({ target }) => target);
  const isAllIgnored = (group: typeof facts) => group.every(isTaken);
  return (
    Boolean(survey.setup.hook?.failsOnIgnoredTarget) && [...byTarget.values()].some(isAllIgnored)
  );
}

/** Under monoignore, a check of a folder fails if it starts in a folder that is ignored as a whole. */
function findRuleAgainstCheck({ team, flags, directory }: Observation, { invocationIn }: Survey) {
  const isOfNamedFiles = team!.line.isStaged && flags.targets.length === 0;
  return flags.writes || isOfNamedFiles ? undefined : findRuleAgainstCwd(invocationIn(directory));
}

function findEditObstacle(team: TeamCall, { invocationIn }: Survey, { isSelected }: PlanOptions) {
  if (!isSelected(team.file)) return NOT_SELECTED;
  if (team.kind === "unclear") return "init cannot be sure what it runs";
  return findWriteObstacle(team.file, invocationIn(platform.dirname(team.file)));
}

function findWrapObstacle(call: Observation, survey: Survey, { assumesInstall }: PlanOptions) {
  const { install, directory, team } = call;
  const { top, invocationIn } = survey;
  if (typeof install === "string") return install;
  const rule = findRuleAgainstCheck(call, survey);
  if (rule) return `it checks a folder that is ignored by ${describeRule(rule)}`;
  if (install.wrapper) return undefined;
  // Yarn 2 and later give a script only the commands of its own package's dependencies.
  const isStrict = findFileUp(".yarnrc.yml", directory, { last: top });
  const owner = findOwner(team!.file, top) ?? readManifest(`${top}/package.json`);
  if (isStrict && owner.directory !== top && !dependenciesOf(owner).includes("monoignore"))
    return `Yarn would not find monoignore. Add it to the devDependencies of ${platform.relative(top, owner.path)} first`;
  return findObstacle(owner.path, invocationIn(owner.directory), assumesInstall);
}

/** The wrapper command also takes the files that a call skips today, so they must already pass. */
async function findNewFailure({ facts }: Observation, survey: Survey) {
  for (const { path } of facts.filter(isSkipped)) {
    const text = readText(path)?.text ?? "";
    const [result] = await review(survey, [{ path, original: undefined, text }]);
    if (survey.setup.review !== "probe" || result!.text !== text || result!.problems.length > 0)
      return `\`monoignore ${survey.name}\` would also take ${platform.relative(survey.top, path)}, which is not ignored and may not pass. Run that on the file, or ignore it`;
  }
  return undefined;
}

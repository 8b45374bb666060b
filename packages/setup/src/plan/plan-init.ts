import type { Edit } from "@monoignore/adapter";
import { platform, type Invocation } from "@monoignore/core";
import { editLine } from "../calls/command-files";
import { isExample } from "../project";
import type { Remark } from "../prose";
import type { Inventory } from "../survey/inventory";
import { isTaken, usesMonoignore, type Survey } from "../survey/observe";
import { addCacheInputs } from "./cache-inputs";
import { editText, type Draft } from "./draft";
import { needsFlag, needsWrapper, studyCalls, type CallNeeds } from "./plan-calls";
import {
  NOT_SELECTED,
  planHooks,
  type HookPlan,
  type Lessons,
  type PlanOptions,
} from "./plan-hooks";
import { reviewEdits, type ReviewedEdit } from "./review";

/** One formatter that is being set up. */
export interface Subject {
  readonly survey: Survey;
  readonly calls: readonly CallNeeds[];
  readonly lessons: Lessons;
}

export interface ToolPlan extends Subject, HookPlan {
  /** The calls that get the wrapper command, and those that get a flag. */
  readonly wrapped: readonly CallNeeds[];
  readonly flagged: readonly CallNeeds[];
  /** The calls that init cannot protect. */
  readonly unprotected: readonly Remark[];
}

/** Everything that init does. A dry run prints it, and a real run writes it. */
export interface InitPlan {
  readonly tools: readonly ToolPlan[];
  readonly edits: readonly ReviewedEdit[];
  /** What is wrong beyond single calls. */
  readonly problems: readonly Remark[];
}

export interface PlanContext extends PlanOptions {
  readonly git: Invocation;
  /** All tools in use check the planned texts, also those that are not being set up. */
  readonly reviewers: readonly Inventory[];
  readonly buildEdits: readonly Edit[];
}

export async function toSubject(survey: Survey, options: PlanOptions): Promise<Subject> {
  const calls = await studyCalls(survey, options);
  const lessons: Lessons = {
    refused: new Map(),
    failedWhenWritten: new Map(),
    needOwnEdit: new Set(),
  };
  for (const { team, configs, wrapObstacle } of calls.filter((call) => call.clashesWithHook))
    for (const config of configs)
      lessons.refused.set(config, `${team.label} would fail under the hook, and ${wrapObstacle}`);
  return { survey, calls, lessons };
}

/** Plans every edit. If a config's edit fails a check of the project's, it plans anew without it. */
export async function planInit(
  subjects: readonly Subject[],
  context: PlanContext,
): Promise<InitPlan> {
  const { git, reviewers, buildEdits } = context;
  const fromTop = (path: string) => platform.relative(git.top.path, path);
  const hookPlans = subjects.map(({ survey, lessons }) => planHooks(survey, context, lessons));
  const hookEdits = hookPlans.flatMap(({ gained }) => [...gained.values()].flat());
  const draft: Draft = new Map([...buildEdits, ...hookEdits].map((edit) => [edit.path, edit]));
  const tools = editCalls(draft, subjects, hookPlans);

  const isAdopted = ({ survey, gained, wrapped }: ToolPlan) =>
    usesMonoignore(survey) || gained.size + wrapped.length > 0;
  const adopted = tools.filter(isAdopted).map(({ survey }) => survey);
  const problems = (adopted.length > 0 ? addCacheInputs(draft, git, adopted) : []).map((path) => ({
    source: fromTop(path),
    cause: "init cannot edit it. Add the ignore files to the inputs of its format and lint tasks",
  }));

  const edits = await reviewEdits([...draft.values()], reviewers);
  let hasLearned = false;
  for (const { path, problems: found } of edits.filter((edit) => edit.problems.length > 0)) {
    const cause = `the edit would fail a check (${found[0]})`;
    problems.push({ source: fromTop(path), cause: `init's edit fails a check (${found[0]})` });
    for (const { gained, lessons } of tools) {
      for (const [config, own] of gained) {
        if (!own.some((edit) => edit.path === path)) continue;
        lessons.refused.set(config, cause);
        hasLearned = true;
      }
    }
  }
  return hasLearned ? planInit(subjects, context) : { tools, edits, problems };
}

/** Adds the wrapper command or a flag to each call that needs it. */
function editCalls(draft: Draft, subjects: readonly Subject[], hookPlans: readonly HookPlan[]) {
  const tools = subjects.map((subject, index) => ({
    ...subject,
    ...hookPlans[index]!,
    wrapped: [] as CallNeeds[],
    flagged: [] as CallNeeds[],
    unprotected: [] as Remark[],
  }));
  const calls = tools.flatMap((tool) => tool.calls.map((call) => ({ tool, call })));
  // The calls of one line are edited from the last to the first, so that their offsets stay right.
  for (const { tool, call } of calls.sort((a, b) => b.call.team.start - a.call.team.start)) {
    const { team, install, flags, facts } = call;
    const isWrapped = needsWrapper(call, tool.survey, tool);
    if (!isWrapped && !needsFlag(call)) continue;
    const wrapper = (typeof install === "object" && install.wrapper) || "monoignore";
    const text = isWrapped ? `${wrapper} ${team.tool}` : `${team.tool} ${flags.flagForNames}`;
    const splice = { start: team.start, end: team.end, text };
    const obstacle = isWrapped ? call.wrapObstacle : call.editObstacle;
    const edit = (old: string) => editLine(team.file, old, team.index, splice);
    if (!obstacle && editText(draft, team.file, edit)) {
      tool[isWrapped ? "wrapped" : "flagged"].push(call);
      continue;
    }
    // An example is made to be copied out, so it matters only once it takes an ignored file.
    const isHarmless = isExample(team.file, tool.survey.top) && !facts.some(isTaken);
    if (obstacle !== NOT_SELECTED && !isHarmless)
      tool.unprotected.push({ source: team.label, cause: obstacle ?? "it needs an edit by hand" });
  }
  return tools;
}

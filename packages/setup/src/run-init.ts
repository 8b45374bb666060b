import { canImport, Child, type BuildEdits, type PathFilter } from "@monoignore/adapter";
import { excludes, isFile, type Finding } from "@monoignore/core";
import { checkConfigs } from "./check-setup";
import { withJournal, type Journal } from "./journal";
import { confirmHooks, NOT_SELECTED } from "./plan/plan-hooks";
import { planInit, toSubject, type InitPlan, type Subject, type ToolPlan } from "./plan/plan-init";
import { count, type Remark } from "./prose";
import { withInventories, type Project } from "./survey/inventory";
import { observe, survey } from "./survey/observe";
import { findWrongFiles, type WrongFile } from "./survey/wrong-files";

export interface InitOptions {
  readonly isDryRun: boolean;
  /** Tells whether the user lets init edit a path. */
  readonly isSelected: PathFilter;
  readonly showProgress: (activity: string) => void;
}

export interface InitResult extends Pick<InitPlan, "tools" | "edits"> {
  /** This is false if the team has no command, so that a typed one stands in for it. */
  readonly hasCommands: boolean;
  readonly wrong: readonly WrongFile[];
  /** The number of further ignored files that only an editor or a typed command would take. */
  readonly byHand: number;
  /** The report's lines on builds. */
  readonly buildLines: readonly string[];
  /** Everything that stays unprotected, or that doctor will report. */
  readonly unresolved: readonly Remark[];
}

/** Plans the edits, and unless this is a dry run, makes them. If it fails, all are taken back. */
export function runInit(project: Project, options: InitOptions) {
  const { isDryRun, isSelected, showProgress } = options;
  const { git, calls } = project;
  const top = git.top.path;
  const assumesInstall = isDryRun && isFile(`${top}/package.json`) && !canImport("monoignore", top);

  return withInventories(project, (reviewers) =>
    withJournal(git.warn, async (journal): Promise<InitResult> => {
      const subjects: Subject[] = [];
      const buildPlans: BuildEdits[] = [];
      for (const inventory of reviewers.filter(({ isChosen }) => isChosen)) {
        const { title, configs, setup, invocation } = inventory;
        showProgress(`asking ${title} about ${count(configs.length, "config")}`);
        subjects.push(await toSubject(await survey(inventory), { assumesInstall, isSelected }));
        if (setup.builds) buildPlans.push(await setup.builds.plan(invocation, options));
      }
      const buildEdits = buildPlans.flatMap(({ edits }) => edits);
      const context = { git, reviewers, buildEdits, assumesInstall, isSelected };

      // Each round that fails has ruled out an edit, so the rounds come to an end.
      let plan: InitPlan;
      do {
        showProgress("running your formatters on the planned edits");
        plan = await planInit(subjects, context);
      } while (!isDryRun && !(await tryOut(plan, journal, options)));
      return conclude(plan, buildPlans, calls.length > 0);
    }),
  );
}

async function conclude(
  { tools, edits, problems }: InitPlan,
  buildPlans: readonly BuildEdits[],
  hasCommands: boolean,
): Promise<InitResult> {
  const builds = await Promise.all(buildPlans.map((each) => each.conclude()));
  const inBuilds = buildPlans.flatMap(({ wrong }) => wrong);
  const { wrong, byHand } = findWrongFiles(
    tools.map(({ survey }) => survey),
    hasCommands,
  );
  const findings = [...tools.flatMap(checkRest), ...builds.flatMap((each) => each.findings)];

  // Where a typed command stands in for the team's, a config that lets it take a file is a failure.
  const open = (hasCommands ? [] : wrong).flatMap(({ survey, config, label, rule }) => {
    const reason = tools.find((tool) => tool.survey === survey)!.left.get(config);
    const isOpen = excludes(rule) && reason && reason !== NOT_SELECTED;
    return isOpen ? { source: label, cause: `run \`monoignore ${survey.name}\` in its place` } : [];
  });
  return {
    tools,
    edits,
    hasCommands: hasCommands || inBuilds.length > 0,
    wrong: [...wrong, ...inBuilds.map((file) => ({ ...file, label: "the .NET build" }))],
    byHand,
    buildLines: builds.flatMap(({ lines }) => lines),
    unresolved: [
      ...tools.flatMap(({ unprotected }) => unprotected),
      ...open,
      ...problems,
      ...findings.map(({ source, message }) => ({ source, cause: message })),
    ],
  };
}

/** Writes a plan, and asks each formatter whether it works. If not, the edits are taken back. */
async function tryOut({ edits, tools }: InitPlan, journal: Journal, { showProgress }: InitOptions) {
  journal.write(edits);
  let works = true;
  for (const tool of tools.filter(({ gained }) => gained.size > 0)) {
    const { title, setup, top, observations } = tool.survey;
    showProgress(`asking ${title} about ${count(tool.gained.size, "edited config")}`);
    // Node never loads a module twice, so the edited configs need a new process.
    const probe = new Child(setup.probe!, top);
    const after = await observe(observations, probe).finally(() => probe.close());
    works = confirmHooks(tool.survey, after.observations, tool, tool.lessons) && works;
  }
  if (!works) journal.takeBack();
  return works;
}

/** Gives doctor's findings on the configs that stay without a working hook. */
function checkRest(tool: ToolPlan): Finding[] {
  const { survey: before, gained, left, wrapped, lessons } = tool;
  const states = new Map(before.states);
  for (const config of gained.keys()) states.set(config, { ...states.get(config)!, isOpen: false });
  const nowWrapped = wrapped.map(({ team }) => ({ ...team, kind: "wrapped" as const }));
  const usesHook = before.usesHook || gained.size > 0;
  const after = { ...before, states, usesHook, teamCalls: [...before.teamCalls, ...nowWrapped] };
  // doctor writes nothing, so it cannot know of an edit that failed only once it was written.
  const known = [...left].filter(([config]) => !lessons.failedWhenWritten.has(config));
  return checkConfigs(after, new Map(known));
}

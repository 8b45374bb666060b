import { platform, readText, type Finding } from "@monoignore/core";
import { NOT_SELECTED } from "./plan/plan-hooks";
import { planInit, toSubject } from "./plan/plan-init";
import { mergeRemarks } from "./prose";
import { withInventories, type Project } from "./survey/inventory";
import { importsHook, isTaken, NO_CONFIG, survey, type Survey } from "./survey/observe";

const HOOK_ERROR = /^monoignore: |["']monoignore(\/\w+)?["']|\bmonoignore is not defined/i;

/** Asks the real formatters whether the team's commands and configs obey the ignore files. */
export function checkSetup(project: Project) {
  return withInventories(project, async (reviewers) => {
    const { git } = project;
    const context = {
      git,
      reviewers,
      buildEdits: [],
      assumesInstall: false,
      isSelected: () => true,
    };
    const findings: Finding[] = [];
    // Each of these warnings says why something could not be tested with the real formatter.
    const unasked: string[] = [];
    for (const inventory of reviewers.filter(({ isChosen }) => isChosen)) {
      const surveyed = await survey(inventory);
      const inBuilds = await inventory.setup.builds?.check(inventory.invocation);
      findings.push(...checkCalls(surveyed), ...(inBuilds ?? []));
      unasked.push(...listUnasked(surveyed));
      // A config that lacks the hook is a finding only if init can add it, so init's plan is made.
      if (findSuspects(surveyed).length === 0) continue;
      const { tools } = await planInit([await toSubject(surveyed, context)], context);
      findings.push(...checkConfigs(surveyed, tools[0]!.left));
    }
    return { findings, unasked };
  });
}

function checkCalls({ observations, top, name }: Survey): Finding[] {
  return observations.flatMap(({ team, facts, unreadable }) => {
    const broken = facts.find(({ kind, error }) => kind === "ignored" && error);
    const isOnlyBroken = !facts.some(({ kind, error }) => kind === "kept" && error);
    const stopper = unreadable ?? (isOnlyBroken ? broken?.config : undefined);
    const path = facts.find(isTaken)?.path ?? stopper;
    if (team?.kind !== "plain" || !path) return [];
    const verb = path === stopper ? "stops at" : "takes";
    const text = readText(team.file)?.text ?? "";
    return {
      code: "script-unprotected",
      source: platform.relative(top, team.file),
      line: lineAt(text, text.indexOf(JSON.stringify(team.line.text).slice(1, -1))),
      message: `"${team.line.name}" ${verb} ${platform.relative(top, path)}, which is ignored. Run \`monoignore init\`, or write \`monoignore ${name}\` there`,
    };
  });
}

/** Whether the user gave this config the hook, or a config beside it that the formatter passes over. */
function isMeantToBeHooked(survey: Survey, config: string): boolean {
  const isBeside = (other: string) => platform.dirname(other) === platform.dirname(config);
  return [config, ...survey.configs.filter(isBeside)].some(
    (path) => path && importsHook(survey, path),
  );
}

/** Lists the configs that are not protected although the project relies on the hook. */
function findSuspects(survey: Survey): string[] {
  const { states, configs, teamCalls, isForeign, usesHook } = survey;
  const isAbove = (folder: string, config: string) => platform.within(folder, config) !== undefined;
  const hooked = configs.filter((config) => states.get(config)?.isOpen === false);
  return [...states].flatMap(([config, { isOpen, taken, error }]) => {
    if (!usesHook || (config && isForeign(config))) return [];
    if (error) return HOOK_ERROR.test(error) ? config : [];
    if (!isOpen || isMeantToBeHooked(survey, config)) return isOpen ? config : [];
    // A package may do without the hook on purpose, and use the wrapper command.
    if (
      teamCalls.some(
        ({ kind, directory }) => kind === "wrapped" && isAbove(directory, config || directory),
      )
    )
      return [];
    const hidesHook = hooked.some((other) => isAbove(platform.dirname(other), config));
    return taken || hidesHook ? config : [];
  });
}

/** `left` holds the configs that init leaves without the hook, each with the reason. */
export function checkConfigs(survey: Survey, left: ReadonlyMap<string, string>): Finding[] {
  const { name, top, states, configs, setup } = survey;
  return findSuspects(survey).flatMap((config): Finding | [] => {
    const { taken, error } = states.get(config)!;
    const reason = left.get(config);
    const isExcused = reason && !error && !isMeantToBeHooked(survey, config);
    if (isExcused || reason === NOT_SELECTED) return [];
    const effect = taken
      ? `takes ${platform.relative(top, taken.path)}, which is ignored`
      : "would not skip an ignored file";
    const where = config === NO_CONFIG ? "outside the reach of this config" : "under this config";
    const advice = setup.hook!.advice + (reason ? "" : ", or run `monoignore init`");
    // Files that have no config are reported on the first config, which fails to reach them.
    const path = config || configs[0]!;
    const text = readText(path)?.text ?? "";
    const place = setup.hook!.place.exec(text);
    return {
      code: "hook-hidden",
      source: platform.relative(top, path),
      line: lineAt(text, place ? place.index + place[0].length : 0),
      message: error
        ? `plain ${name} fails on the hook in this config: ${error}`
        : `${where}, plain ${name} ${effect}. ${advice}`,
    };
  });
}

function listUnasked({ name, top, states, observations, configs, isForeign }: Survey): string[] {
  const failing = [...states].flatMap(([config, { error }]) => {
    const isOwn = configs.includes(config) && !isForeign(config);
    return isOwn && error && !HOOK_ERROR.test(error) ? { path: config, cause: error } : [];
  });
  const missing = observations.flatMap(({ team, directory, install }) => {
    const path = team?.file ?? configs.find((config) => platform.dirname(config) === directory);
    return path && typeof install === "string" && !states.has(path) ? { path, cause: install } : [];
  });
  return mergeRemarks(
    [...failing, ...missing].map(({ path, cause }) => ({
      source: platform.relative(top, path),
      cause,
    })),
  ).map((line) => `could not ask ${name} about ${line}`);
}

const lineAt = (text: string, offset: number) =>
  text.slice(0, Math.max(offset, 0)).split("\n").length;

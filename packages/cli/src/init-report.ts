import { canImport } from "@monoignore/adapter";
import {
  describeRule,
  escapeControls,
  excludes,
  findRepeatedRules,
  findUnlockedRoots,
  groupBy,
  platform,
} from "@monoignore/core";
import {
  count,
  isExample,
  listSome,
  loadDiff,
  mergeRemarks,
  NOT_SELECTED,
  shorten,
  usesMonoignore,
  type InitResult,
  type ToolPlan,
} from "@monoignore/setup";

/** The report lists only this many items of each kind, so that it fits on one screen. */
const MOST = 6;

/** Builds the lines of init's report. Its first line says what the team gets wrong today. */
export function describeInit(result: InitResult, top: string, isDryRun: boolean): string[] {
  const { tools, buildLines, unresolved, edits } = result;
  const paragraphs = [
    describeToday(result, top),
    [
      ...tools.flatMap((tool) => describeTool(tool, isDryRun)),
      ...buildLines.map((line) => `CSharpier: ${line}`),
    ],
    describeCosts(tools, top, isDryRun),
    listEdits(edits, top, isDryRun),
    section(isDryRun ? "Would stay unprotected" : "Still unprotected", mergeRemarks(unresolved)),
  ];
  return paragraphs
    .filter((lines) => lines.length > 0)
    .flatMap((lines, index) => (index > 0 ? ["", ...lines] : lines));
}

function section(heading: string, items: readonly string[]): string[] {
  return items.length > 0 ? [`${heading}:`, ...items.map((item) => `  ${item}`)] : [];
}

function describeToday({ hasCommands, wrong, byHand, tools }: InitResult, top: string): string[] {
  const { size } = new Set(wrong.map(({ path }) => path));
  const describeCause = ({ rule }: (typeof wrong)[number]) =>
    excludes(rule)
      ? `is ignored by ${describeRule(rule)}, but not skipped`
      : "is not ignored, but skipped";
  // A few files get a line each, and many are grouped by the rule that matches them.
  const groups = groupBy(wrong, (file) => describeCause(file) + (size > MOST ? "" : file.path));
  const lines = [...groups.values()]
    .sort((a, b) => b.length - a.length)
    .map((group) => {
      const [first, ...others] = new Set(group.map(({ path }) => platform.relative(top, path)));
      const more = others.length > 0 ? ` (and ${others.length} more)` : "";
      const [label, ...otherLabels] = new Set(group.map((file) => file.label));
      const labels =
        label + (otherLabels[0] ? ` and ${count(otherLabels.length, "other command")}` : "");
      return `${first}${more} ${describeCause(group[0]!)} by ${labels}`;
    });

  const calls = tools.flatMap((tool) => tool.calls);
  const unsure = calls
    .filter(
      ({ team, install, facts }) =>
        team.kind === "unclear" || typeof install === "string" || facts.some(({ error }) => error),
    )
    .map(({ team }) => team.label);
  const who = hasCommands
    ? "Your scripts get"
    : "No script runs a formatter. Run by hand, yours get";
  const isInUse = tools.some(({ survey }) => usesMonoignore(survey));
  const isNeedless = hasCommands && unsure.length === 0 && !isInUse;
  const verdict = isNeedless ? ", so they do not need monoignore yet" : "";
  return [
    ...(lines.length > 0
      ? section(`${who} ${count(size, "file")} wrong today`, shorten(lines, MOST))
      : [`${who} no file wrong today${verdict}.`]),
    ...(unsure.length > 0
      ? [`init cannot tell which files these take: ${listSome([...new Set(unsure)], MOST)}.`]
      : []),
    ...(byHand > 0
      ? [`Only an editor or a typed command would reach ${count(byHand, "other ignored file")}.`]
      : []),
  ];
}

function describeTool(tool: ToolPlan, isDryRun: boolean): string[] {
  const { survey, gained, left, wrapped, flagged } = tool;
  const { title, name, top, states, configs, isForeign, invocation } = survey;
  const fromTop = (path: string) => platform.relative(top, path);
  // The files with no config count as one. The configs of fixtures and ignored folders do not.
  const isOwn = (config: string) =>
    !config ||
    (!isForeign(config) && (configs.includes(config) || !excludes(invocation.verdict(config))));
  const open = [...left].filter(([config]) => isOwn(config));
  const hooked = [...states.keys()].filter((config) => isOwn(config) && !left.has(config));
  const remarks = open
    .filter(([, reason]) => reason !== NOT_SELECTED)
    .map(([config, cause]) => ({
      source: config ? fromTop(config) : "files with no config",
      cause,
    }));
  const total = hooked.length + open.length;

  const install = survey.setup.locate(top);
  const isMissing = typeof install === "string" && total + survey.teamCalls.length === 0;
  if (isMissing && !survey.setup.builds) return [`${title}: ${install}.`];

  const listCalls = (calls: typeof wrapped, what: string) => {
    const labels = listSome([...new Set(calls.map(({ team }) => team.label))], MOST);
    return labels ? [`${title}: ${isDryRun ? "would put" : "put"} ${what} ${labels}.`] : [];
  };
  const tally = `${isDryRun && gained.size > 0 ? "would hook" : "hooked"} ${hooked.length} of ${count(total, "config")}`;
  return [
    ...(survey.setup.hook && total > 0
      ? [`${title}: ${tally}.${remarks.length > 0 ? " Left without the hook:" : ""}`]
      : []),
    ...shorten(mergeRemarks(remarks), MOST).map((line) => `  ${line}`),
    ...listCalls(wrapped, `\`monoignore\` before \`${name}\` in`),
    ...listCalls(flagged, `\`${flagged[0]?.flags.flagForNames}\` in`),
    ...(open.length + tool.unprotected.length === 0 ? offerDeletions(tool, isDryRun) : []),
  ];
}

/** Lines of nested ignore files can go only where the formatter always runs with monoignore. */
function offerDeletions({ survey, gained }: ToolPlan, isDryRun: boolean): string[] {
  const { title, top, usesHook, isForeign, invocation } = survey;
  if (!usesHook && gained.size === 0) return [];
  const { length } = findRepeatedRules(invocation)
    .filter(({ source }) => !isForeign(`${top}/${source}`) && !isExample(`${top}/${source}`, top))
    .flatMap(({ lines }) => lines);
  const offer = `${isDryRun ? "after init " : ""}you can delete ${count(length, "line")} of nested ignore files`;
  return length > 0 ? [`${title}: ${offer}, which \`monoignore doctor\` lists.`] : [];
}

function describeCosts(tools: readonly ToolPlan[], top: string, isDryRun: boolean): string[] {
  const dependents = tools.filter(({ gained, wrapped }) => gained.size + wrapped.length > 0);
  if (dependents.length === 0) return [];
  const titles = listSome(
    dependents.map(({ survey }) => survey.title),
    MOST,
  );
  // If the `subprojects` setting is a list, the user has already chosen these folders.
  const unlocked = dependents
    .filter(({ survey }) => !Array.isArray(survey.invocation.settings.subprojects))
    .flatMap(({ survey }) => findUnlockedRoots(survey.invocation))
    .map((folder) => platform.relative(top, folder));
  const folders = [...new Set(unlocked)].sort().join(", ");
  return [
    `The cost: monoignore ${isDryRun ? "would have" : "now has"} to be installed wherever ${titles} ${dependents.length > 1 ? "run" : "runs"}.`,
    "That includes an install of just one package, an image build, and a CI job that installs nothing.",
    ...dependents.flatMap(
      ({ survey, gained }) => (gained.size > 0 && survey.setup.hook!.sideEffect) || [],
    ),
    ...section(
      "These folders are ignored, but a formatter that starts inside one still formats it",
      folders ? [folders, 'To prevent that, put "subprojects": "none" in .monoignorerc.json.'] : [],
    ),
  ];
}

function listEdits(edits: InitResult["edits"], top: string, isDryRun: boolean): string[] {
  if (edits.length === 0) return ["Nothing changes for your team, since init has no file to edit."];
  const list = (done: string, verb: string, test: (edit: (typeof edits)[number]) => unknown) => {
    const names = edits.filter(test).map(({ path }) => platform.relative(top, path));
    return names.length > 0
      ? `${isDryRun ? `Would ${verb}` : done}: ${listSome(names.sort(), MOST)}`
      : [];
  };
  const lines = [
    list("Created", "create", ({ original }) => !original),
    list("Edited", "edit", ({ original, content }) => original && content !== undefined),
    list("Removed", "remove", ({ content }) => content === undefined),
  ].flat();
  const install = canImport("monoignore", top) ? "" : "install monoignore at the root and ";
  return isDryRun ? [...lines, `To go ahead, ${install}run init.`] : lines;
}

/** Returns the edits as a unified diff, in which only tabs and line ends are left unescaped. */
export function describeDiff({ edits }: InitResult, top: string): string {
  const { createTwoFilesPatch, FILE_HEADERS_ONLY: headerOptions } = loadDiff();
  const patches = edits.map(({ path, original, content }) => {
    const name = platform.relative(top, path);
    const from = original ? `a/${name}` : "/dev/null";
    const to = content === undefined ? "/dev/null" : `b/${name}`;
    const [before, after] = [String(original ?? ""), String(content ?? "")];
    return createTwoFilesPatch(from, to, before, after, undefined, undefined, {
      context: 3,
      headerOptions,
    });
  });
  return patches
    .join("")
    .replace(/^(?=.)/, "\n")
    .replace(/[^\t\r\n]+|\r(?!\n)/g, escapeControls);
}

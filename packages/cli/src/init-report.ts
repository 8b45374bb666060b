import { canImport, type InitReport, type ReportSection } from "@monoignore/adapter";
import {
  findRepeatedRules,
  findUnlockedRoots,
  groupBy,
  platform,
  readText,
} from "@monoignore/core";
import { count, listSome, type ChangedFile, type InitTool } from "@monoignore/setup";

const MOST_FILES_NAMED = 6;

/**
 * For Turborepo and Nx, this lists the config files, and the cache inputs that init advises so that
 * a changed ignore file reruns a task.
 */
const CACHE_INPUTS = [
  {
    files: ["turbo.json", "turbo.jsonc"],
    inputs: [
      "$TURBO_DEFAULT$",
      "../.*ignore",
      "$TURBO_ROOT$/.*ignore",
      "$TURBO_ROOT$/.monoignorerc*",
    ],
  },
  {
    files: ["nx.json"],
    inputs: ["{workspaceRoot}/**/.*ignore", "{workspaceRoot}/.monoignorerc*"],
  },
];

interface InitResult {
  /** This holds one report for each formatter, in the order in which init set them up. */
  readonly reports: readonly InitReport[];
  readonly files: readonly ChangedFile[];
}

/**
 * Builds the lines of init's report: a paragraph for each tool, then the drawbacks of depending on
 * monoignore, and last the changed files.
 */
export function describeInit(
  tools: readonly InitTool[],
  { reports, files }: InitResult,
  isDryRun: boolean,
): string[] {
  const top = tools[0]!.invocation.top.path;
  const dependents = tools.filter((_, index) => reports[index]!.needsInstall);
  const advice = [
    listProblems(files, top),
    ...listCacheInputs(top),
    listUnlockedFolders(tools, top),
  ];
  const paragraphs = [
    ...reports.map((report, index) => describeTool(tools[index]!, report)),
    [
      ...describeDependence(dependents, isDryRun),
      ...reports.flatMap(({ costs = [] }) => costs),
      ...advice.flatMap(describeSection),
    ],
    [
      ...listFiles(files, top, isDryRun),
      ...(isDryRun && dependents.length > 0 ? [describeNextStep(top)] : []),
    ],
  ];
  return paragraphs
    .filter((lines) => lines.length > 0)
    .flatMap((lines, index) => (index > 0 ? ["", ...lines] : lines));
}

function describeTool(tool: InitTool, report: InitReport): string[] {
  const { effects = [], changes = [], steps, sections = [] } = report;
  return [
    ...effects,
    ...changes.flatMap(describeSection),
    ...describeRepeatedRules(tool),
    ...steps.map((step) => `${tool.invocation.settings.profile.name}: ${step}`),
    ...sections.flatMap(describeSection),
  ];
}

function describeSection({ heading, items }: ReportSection): string[] {
  return items.length > 0 ? [`${heading}:`, ...items.map((item) => `  ${item}`)] : [];
}

function describeRepeatedRules({ title, invocation }: InitTool): string[] {
  const repeated = findRepeatedRules(invocation);
  const { length } = repeated.flatMap(({ lines }) => lines);
  if (length === 0) return [];
  const wholeFiles = repeated.filter(({ isWholeFile }) => isWholeFile).map(({ source }) => source);
  return [
    `Where ${title} runs with monoignore, you can delete ${count(length, "line")} of nested ignore files; \`monoignore doctor\` lists them.`,
    ...(wholeFiles.length > 0 ? [`That includes all of ${listSome(wholeFiles, 4)}.`] : []),
  ];
}

function describeDependence(tools: readonly InitTool[], isDryRun: boolean): string[] {
  if (tools.length === 0) return [];
  const titles = listSome(tools.map(({ title }) => title));
  return [
    `The cost: monoignore ${isDryRun ? "would have" : "now has"} to be installed wherever ${titles} ${tools.length > 1 ? "run" : "runs"}.`,
    "That includes an install of just one package, an image build, and a CI job that installs nothing.",
  ];
}

function describeNextStep(top: string): string {
  const install = canImport("monoignore", top) ? "" : "install monoignore at the root and ";
  return `To go ahead, ${install}run init. It skips any edit that would fail your format check or lint.`;
}

/**
 * Advises adding the ignore files to the cache inputs of Turborepo or Nx. These hash only a
 * package's own files, so they would miss a change to an ignore file above it.
 */
function listCacheInputs(top: string): ReportSection[] {
  return CACHE_INPUTS.flatMap(({ files, inputs }) =>
    files.flatMap((file) => {
      const text = readText(platform.resolve(top, file))?.text;
      if (text === undefined || text.includes(".*ignore")) return [];
      return {
        heading: `In ${file}, add these "inputs" to format and lint tasks, or the cache may replay a stale pass`,
        items: [inputs.map((input) => `"${input}"`).join(", ")],
      };
    }),
  );
}

function listProblems(files: readonly ChangedFile[], top: string): ReportSection {
  const all = files.flatMap(({ path, problems }) =>
    problems.map((problem) => ({ path: platform.relative(top, path), problem })),
  );
  return {
    heading: "Your own checks may fail on what init wrote. Fix these by hand",
    items: [...groupBy(all, ({ problem }) => problem)].map(
      ([problem, group]) => `${listSome(group.map(({ path }) => path))}: ${problem}`,
    ),
  };
}

function listUnlockedFolders(tools: readonly InitTool[], top: string): ReportSection {
  // If the `subprojects` setting is a list, the user has already chosen these folders.
  const folders = tools
    .filter(({ invocation }) => !Array.isArray(invocation.settings.subprojects))
    .flatMap(({ invocation }) => findUnlockedRoots(invocation));
  const names = [...new Set(folders)].map((folder) => platform.relative(top, folder));
  const advice = 'To prevent that, put "subprojects": "none" in .monoignorerc.json.';
  return {
    heading:
      "The folders below are ignored, but are still formatted if you run the formatter inside them",
    items: names.length > 0 ? [names.sort().join(", "), advice] : [],
  };
}

function listFiles(files: readonly ChangedFile[], top: string, isDryRun: boolean): string[] {
  if (files.length === 0) return ["Nothing changes for your team, since init has no file to edit."];
  const headings = isDryRun
    ? { created: "Would create", edited: "Would edit", removed: "Would remove" }
    : { created: "Created", edited: "Edited", removed: "Removed" };
  return Object.entries(headings).flatMap(([kind, heading]) => {
    const paths = files.filter(({ change }) => change === kind).map(({ path }) => path);
    const names = [...new Set(paths)].sort().map((path) => platform.relative(top, path));
    return names.length > 0 ? `${heading}: ${listSome(names, MOST_FILES_NAMED)}` : [];
  });
}

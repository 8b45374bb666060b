import type {
  InitContext,
  InitReport,
  ReportSection,
  Setup,
  SetupCheck,
} from "@monoignore/adapter";
import {
  describeRule,
  excludes,
  groupBy,
  platform,
  type Finding,
  type Invocation,
} from "@monoignore/core";
import {
  count,
  findFiles,
  findManifests,
  listSome,
  mergeRemarks,
  offerPrefix,
  shorten,
} from "@monoignore/setup";
import { skipsByItself, USUAL_ENDING } from "../csharpier-profile";
import { isTooOld } from "../locate";
import { evaluateProjects, type Project } from "../msbuild/projects";
import { createStockFilter } from "../stock-ignore";
import {
  chooseSharedFile,
  commandToType,
  findInstallation,
  hasImport,
  importOfRoute,
  isOnScriptPath,
  listOpenImports,
  planRoutes,
  rejectForeignRouteFile,
  routeFileIn,
  type RoutePlan,
} from "./plan-builds";
import { review } from "./review-targets";
import { describeSupport, findOtherToolVersion, survey, type Survey, type ToolAt } from "./survey";

export const setup: Setup = { init, check, review };

async function check(invocation: Invocation): Promise<SetupCheck> {
  const surveyed = await survey(invocation);
  const { projects, doubtful, toolAt } = surveyed;
  const remarks = doubtful.map((project) => ({
    source: platform.relative(invocation.top.path, project.path),
    cause: describeFault(project),
  }));
  return {
    findings: checkProjects(projects, planRoutes(projects, invocation), toolAt, invocation),
    support: describeSupport(surveyed, invocation.cwd),
    unasked: mergeRemarks(remarks, (sources, cause) => `${sources}: ${cause}`),
  };
}

/**
 * Returns doctor's findings for projects whose build does not run CSharpier through monoignore, or
 * has the wrong version of it.
 */
export function checkProjects(
  projects: readonly Project[],
  { obstacles }: RoutePlan,
  toolAt: ToolAt,
  invocation: Invocation,
): Finding[] {
  return projects.flatMap((project) => {
    const place = { source: platform.relative(invocation.top.path, project.path), line: 1 };
    const obstacle = obstacles.get(project);
    const messages = {
      "build-version": describeVersion(project, toolAt),
      "build-unrouted": describeUnrouted(project, obstacle, invocation),
      "build-unchecked": project.fault && describeFault(project),
    };
    return Object.entries(messages).flatMap(([code, message]) =>
      message ? { ...place, code, message } : [],
    );
  });
}

export const describeFault = ({ fault }: Project) =>
  `MSBuild could not say whether the build goes through monoignore: ${fault}`;

function describeVersion(project: Project, toolAt: ToolAt): string | undefined {
  const name = `CSharpier.MsBuild ${project.version}`;
  if (isTooOld(project.version))
    return `${name} is too old for monoignore, so its build formats ignored files. Update it to 1.0 or later`;
  const other = findOtherToolVersion(project, toolAt);
  return (
    other &&
    `${name} differs from the CSharpier tool, ${other}, which may refuse to run or format otherwise. Give both one version`
  );
}

function describeUnrouted(project: Project, obstacle: string | undefined, invocation: Invocation) {
  if (isTooOld(project.version)) {
    if (listOpenImports(project, invocation.top.path).length === 0) return undefined;
    const advice = obstacle ?? `Run: ${commandToType(invocation.cwd)} init`;
    return `The import of monoignore.targets fails a build with so old a package. ${advice}`;
  }
  if (project.route === "unknown") return obstacle;
  if (project.route !== "stock") return undefined;
  return `CSharpier.MsBuild formats without monoignore. ${obstacle ?? adviseOn(project, invocation)}`;
}

function adviseOn(project: Project, { cwd, top: { path: top } }: Invocation): string {
  if (project.imports(routeFileIn(top)))
    return "The project imports monoignore.targets, but another CSharpier target prevails. Import it last";
  const shared = chooseSharedFile(project, top);
  if (!hasImport(shared)) return `Run: ${commandToType(cwd)} init`;
  return `The project does not import ${platform.relative(top, shared)}. End it with: ${importOfRoute(project.path, top)}`;
}

const isRouted = ({ route, version }: Project) => route === "monoignore" && !isTooOld(version);

export async function init(context: InitContext): Promise<InitReport> {
  const { invocation, isDryRun, review, apply, showProgress } = context;
  const surveyed = await survey(invocation, showProgress);
  const { projects, toolAt } = surveyed;
  const plan = planRoutes(projects, invocation, isDryRun);
  if (plan.edits.length > 0) rejectForeignRouteFile(invocation.top.path);
  // A dry run skips the review, because that only formats these files and would have to start .NET.
  apply(isDryRun ? plan.edits : await review(plan.edits));

  const served = isDryRun
    ? plan.served.map(assumeRouted)
    : await evaluateProjects(plan.served, showProgress);
  const after = [...projects.filter((project) => !plan.served.includes(project)), ...served];
  const gained = served.filter(({ route }) => route !== "stock");
  const tally = `MSBuild ${isDryRun ? "would route" : "routes"} CSharpier.MsBuild through monoignore in ${after.filter(isRouted).length} of ${after.length} projects`;
  const isServed = (folder: string) => isOnScriptPath(folder) && runsAsItIs(surveyed, folder);
  return {
    effects: describeEffects(gained, context),
    changes: describeBuildChanges(gained, invocation, isDryRun),
    steps: [
      ...describeSupport(surveyed, invocation.cwd),
      ...(after.length > 0 ? [tally] : []),
      ...mergeFindings(checkProjects(after, plan, toolAt, invocation)),
      ...offerCommands(surveyed, invocation),
    ],
    sections: [offerPrefix(invocation, findManifests(invocation), isServed)],
  };
}

function assumeRouted(project: Project): Project {
  return project.route === "stock" ? { ...project, route: "monoignore" } : project;
}

function describeEffects(gained: readonly Project[], { invocation, isDryRun }: InitContext) {
  if (gained.length === 0) return [];
  const need = findInstallation(invocation.cwd, invocation.top.path)?.need ?? "monoignore";
  return [
    `Building ${count(gained.length, "project")} ${isDryRun ? "would run" : "now runs"} CSharpier through monoignore, so every clone and CI job needs Node.js and ${need} first, or CSharpier_Bypass=true.`,
  ];
}

function mergeFindings(findings: readonly Finding[]): string[] {
  return [...groupBy(findings, ({ message }) => message)].map(
    ([message, group]) => `${listSome(group.map(({ source }) => source))}: ${message}`,
  );
}

const projectsIn = ({ projects }: Survey, folder: string) =>
  projects.filter(({ path }) => platform.within(folder, path));

/**
 * Tells whether the CSharpier tool is installed for this folder, in the same version as the
 * CSharpier.MsBuild of the projects below it.
 */
function hasFittingTool(surveyed: Survey, folder: string): boolean {
  const tool = surveyed.toolAt(folder);
  const differs = (project: Project) => findOtherToolVersion(project, () => tool);
  return "version" in tool && !projectsIn(surveyed, folder).some(differs);
}

/**
 * Tells whether CSharpier runs in this folder without `--no-msbuild-check`. It compares its version
 * with the literal text in each project, and so refuses even a property such as `$(Version)`.
 */
function runsAsItIs(surveyed: Survey, folder: string): boolean {
  const isIndirect = projectsIn(surveyed, folder).some((each) => each.isVersionIndirect);
  return hasFittingTool(surveyed, folder) && !isIndirect;
}

function offerCommands(surveyed: Survey, { cwd }: Invocation): string[] {
  if (!("version" in surveyed.toolAt(cwd))) {
    const [version, ...others] = new Set(surveyed.projects.map((project) => project.version));
    const isShared = version && others.length === 0 && !isTooOld(version);
    const which = isShared ? `at ${version}, like the package` : "1.0 or later";
    const purpose = "to format C# on the command line or in an editor";
    return [`${purpose}, install CSharpier's .NET tool, ${which}`];
  }
  if (!hasFittingTool(surveyed, cwd)) return [];
  const command = commandToType(cwd);
  const flag = runsAsItIs(surveyed, cwd) ? "" : " --no-msbuild-check";
  return [
    `on the command line, run: ${command} csharpier format .${flag}`,
    `to format on save, run: ${command} csharpier-launcher .csharpier-launcher`,
  ];
}

const NEVER_ENTERED = /(^|\/)(node_modules|bin|obj)(\/|$)/;
const MOST_RULES = 5;

/**
 * Lists, for init's report, the files that a build of these projects starts or stops formatting
 * once it runs CSharpier through monoignore.
 */
function describeBuildChanges(
  projects: readonly Project[],
  invocation: Invocation,
  isDryRun: boolean,
): ReportSection[] {
  if (projects.length === 0) return [];
  const folders = projects.map(({ path }) => platform.dirname(path));
  const isSkippedByStock = createStockFilter();
  const differing = [...findFiles(invocation, (folder) => !NEVER_ENTERED.test(folder))].filter(
    ({ name, path, absolute, rule }) =>
      USUAL_ENDING.test(name) &&
      !skipsByItself(name) &&
      !NEVER_ENTERED.test(path) &&
      folders.some((folder) => platform.within(folder, absolute)) &&
      excludes(rule) !== isSkippedByStock(absolute),
  );

  const list = (heading: string, isProtected: boolean): ReportSection => {
    const files = differing.filter(({ rule }) => excludes(rule) === isProtected);
    const byRule = groupBy(files, ({ rule }) => (rule ? `  by ${describeRule(rule)}` : ""));
    const lines = [...byRule].map(([reason, group]) => {
      const paths = group.map(({ absolute }) => platform.relative(invocation.cwd, absolute));
      return listSome(paths) + reason;
    });
    return { heading: `${heading} (${files.length})`, items: shorten(lines, MOST_RULES) };
  };
  const tense = isDryRun ? "would be" : "are now";
  return [
    list(`A build formatted these files, which ${tense} skipped`, true),
    list(`A build skipped these files, which ${tense} formatted`, false),
  ];
}

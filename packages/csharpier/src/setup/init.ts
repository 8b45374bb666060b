import type { InitContext, InitReport } from "@monoignore/adapter";
import { platform, type Finding, type Invocation } from "@monoignore/core";
import { count, findManifests, groupBy, listSome, offerPrefix } from "@monoignore/setup";
import { evaluateProjects, type Project } from "../msbuild/evaluate";
import { isTooOld } from "../versions";
import { describeBuildChanges } from "./differences";
import { rejectForeignRouteFile } from "./edits";
import { checkProjects } from "./findings";
import { commandToType, findInstallation, isOnScriptPath } from "./installation";
import { planRoutes } from "./plan";
import { describeSupport } from "./support";
import { findOtherToolVersion, survey, type Survey } from "./survey";

const isRouted = ({ route, version }: Project) => route === "monoignore" && !isTooOld(version);

export async function init(context: InitContext): Promise<InitReport> {
  const { invocation, isDryRun, apply, showProgress } = context;
  const surveyed = await survey(invocation, showProgress);
  const { projects, toolAt } = surveyed;
  const plan = planRoutes(projects, invocation);
  if (plan.edits.length > 0) rejectForeignRouteFile(invocation.top.path);
  await apply([plan.edits]);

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

/** Whether there is a tool for this folder, of the version that the projects below it have. */
function hasFittingTool(surveyed: Survey, folder: string): boolean {
  const tool = surveyed.toolAt(folder);
  const differs = (project: Project) => findOtherToolVersion(project, () => tool);
  return "version" in tool && !projectsIn(surveyed, folder).some(differs);
}

/** CSharpier compares its version with the project's text, and so refuses even `$(Version)`. */
function runsAsItIs(surveyed: Survey, folder: string): boolean {
  const isIndirect = projectsIn(surveyed, folder).some((each) => each.isVersionIndirect);
  return hasFittingTool(surveyed, folder) && !isIndirect;
}

function offerCommands(surveyed: Survey, { cwd }: Invocation): string[] {
  if (!("version" in surveyed.toolAt(cwd))) {
    const [version, ...others] = new Set(surveyed.projects.map((project) => project.version));
    const isShared = version && others.length === 0 && !isTooOld(version);
    const which = isShared ? `at ${version}, like the package` : "1.0 or later";
    return [`the command line and editors need the CSharpier tool, ${which}`];
  }
  if (!hasFittingTool(surveyed, cwd)) return [];
  const command = commandToType(cwd);
  const flag = runsAsItIs(surveyed, cwd) ? "" : " --no-msbuild-check";
  return [
    `on the command line, run: ${command} csharpier format .${flag}`,
    `to format on save, run: ${command} csharpier-launcher .csharpier-launcher`,
  ];
}

import type { BuildContext, BuildEdits } from "@monoignore/adapter";
import { excludes, platform, type Finding, type Invocation } from "@monoignore/core";
import { count, findFiles } from "@monoignore/setup";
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
  planRoutes,
  rejectForeignRouteFile,
  routeFileIn,
  type RoutePlan,
} from "./plan-builds";
import { findOtherToolVersion, findToolFolder, survey, toolAt } from "./survey";

export async function checkBuilds(invocation: Invocation): Promise<Finding[]> {
  const projects = await survey(invocation);
  return checkProjects(projects, planRoutes(projects, invocation), invocation);
}

/**
 * Returns doctor's findings for projects whose build does not run CSharpier through monoignore, or
 * has the wrong version of it.
 */
function checkProjects(
  projects: readonly Project[],
  { obstacles }: RoutePlan,
  invocation: Invocation,
): Finding[] {
  return projects.flatMap((project) => {
    const place = { source: platform.relative(invocation.top.path, project.path), line: 1 };
    const obstacle = obstacles.get(project);
    const messages = {
      "build-version": describeVersion(project),
      "build-unrouted": describeUnrouted(project, obstacle, invocation),
      "build-unchecked":
        project.fault &&
        `MSBuild could not say whether the build goes through monoignore: ${project.fault}`,
    };
    return Object.entries(messages).flatMap(([code, message]) =>
      message ? { ...place, code, message } : [],
    );
  });
}

function describeVersion(project: Project): string | undefined {
  const name = `CSharpier.MsBuild ${project.version}`;
  if (isTooOld(project.version))
    return `${name} is too old for monoignore, so its build formats ignored files. Update it to 1.0 or later`;
  const other = findOtherToolVersion(project);
  return (
    other &&
    `${name} differs from the CSharpier tool, ${other}, which may refuse to run or format otherwise. Give both one version`
  );
}

function describeUnrouted(project: Project, obstacle: string | undefined, invocation: Invocation) {
  if (isTooOld(project.version)) return undefined;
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

export async function planBuilds(
  invocation: Invocation,
  context: BuildContext,
): Promise<BuildEdits> {
  const { isDryRun, isSelected, showProgress } = context;
  const { cwd, top } = invocation;
  const projects = (await survey(invocation, showProgress)).filter(({ path }) => isSelected(path));
  const plan = planRoutes(projects, invocation, isDryRun);
  if (plan.edits.length > 0) rejectForeignRouteFile(top.path);

  async function conclude() {
    const served = isDryRun
      ? plan.served.map(assumeRouted)
      : await evaluateProjects(
          plan.served.map(({ path }) => path),
          showProgress,
        );
    const after = [...projects.filter((project) => !plan.served.includes(project)), ...served];
    const need = findInstallation(cwd, top.path)?.need ?? "monoignore";
    const lines = [
      after.length > 0 &&
        `the build ${isDryRun ? "would go" : "goes"} through monoignore in ${after.filter(isRouted).length} of ${count(after.length, "project")}.`,
      served.length > 0 &&
        `a build then needs Node.js and ${need} in every clone and CI job, or CSharpier_Bypass=true.`,
      offerCommand(projects, cwd),
    ];
    return {
      lines: lines.filter((line) => typeof line === "string"),
      findings: checkProjects(after, plan, invocation),
    };
  }
  return { edits: plan.edits, wrong: findWrongFiles(plan.served, invocation), conclude };
}

function assumeRouted(project: Project): Project {
  return project.route === "stock" ? { ...project, route: "monoignore" } : project;
}

/** Offers the wrapper command, if the CSharpier tool is installed and would agree to run. */
function offerCommand(projects: readonly Project[], cwd: string): string | undefined {
  const folder = findToolFolder(cwd);
  if (typeof toolAt(folder) === "string" || projects.some(findOtherToolVersion)) return undefined;
  const where = folder === cwd ? "" : ` in ${platform.relative(cwd, folder)}`;
  return `on the command line${where}, run: ${commandToType(folder)} csharpier format .`;
}

const NEVER_ENTERED = /(^|\/)(node_modules|bin|obj)(\/|$)/;

/** Lists the files that a build of these projects treats differently without monoignore. */
function findWrongFiles(projects: readonly Project[], invocation: Invocation) {
  if (projects.length === 0) return [];
  const folders = projects.map(({ path }) => platform.dirname(path));
  const isSkippedByStock = createStockFilter();
  return [...findFiles(invocation, undefined, (folder) => !NEVER_ENTERED.test(folder))]
    .filter(
      ({ name, path, absolute, rule }) =>
        USUAL_ENDING.test(name) &&
        !skipsByItself(name) &&
        !NEVER_ENTERED.test(path) &&
        folders.some((folder) => platform.within(folder, absolute)) &&
        excludes(rule) !== isSkippedByStock(absolute),
    )
    .map(({ absolute, rule }) => ({ path: absolute, rule }));
}

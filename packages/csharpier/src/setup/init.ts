import type { Edit, InitContext, InitReport } from "@monoignore/adapter";
import { isFile, platform } from "@monoignore/core";
import { findManifests, offerPrefix } from "@monoignore/setup";
import { evaluateProjects, type Project } from "../msbuild/evaluate";
import { findCandidates } from "../msbuild/projects";
import { chooseSharedFile, hasImport, importOfRoute, planImport, planRouteFile } from "./edits";
import { findUnrouted } from "./findings";
import { commandToType, findInstallation } from "./installation";

export async function init(context: InitContext): Promise<InitReport> {
  const projects = await evaluateProjects(findCandidates(context.invocation));
  const users = projects.filter(
    ({ route, isLikely }) => route !== "none" && (route !== "unknown" || isLikely),
  );
  const steps = users.length > 0 ? await routeBuilds(users, context) : [];
  const command = commandToType(context.invocation.cwd);
  const hints = [
    `on the command line, run: ${command} csharpier format .`,
    `to format on save, run: ${command} csharpier-launcher .csharpier-launcher`,
  ];
  return {
    steps: [...steps, ...hints],
    sections: [offerPrefix(context.invocation, findManifests(context.invocation), () => true)],
  };
}

async function routeBuilds(projects: readonly Project[], context: InitContext): Promise<string[]> {
  const top = context.invocation.top.path;
  const installation = findInstallation(context.invocation.cwd, top);
  const routed = projects.filter(({ route }) => route === "monoignore");
  const others = projects.filter(({ route }) => route !== "monoignore");
  const sharedFiles = new Set(others.map((project) => chooseSharedFile(project, top)));
  const lacking = [...sharedFiles].filter((file) => !hasImport(file));
  const edits = [
    ...planRouteFile(top, installation),
    ...lacking.flatMap((file) => planImport(file, top)),
  ];

  const steps = edits.map((edit) => describeEdit(edit, top, context.isDryRun));
  for (const file of lacking.filter((file) => !edits.some(({ path }) => path === file)))
    steps.push(
      `${platform.relative(top, file)} needs an edit by hand. Add: ${importOfRoute(file, top)}`,
    );
  if (installation.install) steps.push(`the build needs monoignore. Run: ${installation.install}`);
  await context.apply([edits]);
  if (context.isDryRun && edits.length > 0) return steps;
  const after = edits.length > 0 ? await evaluateProjects(others) : others;
  return [...steps, ...describeRoutes([...routed, ...after], top)];
}

function describeEdit({ path }: Edit, top: string, isDryRun: boolean): string {
  const verb = isFile(path) ? "update" : "create";
  return `${isDryRun ? `would ${verb}` : `${verb}d`} ${platform.relative(top, path)}`;
}

function describeRoutes(projects: readonly Project[], top: string): string[] {
  const count = projects.filter(({ route }) => route === "monoignore").length;
  return [
    `MSBuild routes CSharpier.MsBuild through monoignore in ${count} of ${projects.length} projects`,
    ...findUnrouted(projects, top).map(({ source, message }) => `${source}: ${message}`),
  ];
}

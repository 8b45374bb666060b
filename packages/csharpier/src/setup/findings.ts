import { platform, type Finding, type Invocation } from "@monoignore/core";
import type { Project } from "../msbuild/evaluate";
import { isTooOld } from "../versions";
import { chooseSharedFile, hasImport, importOfRoute, listOpenImports, routeFileIn } from "./edits";
import { commandToType } from "./installation";
import type { RoutePlan } from "./plan";
import { findOtherToolVersion, type ToolAt } from "./survey";

/** The findings for builds that were not seen to go through monoignore, or have the wrong version. */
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
    return `${name} is too old for monoignore, so its build gets no verdicts. Update it to 1.0 or later`;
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

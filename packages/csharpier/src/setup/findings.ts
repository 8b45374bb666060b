import { platform, type Finding } from "@monoignore/core";
import type { Project } from "../msbuild/evaluate";
import { chooseSharedFile, hasImport, importOfRoute, routeFileIn } from "./edits";
import { commandToType } from "./installation";

/** A finding for each project whose build was not seen to go through monoignore. */
export function findUnrouted(projects: readonly Project[], top: string): Finding[] {
  return projects.flatMap((project) => {
    const place = { source: platform.relative(top, project.path), line: 1 };
    if (project.route === "stock") {
      const message = `CSharpier.MsBuild formats this project without monoignore. ${adviseOn(project, top)}`;
      return { ...place, code: "build-unrouted", message };
    }
    if (project.route !== "unknown" || !project.isLikely) return [];
    const message = `MSBuild could not say whether this project's build goes through monoignore: ${project.fault}`;
    return { ...place, code: "build-unchecked", message };
  });
}

function adviseOn(project: Project, top: string): string {
  if (project.imports(routeFileIn(top)))
    return "It imports monoignore.targets, but another CSharpier target prevails. Import it last";
  const shared = chooseSharedFile(project, top);
  if (!hasImport(shared)) return `Run: ${commandToType(top)} init`;
  return `It does not import ${platform.relative(top, shared)}. End it with: ${importOfRoute(project.path, top)}`;
}

import { MonoignoreError, platform, type Invocation } from "@monoignore/core";
import { listSome } from "@monoignore/setup";
import { isNewerThanKnown, isTooOld, locateCsharpier, type Csharpier } from "../locate";
import { evaluateProjects, findCandidates, type Project } from "../msbuild/projects";
import { findPinnedTool } from "../tool-manifest";

/**
 * Finds the CSharpier tool that would run in a folder, or returns the error that says why there is
 * none.
 */
export type ToolAt = (folder: string) => Csharpier | MonoignoreError;

export interface Survey {
  /** The projects that have CSharpier.MsBuild, or probably do. */
  readonly projects: readonly Project[];
  /**
   * The projects that MSBuild cannot load, and that may get the package through another project.
   */
  readonly doubtful: readonly Project[];
  readonly toolAt: ToolAt;
}

const surveys = new WeakMap<Invocation, Promise<Survey>>();

/**
 * Asks MSBuild about the projects as they are before any edit. The result is cached, since each
 * answer costs a start of .NET.
 */
export function survey(invocation: Invocation, showProgress?: (activity: string) => void) {
  if (!surveys.has(invocation)) {
    const evaluated = evaluateProjects(findCandidates(invocation), showProgress);
    surveys.set(invocation, evaluated.then(sortOut));
  }
  return surveys.get(invocation)!;
}

function sortOut(all: readonly Project[]): Survey {
  const isDoubtful = ({ route, isLikely }: Project) => route === "unknown" && !isLikely;
  return {
    projects: all.filter((project) => project.route !== "none" && !isDoubtful(project)),
    doubtful: all.filter(isDoubtful),
    toolAt: createToolFinder(),
  };
}

function createToolFinder(): ToolAt {
  const byManifest = new Map<string | undefined, ReturnType<ToolAt>>();
  return (folder) => {
    const key = findPinnedTool("csharpier", folder)?.directory;
    try {
      if (!byManifest.has(key)) byManifest.set(key, locateCsharpier(folder));
    } catch (error) {
      if (!(error instanceof MonoignoreError)) throw error;
      byManifest.set(key, error);
    }
    return byManifest.get(key)!;
  };
}

/**
 * Returns the version of the CSharpier tool for a project, but only if it differs from the
 * project's CSharpier.MsBuild.
 */
export function findOtherToolVersion({ path, version }: Project, toolAt: ToolAt) {
  const tool = version === undefined ? undefined : toolAt(platform.dirname(path));
  return tool && "version" in tool && tool.version !== version ? tool.version : undefined;
}

/**
 * Returns lines for init and doctor that say which features work with the installed CSharpier tool,
 * and with each version of CSharpier.MsBuild.
 */
export function describeSupport({ projects, toolAt }: Survey, cwd: string): string[] {
  const tool = toolAt(cwd);
  const versions = new Set(projects.flatMap(({ version }) => version ?? []));
  const served = [...versions].filter((version) => !isTooOld(version));
  const lines = [];
  if ("version" in tool) {
    const limit = isNewerThanKnown(tool.version)
      ? ", with the commands and options of 1.4 only"
      : "";
    lines.push(`${tool.version} can be used with \`monoignore csharpier\` and in editors${limit}`);
  } else if (tool.message.includes("too old")) {
    lines.push(`cannot be used: ${tool.message}`);
  }
  if (served.length > 0)
    lines.push(`${listSome(served)} in CSharpier.MsBuild can be run through monoignore in a build`);
  return lines;
}

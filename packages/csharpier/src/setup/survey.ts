import { MonoignoreError, platform, type Invocation } from "@monoignore/core";
import { locateCsharpier, type Csharpier } from "../locate";
import { evaluateProjects, type Project } from "../msbuild/evaluate";
import { findCandidates } from "../msbuild/projects";
import { findPinnedTool } from "../tool-manifest";

/** The CSharpier tool that serves a folder, or why none does. */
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

/** The repository before any edit. It is made once, since each answer costs a start of .NET. */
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

/** The version of the tool that serves the project, if its package has another. */
export function findOtherToolVersion({ path, version }: Project, toolAt: ToolAt) {
  const tool = version === undefined ? undefined : toolAt(platform.dirname(path));
  return tool && "version" in tool && tool.version !== version ? tool.version : undefined;
}

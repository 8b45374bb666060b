import { memoize, MonoignoreError, platform, type Invocation } from "@monoignore/core";
import { findOnPath, locateCsharpier, type Csharpier } from "../locate";
import { evaluateProjects, findCandidates, type Project } from "../msbuild/projects";
import { findPinnedBelow, findPinnedTool } from "../tool-manifest";

const surveys = new WeakMap<Invocation, Promise<Project[]>>();

/**
 * Lists the projects that have CSharpier.MsBuild, or may have it, as they are before any edit. The
 * result is cached, since each answer costs a start of .NET.
 */
export async function survey(invocation: Invocation, showProgress?: (activity: string) => void) {
  if (!surveys.has(invocation))
    surveys.set(invocation, evaluateProjects(findCandidates(invocation), showProgress));
  return (await surveys.get(invocation)!).filter(({ route }) => route !== "none");
}

const toolOfManifest = memoize((folder: string | undefined) => {
  try {
    return folder === undefined ? findOnPath(platform.resolve(".")) : locateCsharpier(folder);
  } catch (error) {
    if (!(error instanceof MonoignoreError)) throw error;
    return error.message;
  }
});

/** Finds the CSharpier tool that would run in a folder. A string says why there is none. */
export const toolAt = (folder: string): Csharpier | string =>
  toolOfManifest(findPinnedTool("csharpier", folder)?.directory);

/** Returns `cwd`, or the folder of a tool manifest below it if only that one lists CSharpier. */
export function findToolFolder(cwd: string): string {
  return findPinnedTool("csharpier", cwd)
    ? cwd
    : (findPinnedBelow("csharpier", cwd)?.directory ?? cwd);
}

/** Returns the version of a project's CSharpier tool, if it differs from its CSharpier.MsBuild. */
export function findOtherToolVersion({ path, version }: Project): string | undefined {
  const tool = version === undefined ? undefined : toolAt(platform.dirname(path));
  return typeof tool === "object" && tool.version !== version ? tool.version : undefined;
}

import { readManifest } from "@monoignore/adapter";
import { findFileUp, isFile, isWorkspacePackage, platform, readText } from "@monoignore/core";

/**
 * Whether a folder is a package of this repository's workspace. Nx and Rush count here, but not
 * for `subprojects: workspace`, where they would change the verdicts of existing configurations.
 */
export function isWorkspaceProject(directory: string, top: string): boolean {
  return (
    isWorkspacePackage(directory, top) ||
    isNxProject(directory, top) ||
    isRushProject(directory, top)
  );
}

function isNxProject(directory: string, top: string): boolean {
  const isMarked =
    isFile(`${directory}/project.json`) || "nx" in readManifest(`${directory}/package.json`).data;
  // One with an nx.json of its own is a workspace apart.
  const workspace = isMarked && findFileUp("nx.json", directory, { last: top });
  return Boolean(workspace) && workspace !== `${directory}/nx.json`;
}

function isRushProject(directory: string, top: string): boolean {
  const file = findFileUp("rush.json", directory, { last: top });
  return file !== undefined && listRushProjects(file).includes(directory);
}

const rushProjects = new Map<string, string[]>();

function listRushProjects(file: string): string[] {
  if (!rushProjects.has(file)) {
    const folders = readRushFolders(readText(file)?.text ?? "");
    rushProjects.set(
      file,
      folders.map((folder) => platform.resolve(file, "..", folder)),
    );
  }
  return rushProjects.get(file)!;
}

/** rush.json is JSON with comments. A broken one is Rush's to report, and lists no project. */
function readRushFolders(text: string): string[] {
  try {
    const { parse } = require("json5") as typeof import("json5");
    const { projects } = parse<{ projects: { projectFolder: unknown }[] }>(text);
    return projects.map(({ projectFolder }) => String(projectFolder));
  } catch {
    return [];
  }
}

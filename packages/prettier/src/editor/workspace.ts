import { basename } from "node:path";
import { ancestors, isDirectory, isFile, platform, readText, realPath } from "@monoignore/core";

// No editor tells Prettier its workspace, and its working directory may be anywhere. The workspace
// sets the invocation root, so a guess that is too deep would unlock a protected subproject.

/**
 * What an editor passes as `ignorePath`:
 * - `workspace`: the workspace's file, as prettier-vscode 11 does.
 * - `workspace-or-nearest`: that if it exists, else the nearest above the file, as 12 does.
 * - `nearest`: the nearest above the file, as JetBrains IDEs do.
 */
export type IgnorePathMeaning = "workspace" | "workspace-or-nearest" | "nearest";

export interface Clues {
  readonly file: string;
  /** The editor's `ignorePath`, if it lies in a folder above the file. */
  readonly ignoreFile: string | undefined;
  readonly meaning: IgnorePathMeaning;
  /** Real paths: the file's own top, and the project that installed monoignore. */
  readonly top: string;
  readonly project: string;
}

export function findWorkspace({ file, ignoreFile, meaning, top, project }: Clues): string {
  const hinted = ignoreFile && platform.dirname(ignoreFile);
  if (hinted && meaning === "workspace") return hinted;

  // A file in a nested repository has a top of its own, below the workspace.
  const above = ancestors(platform.dirname(file));
  const outermost = above.findLast(
    (folder) => folder === hinted || [top, project].includes(realPath(folder)),
  );
  if (!outermost) return top;
  const folders = ancestors(platform.dirname(file), outermost);
  if (meaning === "nearest") return folders.findLast(isJetBrainsProject) ?? outermost;

  // The editor passes the workspace's own ignore file if there is one. So a folder that has one,
  // and is not the one that was passed, cannot be the workspace.
  const isPossible = (folder: string) =>
    !ignoreFile || folder === hinted || !isFile(`${folder}/${basename(ignoreFile)}`);
  const fallback = hinted && !isPossible(outermost) ? hinted : outermost;
  return folders.filter(isPossible).findLast(setsPrettierPath) ?? fallback;
}

const isJetBrainsProject = (folder: string) => isDirectory(`${folder}/.idea`);

function setsPrettierPath(folder: string): boolean {
  return readText(`${folder}/.vscode/settings.json`)?.text.includes("prettier-api") ?? false;
}

import { basename } from "node:path";
import { listPossibleWorkspaces, setsEditorEntry, type HostedJudge } from "@monoignore/adapter";
import { isDirectory, isFile, platform } from "@monoignore/core";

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
  /** The real path of the project that installed monoignore. */
  readonly project: string;
}

export function findWorkspace(
  judge: HostedJudge,
  { file, ignoreFile, meaning, project }: Clues,
): string {
  const hinted = ignoreFile && platform.dirname(ignoreFile);
  if (hinted && meaning === "workspace") return hinted;

  const folders = listPossibleWorkspaces(judge, file, [hinted, project]);
  const outermost = folders.at(-1)!;
  if (meaning === "nearest") return folders.findLast(isJetBrainsProject) ?? outermost;

  // The editor passes the workspace's own ignore file if there is one. So a folder that has one,
  // and is not the one that was passed, cannot be the workspace.
  const isPossible = (folder: string) =>
    !ignoreFile || folder === hinted || !isFile(`${folder}/${basename(ignoreFile)}`);
  const fallback = hinted && !isPossible(outermost) ? hinted : outermost;
  return (
    folders.filter(isPossible).findLast((it) => setsEditorEntry(it, "prettier-api")) ?? fallback
  );
}

const isJetBrainsProject = (folder: string) => isDirectory(`${folder}/.idea`);

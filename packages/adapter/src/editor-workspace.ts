import { ancestors, platform, readText, realPath } from "@monoignore/core";
import type { HostedJudge } from "./hosted";

// No editor tells a formatter which folder the user has opened, so this file helps to work it out.
// That folder, the workspace, decides which ignore files apply. If a subproject were mistaken for
// it, the subproject would be formatted even where the repository root ignores it.

/**
 * Returns the project that installed the package in `folder`. The first `node_modules` in the path
 * counts, because pnpm nests packages in several.
 */
export const findInstallingProject = (folder: string) =>
  platform.resolve(folder).split("/node_modules/")[0]!;

/**
 * Lists the folders that may be the editor's workspace for a file, nearest first. The list ends at
 * the root of the file's repository. It goes on to one of the `anchors` if that lies higher,
 * because the workspace may hold a nested repository.
 */
export function listPossibleWorkspaces(
  judge: HostedJudge,
  file: string,
  anchors: readonly (string | undefined)[],
): string[] {
  // Starting at the file system's root keeps any working directory from affecting the top that is
  // found.
  const { tree } = judge.open(platform.resolve(file, "/")).locate(file).lookup;
  const top = platform.resolve(tree.path);
  const ends = [top, ...anchors];
  const outermost = ancestors(platform.dirname(file)).findLast(
    (folder) => ends.includes(folder) || ends.includes(realPath(folder)),
  );
  return outermost ? ancestors(platform.dirname(file), outermost) : [top];
}

/** Tells whether a folder's VS Code settings name `entry`, such as `monoignore/prettier-api`. */
export function setsEditorEntry(folder: string, entry: string): boolean {
  return readText(`${folder}/.vscode/settings.json`)?.text.includes(entry) ?? false;
}

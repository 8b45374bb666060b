import { ancestors, platform, readText, realPath } from "@monoignore/core";
import type { HostedJudge } from "./hosted";

// No editor tells a formatter its workspace, and its working directory may be anywhere. The
// workspace sets the invocation root, so a guess that is too deep would unlock a protected
// subproject.

/** The folder whose `node_modules` holds this one. pnpm nests a package several deep. */
export const projectOf = (folder: string) => platform.resolve(folder).split("/node_modules/")[0]!;

/**
 * The folders that may be a file's workspace, nearest first. They end at its own top, or higher at
 * one of `anchors`: a file in a nested repository has a top of its own, below the workspace.
 */
export function listPossibleWorkspaces(
  judge: HostedJudge,
  file: string,
  anchors: readonly (string | undefined)[],
): string[] {
  // Seen from the file system's root, every file is judged from its own top.
  const { tree } = judge.open(platform.resolve(file, "/")).locate(file).lookup;
  const top = platform.resolve(tree.path);
  const ends = [top, ...anchors];
  const outermost = ancestors(platform.dirname(file)).findLast(
    (folder) => ends.includes(folder) || ends.includes(realPath(folder)),
  );
  return outermost ? ancestors(platform.dirname(file), outermost) : [top];
}

/** Whether a folder's VS Code settings name `entry`, such as `monoignore/prettier-api`. */
export function setsEditorEntry(folder: string, entry: string): boolean {
  return readText(`${folder}/.vscode/settings.json`)?.text.includes(entry) ?? false;
}

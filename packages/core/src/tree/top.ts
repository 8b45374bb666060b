import { holdsConfig } from "../config/load";
import { isFile, listDirectory, lstat, readText } from "../files";
import { holdsStrayDotGit } from "../git/repository";
import { ancestors, withSlash } from "../platform";

export interface Top {
  readonly path: string;
  readonly kind: "repository" | "workspace" | "ignore-file" | "directory";
}

export function findTop(start: string, ignoreFileNames: readonly string[]): Top {
  const upwards = ancestors(start);

  // Git passes over a stray `.git` folder on its way up. With no repository above, it marks the top.
  const repository =
    upwards.find((directory) => holdsDotGit(directory) && !holdsStrayDotGit(directory)) ??
    upwards.find(holdsDotGit);
  if (repository) return { path: repository, kind: "repository" };

  const workspace = upwards.find(isWorkspaceRoot);
  if (workspace) return { path: workspace, kind: "workspace" };

  const highest = upwards.findLast(
    (directory) =>
      ignoreFileNames.some((name) => isFile(withSlash(directory) + name)) ||
      holdsConfiguredIgnoreFile(directory),
  );
  return highest ? { path: highest, kind: "ignore-file" } : { path: start, kind: "directory" };
}

function holdsDotGit(directory: string): boolean {
  const stats = lstat(`${withSlash(directory)}.git`);
  return stats !== undefined && (stats.isDirectory() || stats.isFile() || stats.isSymbolicLink());
}

/** A configuration may name other ignore files, but is loaded only once the top is known. */
function holdsConfiguredIgnoreFile(directory: string): boolean {
  return (
    holdsConfig(directory) && listDirectory(directory).some(({ name }) => name.endsWith("ignore"))
  );
}

function isWorkspaceRoot(directory: string): boolean {
  if (isFile(`${withSlash(directory)}pnpm-workspace.yaml`)) return true;
  const manifest = readText(`${withSlash(directory)}package.json`)?.text;
  if (!manifest?.includes('"workspaces"')) return false;
  try {
    return "workspaces" in (JSON.parse(manifest) as object);
  } catch {
    // A manifest in the middle of an edit or a merge still marks the root.
    return true;
  }
}

import { holdsConfig } from "../config/config-file";
import { isDirectory, isFile, listDirectory, readText } from "../files";
import { holdsStrayDotGit, tryGitDirectories } from "../git/git-directories";
import {
  findLoneGitDirectory,
  findWorkTree,
  foldersBelowCeiling,
  type WorkTree,
} from "../git/discovery";
import { openRepository } from "../git/repository";
import { trackedFilesOf } from "../git/tracked-files";
import { platform, withSlash } from "../platform";

export interface Top {
  readonly path: string;
  readonly kind: "repository" | "workspace" | "ignore-file" | "directory" | "given";
  /** The folder or file that leads to the git repository, if there is one. */
  readonly dotGit?: string;
}

/** The folders in which Jujutsu, Mercurial and Sapling keep a repository. */
const OTHER_STORES = [".jj", ".hg", ".sl"];

export function findTop(
  start: string,
  ignoreFileNames: readonly string[],
  imitatesGit = false,
): Top {
  const upwards = foldersBelowCeiling(start);
  const workTree = findWorkTree(upwards);
  const other = imitatesGit ? undefined : findOtherRepository(upwards, workTree);
  if (other) return { path: other, kind: "repository" };
  if (workTree) return { ...workTree, kind: "repository" };

  // With no repository above it, even a `.git` folder that git passes over marks the top.
  const stray = upwards.find(holdsStrayDotGit);
  if (stray) return { path: stray, kind: "repository", dotGit: `${withSlash(stray)}.git` };

  const top = findTopByFiles(upwards, ignoreFileNames);
  const dotGit = findLoneGitDirectory();
  return dotGit ? { path: top.path, kind: "repository", dotGit } : top;
}

/** Outside a repository the top is a guess, so a `--root` above it knows better. */
export function raiseTop(top: Top, root: string | undefined): Top {
  const isAbove = root !== undefined && platform.within(root, top.path);
  return isAbove && top.kind !== "repository" ? { path: root, kind: "given" } : top;
}

/**
 * The highest of these files above a top outside a repository. A repository's top is a boundary, so
 * nothing above it is looked for.
 */
export function findIgnoreFileAbove(top: Top, names: readonly string[]): string | undefined {
  if (top.kind !== "workspace" && top.kind !== "given") return undefined;
  return foldersBelowCeiling(top.path)
    .slice(1)
    .flatMap((folder) => names.map((name) => withSlash(folder) + name))
    .findLast(isFile);
}

export function otherStoresIn(directory: string): string[] {
  return OTHER_STORES.filter((name) => isDirectory(withSlash(directory) + name));
}

/** The nearest repository of another system, unless it is only a folder that git tracks. */
function findOtherRepository(upwards: readonly string[], workTree: WorkTree | undefined) {
  return upwards.find((directory) => {
    if (!workTree) return otherStoresIn(directory).length > 0;
    const relative = platform.within(workTree.path, directory);
    if (!relative || otherStoresIn(directory).length === 0) return false;
    const repository = openRepository(workTree.path, tryGitDirectories(workTree.dotGit));
    return !trackedFilesOf(repository).tracksFolder(`${relative}/`);
  });
}

function findTopByFiles(upwards: readonly string[], ignoreFileNames: readonly string[]): Top {
  const workspace = upwards.find(isWorkspaceRoot);
  if (workspace) return { path: workspace, kind: "workspace" };

  const highest = upwards.findLast(
    (directory) =>
      ignoreFileNames.some((name) => isFile(withSlash(directory) + name)) ||
      holdsConfiguredIgnoreFile(directory),
  );
  return highest
    ? { path: highest, kind: "ignore-file" }
    : { path: upwards[0]!, kind: "directory" };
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

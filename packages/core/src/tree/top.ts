import { hasConfigFile } from "../config/config-file";
import { attempt, MonoignoreError, type Warn } from "../errors";
import { isDirectory, isFile, listDirectory, lstat, readText } from "../files";
import {
  AbsentRepositoryError,
  BrokenGitFileError,
  findGitDirectories,
  hasValidDotGit,
  holdsStrayDotGit,
  isSameRepository,
  tryGitDirectories,
} from "../git/git-directories";
import {
  findLoneGitDirectory,
  findWorkTree,
  foldersBelowCeiling,
  openRepository,
  type Repository,
  type WorkTree,
} from "../git/repository";
import { trackedFilesOf } from "../git/tracked-files";
import { platform, withSlash } from "../platform";

export interface Top {
  readonly path: string;
  readonly kind: "repository" | "workspace" | "ignore-file" | "directory" | "given";
  /** The path of the `.git` folder or file, if the top belongs to a git repository. */
  readonly dotGit?: string;
}

/** The folders in which Jujutsu, Mercurial and Sapling keep a repository. */
const OTHER_VCS_FOLDERS = [".jj", ".hg", ".sl"];

export const VCS_FOLDERS = [".git", ...OTHER_VCS_FOLDERS];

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

  // Git does not accept an incomplete `.git` folder as a repository. But if there is no real
  // repository above, such a folder still marks the top.
  const stray = upwards.find(holdsStrayDotGit);
  if (stray) return { path: stray, kind: "repository", dotGit: `${withSlash(stray)}.git` };

  const top = findTopByFiles(upwards, ignoreFileNames);
  const dotGit = findLoneGitDirectory();
  return dotGit ? { path: top.path, kind: "repository", dotGit } : top;
}

/**
 * Moves the top up to the folder given as `--root`, if that is above it. This applies only outside
 * a repository, where the top is just a guess.
 */
export function raiseTop(top: Top, root: string | undefined): Top {
  const isAbove = root !== undefined && platform.within(root, top.path);
  return isAbove && top.kind !== "repository" ? { path: root, kind: "given" } : top;
}

/**
 * Returns the highest ignore file with one of these names in the folders above the top. If the top
 * is a repository root, files above it are unrelated, and none is returned.
 */
export function findIgnoreFileAbove(top: Top, names: readonly string[]): string | undefined {
  if (top.kind !== "workspace" && top.kind !== "given") return undefined;
  return foldersBelowCeiling(top.path)
    .slice(1)
    .flatMap((folder) => names.map((name) => withSlash(folder) + name))
    .findLast(isFile);
}

export function listOtherVcsFolders(directory: string): string[] {
  return OTHER_VCS_FOLDERS.filter((name) => isDirectory(withSlash(directory) + name));
}

/**
 * Finds the nearest Jujutsu, Mercurial or Sapling repository. A folder whose files git tracks does
 * not count.
 */
function findOtherRepository(upwards: readonly string[], workTree: WorkTree | undefined) {
  return upwards.find((directory) => {
    if (!workTree) return listOtherVcsFolders(directory).length > 0;
    const relative = platform.within(workTree.path, directory);
    if (!relative || listOtherVcsFolders(directory).length === 0) return false;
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

/**
 * Whether a folder has a monoignore configuration and a file whose name ends in "ignore". The
 * configuration may define that as an ignore file, but cannot be loaded until the top is known.
 */
function holdsConfiguredIgnoreFile(directory: string): boolean {
  return (
    hasConfigFile(directory) && listDirectory(directory).some(({ name }) => name.endsWith("ignore"))
  );
}

function isWorkspaceRoot(directory: string): boolean {
  if (isFile(`${withSlash(directory)}pnpm-workspace.yaml`)) return true;
  const manifest = readText(`${withSlash(directory)}package.json`)?.text;
  if (!manifest?.includes('"workspaces"')) return false;
  // A package.json that mentions workspaces but is not valid JSON, as during a merge, still marks
  // the workspace root.
  return attempt("SyntaxError", () => "workspaces" in (JSON.parse(manifest) as object)) ?? true;
}

const opened = new WeakMap<Top, Repository>();

/**
 * Opens the git repository at the top, once for each top. If git's ignore files are switched off, a
 * broken `.git` file is not an error.
 */
export function openTopRepository(top: Top, usesGitStack: boolean, warn: Warn): Repository {
  if (!opened.has(top))
    opened.set(top, openRepository(top.path, findTopDirectories(top, usesGitStack, warn)));
  return opened.get(top)!;
}

function findTopDirectories({ dotGit }: Top, usesGitStack: boolean, warn: Warn) {
  if (!dotGit) return undefined;
  if (!usesGitStack) return tryGitDirectories(dotGit);
  try {
    return findGitDirectories(dotGit);
  } catch (error) {
    if (!(error instanceof BrokenGitFileError)) throw error;
    if (!(error instanceof AbsentRepositoryError))
      throw new MonoignoreError(`${error.message}. Fix it, or pass --no-gitignore.`);
    warn(`${error.message}. The .gitignore files apply, but not its config or info/exclude.`);
    return undefined;
  }
}

/**
 * If a folder is the root of a nested git repository, opens that repository. `folder` is an
 * absolute path with a final slash.
 */
export function openNestedRepository(
  folder: string,
  outer: Repository,
  warn: Warn,
): Repository | undefined {
  if (!lstat(`${folder}.git`) || !holdsNestedDotGit(folder, outer)) return undefined;
  try {
    return openRepository(folder, findGitDirectories(`${folder}.git`));
  } catch (error) {
    if (!(error instanceof BrokenGitFileError)) throw error;
    const name = folder.slice(outer.workTree.length);
    warn(`${error.message}. As in git, ${name} counts as an ordinary folder.`);
    return undefined;
  }
}

/** Whether a folder is a submodule, a worktree or another repository, even one that is broken. */
export function isNestedRepository(folder: string, outer: Repository): boolean {
  return (
    holdsNestedDotGit(folder, outer) ||
    (listOtherVcsFolders(folder).length > 0 && !isTracked(folder, outer))
  );
}

function holdsNestedDotGit(folder: string, outer: Repository): boolean {
  const isMarked =
    hasValidDotGit(folder) || (holdsStrayDotGit(folder) && holdsStrayDotGit(outer.workTree));
  return (
    isMarked &&
    !isSameRepository(tryGitDirectories(`${folder}.git`), outer.directories) &&
    !isTracked(folder, outer)
  );
}

/**
 * Whether the outer repository tracks any file in a folder. If it does, git treats the folder as an
 * ordinary one, even if it contains a `.git`.
 */
function isTracked(folder: string, outer: Repository): boolean {
  return trackedFilesOf(outer).tracksFolder(folder.slice(outer.workTree.length));
}

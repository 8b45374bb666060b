import { MonoignoreError, type Warn } from "../errors";
import { lstat } from "../files";
import {
  AbsentRepositoryError,
  BrokenGitFileError,
  findGitDirectories,
  holdsDotGit,
  holdsStrayDotGit,
  isSameRepository,
  tryGitDirectories,
} from "../git/git-directories";
import { openRepository, type Repository } from "../git/repository";
import { trackedFilesOf } from "../git/tracked-files";
import { otherStoresIn, type Top } from "./top";

const opened = new WeakMap<Top, Repository>();

/** With the git stack off, a broken `.git` file is no fault. */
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
      throw new MonoignoreError(`${error.message}. Mend it, or pass --no-gitignore.`);
    warn(`${error.message}. The .gitignore files apply, but not its config or info/exclude.`);
    return undefined;
  }
}

/** The git repository whose rules start afresh in a folder: absolute, with a final slash. */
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
    (otherStoresIn(folder).length > 0 && !isTracked(folder, outer))
  );
}

function holdsNestedDotGit(folder: string, outer: Repository): boolean {
  const isMarked =
    holdsDotGit(folder) || (holdsStrayDotGit(folder) && holdsStrayDotGit(outer.workTree));
  return (
    isMarked &&
    !isSameRepository(tryGitDirectories(`${folder}.git`), outer.directories) &&
    !isTracked(folder, outer)
  );
}

/** To git, a folder with tracked files is an ordinary one, whatever else it holds. */
function isTracked(folder: string, outer: Repository): boolean {
  return trackedFilesOf(outer).tracksFolder(folder.slice(outer.workTree.length));
}

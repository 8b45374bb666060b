import { MonoignoreError } from "../errors";
import { isDirectory, isLink, readText, realPath, tryStat } from "../files";
import { platform, withSlash } from "../platform";

export interface GitDirectories {
  /** The directory that holds this work tree's HEAD and index. */
  readonly own: string;
  /** The directory that holds the config and info/exclude, which all linked work trees share. */
  readonly common: string;
}

/**
 * A work tree and the directories of its repository, if it has one. `workTree` is absolute, with a
 * final slash.
 */
export interface GitPlace {
  readonly workTree: string;
  readonly directories: GitDirectories | undefined;
}

export class BrokenGitFileError extends MonoignoreError {}

/**
 * Thrown if a `.git` file is well formed, but the repository that it points to does not exist on
 * this machine.
 */
export class AbsentRepositoryError extends BrokenGitFileError {}

/**
 * Whether git's search for a repository would stop at this folder. Git skips a `.git` that is no
 * repository, such as an empty folder.
 */
export function hasValidDotGit(directory: string): boolean {
  const dotGit = `${withSlash(directory)}.git`;
  const stats = tryStat(dotGit);
  return stats !== undefined && (stats.isFile() || isGitDirectory(dotGit));
}

export function holdsStrayDotGit(directory: string): boolean {
  const dotGit = `${withSlash(directory)}.git`;
  return isDirectory(dotGit) && !isGitDirectory(dotGit);
}

function isGitDirectory(path: string): boolean {
  // Git skips a `.git` that it has no permission to read. `readText` throws instead, so that the
  // repository's ignore rules are not silently dropped.
  const hasHead =
    isLink(`${path}/HEAD`) ||
    /^(ref:\s*refs\/|[0-9a-f]{40})/i.test(readText(`${path}/HEAD`)?.text ?? "");
  if (!hasHead) return false;
  const { common } = directoriesAt(path);
  return isDirectory(`${common}/objects`) && isDirectory(`${common}/refs`);
}

/**
 * Finds the git directories that a `.git` folder or file leads to. Returns undefined if `dotGit` is
 * neither.
 */
export function findGitDirectories(dotGit: string): GitDirectories | undefined {
  if (isDirectory(dotGit)) return directoriesAt(dotGit);
  const text = tryStat(dotGit) && readText(dotGit)?.text;
  if (text === undefined) return undefined;

  const target = /^gitdir: (.+)/.exec(text)?.[1];
  if (!target)
    throw new BrokenGitFileError(`${dotGit} is broken: it does not start with "gitdir: "`);
  const own = realPath(platform.resolve(platform.dirname(dotGit), target));
  if (!isDirectory(own) || !isGitDirectory(own))
    throw new AbsentRepositoryError(`${dotGit} is broken: there is no repository at ${own}`);
  return directoriesAt(own);
}

/**
 * Works like `findGitDirectories`, but returns undefined for a broken `.git` file instead of
 * throwing.
 */
export function tryGitDirectories(dotGit: string): GitDirectories | undefined {
  try {
    return findGitDirectories(dotGit);
  } catch (error) {
    if (error instanceof BrokenGitFileError) return undefined;
    throw error;
  }
}

export function repositoryAt(dotGit: string): GitDirectories | undefined {
  const directories = tryGitDirectories(dotGit);
  return directories && isGitDirectory(directories.own) ? directories : undefined;
}

export function isSameRepository(a?: GitDirectories, b?: GitDirectories): boolean {
  return a !== undefined && b !== undefined && realPath(a.own) === realPath(b.own);
}

function directoriesAt(own: string): GitDirectories {
  const common = readText(`${own}/commondir`)?.text.trim();
  return { own, common: common ? realPath(platform.resolve(realPath(own), common)) : own };
}

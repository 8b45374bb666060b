import { MonoignoreError } from "../errors";
import { isDirectory, isLink, readText, realPath, tryStat } from "../files";
import { platform, withSlash } from "../platform";

export interface GitDirectories {
  /** Holds HEAD and the index. */
  readonly own: string;
  /** Holds the config and info/exclude. Worktrees share it. */
  readonly common: string;
}

/** A work tree, absolute and with a final slash, and the repository behind it, if any. */
export interface GitPlace {
  readonly workTree: string;
  readonly directories: GitDirectories | undefined;
}

export class BrokenGitFileError extends MonoignoreError {}

/** The `.git` file is sound, but the repository that it names is not on this machine. */
export class AbsentRepositoryError extends BrokenGitFileError {}

/** Whether git would stop at this folder's `.git`. It passes over a stray one, such as an empty folder. */
export function holdsDotGit(directory: string): boolean {
  const dotGit = `${withSlash(directory)}.git`;
  const stats = tryStat(dotGit);
  return stats !== undefined && (stats.isFile() || isGitDirectory(dotGit));
}

export function holdsStrayDotGit(directory: string): boolean {
  const dotGit = `${withSlash(directory)}.git`;
  return isDirectory(dotGit) && !isGitDirectory(dotGit);
}

export function isGitDirectory(path: string): boolean {
  // Git passes over a `.git` that it may not read. Here `readText` throws, so that the repository's
  // rules are not dropped in silence.
  const hasHead =
    isLink(`${path}/HEAD`) ||
    /^(ref:\s*refs\/|[0-9a-f]{40})/i.test(readText(`${path}/HEAD`)?.text ?? "");
  if (!hasHead) return false;
  const { common } = directoriesAt(path);
  return isDirectory(`${common}/objects`) && isDirectory(`${common}/refs`);
}

/** Finds the git directories behind a `.git`, be it a folder or a file. Undefined if it is neither. */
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

/** The same, for questions to which a broken `.git` file answers "no". */
export function tryGitDirectories(dotGit: string): GitDirectories | undefined {
  try {
    return findGitDirectories(dotGit);
  } catch (error) {
    if (error instanceof BrokenGitFileError) return undefined;
    throw error;
  }
}

export function isSameRepository(a?: GitDirectories, b?: GitDirectories): boolean {
  return a !== undefined && b !== undefined && realPath(a.own) === realPath(b.own);
}

function directoriesAt(own: string): GitDirectories {
  const common = readText(`${own}/commondir`)?.text.trim();
  return { own, common: common ? realPath(platform.resolve(realPath(own), common)) : own };
}

import { MonoignoreError } from "../errors";
import { isDirectory, lstat, readText, realPath } from "../files";
import { platform, withSlash } from "../platform";
import {
  expandHome,
  isEnabled,
  readGitConfig,
  xdgFile,
  type GitConfig,
  type GitDirectories,
} from "./config";

export interface Repository {
  /** Absolute, with a final slash. */
  readonly workTree: string;
  /** Undefined where there is no repository, and only the user's own git settings apply. */
  readonly directories: GitDirectories | undefined;
  readonly config: GitConfig;
  readonly ignoreCase: boolean;
  /** `core.excludesFile` and info/exclude, named as git names them: absolute or from the work tree. */
  readonly excludeFiles: readonly string[];
}

export class BrokenGitFileError extends MonoignoreError {}

/** Whether `.git` is a folder that git would not take for a repository, such as an empty one. */
export function holdsStrayDotGit(directory: string): boolean {
  const dotGit = `${withSlash(directory)}.git`;
  const has = (name: string) => lstat(`${dotGit}/${name}`) !== undefined;
  return (
    isDirectory(dotGit) && !(has("HEAD") && (has("commondir") || (has("objects") && has("refs"))))
  );
}

/** Finds the git directories behind the `.git` of a work tree. Undefined if it has none. */
export function findGitDirectories(workTree: string): GitDirectories | undefined {
  const dotGit = `${withSlash(workTree)}.git`;
  let own = dotGit;
  if (!isDirectory(dotGit)) {
    const text = readText(dotGit)?.text;
    if (text === undefined) return undefined;
    const target = /^gitdir: (.+)/.exec(text)?.[1];
    if (!target)
      throw new BrokenGitFileError(`${dotGit} is broken: it does not start with "gitdir: "`);
    own = realPath(platform.resolve(workTree, target));
    if (!isDirectory(own))
      throw new BrokenGitFileError(`${dotGit} is broken: ${own} is not a folder`);
  }
  const common = readText(`${own}/commondir`)?.text.trim();
  return { own, common: common ? realPath(platform.resolve(own, common)) : own };
}

export function openRepository(
  directory: string,
  directories: GitDirectories | undefined,
): Repository {
  const workTree = withSlash(directory);
  const config = readGitConfig(directories);
  const configured = config.get("core.excludesfile");
  const userFile = configured === undefined ? xdgFile("ignore") : expandHome(configured ?? "");
  const isOrdinary =
    directories?.own === `${workTree}.git` && directories.own === directories.common;
  const infoFile = directories && `${isOrdinary ? ".git" : directories.common}/info/exclude`;

  return {
    workTree,
    directories,
    config,
    ignoreCase: isEnabled(config, "core.ignorecase"),
    excludeFiles: [userFile, infoFile].flatMap((file) => (file ? [file] : [])),
  };
}

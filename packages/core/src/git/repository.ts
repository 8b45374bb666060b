import { MonoignoreError } from "../errors";
import { realPath, tryStat } from "../files";
import { ancestors, platform, withSlash } from "../platform";
import {
  expandPath,
  isEnabled,
  joinPath,
  readGitConfig,
  readLayout,
  xdgFile,
  type GitConfig,
} from "./git-config";
import {
  hasValidDotGit,
  isSameRepository,
  repositoryAt,
  tryGitDirectories,
} from "./git-directories";
import type { GitDirectories, GitPlace } from "./git-directories";
import { mayHaveSkipWorktreeEntries } from "./index-file";

/**
 * A work tree with the git settings that affect ignore rules. If `directories` is undefined, the
 * folder is no git repository, and only the user's and the system's settings apply.
 */
export interface Repository extends GitPlace {
  readonly config: GitConfig;
  readonly ignoreCase: boolean;
  /**
   * Whether `core.precomposeUnicode` is on, so that names and rules are compared in composed
   * Unicode form.
   */
  readonly precomposes: boolean;
  /**
   * Whether the index may hold files that are deliberately absent from the work tree, as in a
   * sparse checkout.
   */
  readonly isSparse: boolean;
  /**
   * The paths of `core.excludesFile` and info/exclude, as git prints them: absolute, or relative to
   * the work tree.
   */
  readonly excludeFiles: readonly string[];
}

const OPTIONAL = ":(optional)";

export function openRepository(
  directory: string,
  directories: GitDirectories | undefined,
): Repository {
  const workTree = withSlash(directory);
  const place = { workTree, directories };
  const config = readGitConfig(place);
  const isOrdinary =
    directories?.own === `${workTree}.git` && directories.own === directories.common;
  const infoFile = directories && `${isOrdinary ? ".git" : directories.common}/info/exclude`;

  return {
    workTree,
    directories,
    config,
    ignoreCase: isEnabled(config, "core.ignorecase"),
    precomposes: isEnabled(config, "core.precomposeunicode"),
    isSparse:
      directories !== undefined &&
      (isEnabled(config, "core.sparsecheckout") || mayHaveSkipWorktreeEntries(directories, config)),
    excludeFiles: [userExcludeFile(config, place), infoFile].flatMap((file) => file || []),
  };
}

function userExcludeFile(config: GitConfig, place: GitPlace): string | undefined {
  const setting = config.get("core.excludesfile");
  if (setting === undefined) return xdgFile("ignore");
  if (!setting?.startsWith(OPTIONAL)) return expandPath(setting ?? "", place);

  // If a file marked `:(optional)` is missing, git uses its default file, and not an earlier value
  // of the setting.
  const file = expandPath(setting.slice(OPTIONAL.length), place);
  return file && tryStat(joinPath(place.workTree, file)) ? file : xdgFile("ignore");
}

/**
 * Converts a file name or an ignore rule to the Unicode form in which this repository compares
 * them.
 */
export function toComparable(text: string, { precomposes }: Repository): string {
  return precomposes ? text.normalize() : text;
}

export interface WorkTree {
  readonly path: string;
  /** The path of the `.git` folder or file that leads to the work tree's repository. */
  readonly dotGit: string;
}

/**
 * Lists `start` and the folders above it, stopping before the first one that is in
 * `GIT_CEILING_DIRECTORIES`.
 */
export function foldersBelowCeiling(start: string): string[] {
  const entries = process.env.GIT_CEILING_DIRECTORIES?.split(platform.listSeparator) ?? [];
  // As in git, links are resolved only in the entries that come before an empty one.
  const resolvedCount = entries.includes("") ? entries.indexOf("") : entries.length;
  const ceilings = entries.flatMap((entry, index) => {
    if (!platform.isAbsolute(entry)) return [];
    return index < resolvedCount ? realPath(platform.resolve(entry)) : platform.resolve(entry);
  });
  const upwards = ancestors(start);
  const ceiling = upwards.findIndex((folder, index) => index > 0 && ceilings.includes(folder));
  return ceiling < 0 ? upwards : upwards.slice(0, ceiling);
}

/**
 * Finds the git work tree that contains the folder `upwards[0]`. `upwards` lists that folder and
 * its parents. Git's environment variables and `core.worktree` take precedence over the nearest
 * `.git`.
 */
export function findWorkTree(upwards: readonly string[]): WorkTree | undefined {
  const holder = upwards.find(hasValidDotGit);
  const nearest = holder ? { path: holder, dotGit: `${withSlash(holder)}.git` } : undefined;
  const candidates = [namedByEnvironment(nearest), nearest && namedByConfig(nearest.dotGit)];
  const holdsStart = ({ path }: WorkTree) => platform.within(path, upwards[0]!) !== undefined;
  return candidates.find((candidate) => candidate && holdsStart(candidate)) ?? nearest;
}

/**
 * Returns `GIT_DIR` if it names a repository for which no work tree is set. Git then treats the
 * working directory as the top. In a commit hook that changes into a package, that would drop the
 * ignore rules above it, so callers use this only if they find no `.git`.
 */
export function findLoneGitDirectory(): string | undefined {
  const { GIT_DIR, GIT_WORK_TREE } = process.env;
  if (!GIT_DIR || GIT_WORK_TREE) return undefined;
  const dotGit = platform.resolve(GIT_DIR);
  const directories = repositoryAt(dotGit);
  if (!directories) return undefined;
  const layout = readLayout(directories);
  return isEnabled(layout, "core.bare") || layout.has("core.worktree") ? undefined : dotGit;
}

function namedByEnvironment(nearest: WorkTree | undefined): WorkTree | undefined {
  const { GIT_DIR, GIT_WORK_TREE, GIT_PREFIX } = process.env;
  const dotGit = GIT_DIR ? platform.resolve(GIT_DIR) : nearest?.dotGit;
  if (!dotGit) return undefined;
  if (!GIT_WORK_TREE) return GIT_DIR ? namedByConfig(dotGit) : undefined;

  const directories = repositoryAt(dotGit);
  // Git sets GIT_WORK_TREE to "." for commit hooks. That is wrong once a hook changes directory, so
  // it is then disregarded.
  const isFromHook = GIT_WORK_TREE === "." && GIT_PREFIX !== undefined && nearest !== undefined;
  if (isFromHook && (!directories || isSameRepository(directories, repositoryAt(nearest.dotGit))))
    return undefined;
  if (GIT_DIR && !directories)
    throw new MonoignoreError(`GIT_DIR is set to ${GIT_DIR}, which is not a git repository`);
  return { path: realPath(platform.resolve(GIT_WORK_TREE)), dotGit };
}

function namedByConfig(dotGit: string): WorkTree | undefined {
  const directories = tryGitDirectories(dotGit);
  const setting = directories && readLayout(directories).get("core.worktree");
  if (!setting) return undefined;
  return { path: realPath(platform.resolve(realPath(directories.own), setting)), dotGit };
}

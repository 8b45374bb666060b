import { MonoignoreError } from "../errors";
import { realPath } from "../files";
import { ancestors, platform, withSlash } from "../platform";
import { isEnabled, readLayout } from "./config";
import {
  holdsDotGit,
  isGitDirectory,
  isSameRepository,
  tryGitDirectories,
  type GitDirectories,
} from "./git-directories";

export interface WorkTree {
  readonly path: string;
  /** The folder or file that leads to the repository. */
  readonly dotGit: string;
}

/** `start` and the folders above it, up to but not into one of `GIT_CEILING_DIRECTORIES`. */
export function foldersBelowCeiling(start: string): string[] {
  const entries = process.env.GIT_CEILING_DIRECTORIES?.split(platform.listSeparator) ?? [];
  // An empty entry says that those after it hold no links.
  const resolvedCount = entries.includes("") ? entries.indexOf("") : entries.length;
  const ceilings = entries.flatMap((entry, index) => {
    if (!platform.isAbsolute(entry)) return [];
    return index < resolvedCount ? realPath(platform.resolve(entry)) : platform.resolve(entry);
  });
  const upwards = ancestors(start);
  const ceiling = upwards.findIndex((folder, index) => index > 0 && ceilings.includes(folder));
  return ceiling < 0 ? upwards : upwards.slice(0, ceiling);
}

/** The git work tree that holds `upwards[0]`, by git's environment, `.git` and `core.worktree`. */
export function findWorkTree(upwards: readonly string[]): WorkTree | undefined {
  const holder = upwards.find(holdsDotGit);
  const nearest = holder ? { path: holder, dotGit: `${withSlash(holder)}.git` } : undefined;
  const candidates = [namedByEnvironment(nearest), nearest && namedByConfig(nearest.dotGit)];
  const holdsStart = ({ path }: WorkTree) => platform.within(path, upwards[0]!) !== undefined;
  return candidates.find((candidate) => candidate && holdsStart(candidate)) ?? nearest;
}

/**
 * The repository of a `GIT_DIR` that comes with no work tree. Git then takes the working directory
 * for the top, which in a commit hook that changes into a package would drop the rules above it.
 * So this counts only where no `.git` is found.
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
  // Git hands its hooks the work tree as ".", which goes stale when they change directory.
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

function repositoryAt(dotGit: string): GitDirectories | undefined {
  const directories = tryGitDirectories(dotGit);
  return directories && isGitDirectory(directories.own) ? directories : undefined;
}

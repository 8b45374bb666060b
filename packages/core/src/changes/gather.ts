import type { Warn } from "../errors";
import { lstat, realPath, tryStat } from "../files";
import { tryGitDirectories, type GitPlace } from "../git/directories";
import { fromByteString } from "../text/bytes";
import { NO_FOLLOW } from "../tree/lookup";
import { isAsRecorded } from "./blobs";
import { askGit } from "./git";
import {
  IndexListing,
  LINK_MODE,
  listDifferences,
  listUntracked,
  SUBMODULE_MODE,
  type Recorded,
} from "./listings";
import { tryCommit } from "./revision";

/** What git says of one repository: the top's, or a submodule. */
export interface Report {
  readonly place: GitPlace;
  /** What the base records for each tracked path that differs from it. */
  readonly edited: readonly Recorded[];
  /** A folder ends in a slash. */
  readonly untracked: readonly string[];
  readonly index: IndexListing;
  readonly links: readonly string[];
}

export interface GatherOptions {
  readonly warn: Warn;
  /** Spares git a look at every file, where only files of some names matter. */
  readonly only?: (name: string) => boolean;
}

export const nameOf = (path: string) => path.slice(path.lastIndexOf("/") + 1);

/** How a work tree and its submodules differ from the commit `base`. */
export async function gather(place: GitPlace, base: string, options: GatherOptions) {
  const { only } = options;
  const [differences, untracked, index] = await Promise.all([
    listDifferences(place, base, only ? ["--cached"] : []),
    listUntracked(place),
    IndexListing.read(place),
  ]);
  const unusual = index.unusual();
  const unseen = (
    only ? namedAndTheirTargets(index, only) : unusual.filter(isHiddenFromGit)
  ).filter(({ tag, path }) => tag.toUpperCase() !== "S" || lstat(path));

  // Where git lists a path too, it has the base's record, and the index has a later one.
  const candidates = new Map<string, Recorded & { isUnconfirmed: boolean }>();
  for (const entry of unseen) candidates.set(entry.path, { ...entry, isUnconfirmed: true });
  for (const entry of differences) candidates.set(entry.path, entry);
  const edited = [...candidates.values()].filter(
    (entry) => !entry.isUnconfirmed || !isAsRecorded(entry),
  );

  const links = unusual.filter(({ mode }) => mode === LINK_MODE).map(({ path }) => path);
  const reports: Report[] = [{ place, edited, untracked, index, links }];
  const entered = new Set<string>();
  for (const submodule of unusual.filter(({ mode }) => mode === SUBMODULE_MODE)) {
    const inner = await gatherInSubmodule(candidates.get(submodule.path) ?? submodule, options);
    if (inner.length > 0) entered.add(submodule.path);
    else if (lstat(`${submodule.path}/.git`)) untracked.push(`${submodule.path}/`);
    reports.push(...inner);
  }
  // Git does not list a folder as untracked while the index has a file of its name.
  for (const { path } of edited)
    if (!entered.has(path) && tryStat(path, NO_FOLLOW)?.isDirectory()) untracked.push(`${path}/`);
  return reports;
}

const isHiddenFromGit = ({ tag }: { tag: string }) => /[a-zS]/.test(tag);

function namedAndTheirTargets(index: IndexListing, isNamed: (name: string) => boolean) {
  const named = index.named(isNamed);
  const links = named.filter(({ mode }) => mode === LINK_MODE);
  const targets = new Set(links.map(({ path }) => nameOf(realPath(path))));
  return targets.size === 0 ? named : [...named, ...index.named((name) => targets.has(name))];
}

/** None if there is no earlier state to compare with. */
async function gatherInSubmodule(
  { path, mode, id }: Recorded,
  options: GatherOptions,
): Promise<Report[]> {
  const directories = tryGitDirectories(`${path}/.git`);
  if (!directories || mode !== SUBMODULE_MODE || !id) return [];
  const place = { workTree: `${path}/`, directories };
  if (tryCommit(place, id)) return gather(place, id, options);
  options.warn(`the submodule ${path} lacks its earlier commit ${id}, so all of it counts as new`);
  return [];
}

/** The files whose staged contents differ from HEAD's. */
export async function listStaged(place: GitPlace): Promise<string[]> {
  const flags = ["-z", "--cached", "--name-only", "--no-renames", "--diff-filter=d"];
  const names = fromByteString(await askGit(place, ["diff", ...flags, "--"]));
  return (names.match(/[^\0]+/g) ?? []).map((name) => place.workTree + name);
}

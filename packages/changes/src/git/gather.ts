import {
  lstat,
  nameOf,
  NO_FOLLOW,
  realPath,
  tryGitDirectories,
  tryStat,
  type GitPlace,
  type Warn,
} from "@monoignore/core";
import { keepDiffering } from "./blobs";
import { IndexListing, type IndexEntry } from "./index-listing";
import {
  LINK_MODE,
  listDifferences,
  listUntracked,
  SUBMODULE_MODE,
  type Difference,
  type RecordedFile,
} from "./listings";
import { tryCommit } from "../git-commands";

/** What git says of one repository: the top's, or a submodule. */
export interface RepositoryChanges {
  readonly place: GitPlace;
  /** What the base records for each tracked path that differs from it. */
  readonly edited: readonly RecordedFile[];
  /** A folder ends in a slash. */
  readonly untracked: readonly string[];
  readonly index: IndexListing;
  readonly notable: readonly IndexEntry[];
}

export interface GatherOptions {
  readonly warn: Warn;
  /** Is told the tracked files that may differ, while git still looks for untracked ones. */
  readonly onEdited?: (paths: string[]) => void;
  /** The names that `Changes.tracked` will be asked about. */
  readonly isNotable: (name: string) => boolean;
  /** Compares only the notable files with the disk, which is much faster in a large tree. */
  readonly onlyNotable?: boolean;
}

/** How a work tree and its submodules differ from the commit `base`, or with none, from the index. */
export async function gatherChanges(
  place: GitPlace,
  base: string | undefined,
  options: GatherOptions,
) {
  // The index is read while the two slow commands run.
  const [untracked, differences, { index, notable, unseen }] = await Promise.all([
    listUntracked(place, "--directory"),
    listDifferences(place, base, options.onlyNotable ? ["--cached"] : []).then(announce(options)),
    IndexListing.of(place).then((index) => inspectIndex(place, index, options)),
  ]);
  // If a path is in both lists, the entry from `differences` wins: it has the base's contents,
  // while the index may have later ones.
  const listed = new Map(differences.map((entry) => [entry.path, entry]));
  const edited = [
    ...confirm(place, differences),
    ...unseen.filter(({ path }) => !listed.has(path)),
  ];

  const reports: RepositoryChanges[] = [{ place, edited, untracked, index, notable }];
  const entered = new Set<string>();
  for (const submodule of notable.filter(({ mode }) => mode === SUBMODULE_MODE)) {
    const was = listed.get(submodule.path) ?? submodule;
    const opened = openSubmodule(was, options.warn);
    const inner = opened ? await gatherChanges(opened, was.id, options) : [];
    if (inner.length > 0) entered.add(submodule.path);
    else if (lstat(`${submodule.path}/.git`)) untracked.push(`${submodule.path}/`);
    reports.push(...inner);
  }
  // Git does not list a folder as untracked while the index has a file of its name.
  for (const { path } of edited)
    if (!entered.has(path) && tryStat(path, NO_FOLLOW)?.isDirectory()) untracked.push(`${path}/`);
  return reports;
}

function announce({ onEdited }: Pick<GatherOptions, "onEdited">) {
  return (differences: Difference[]) => {
    onEdited?.(differences.map(({ path }) => path));
    return differences;
  };
}

/** Leaves out the files whose time stamp changed, but not their content. */
function confirm(place: GitPlace, differences: readonly Difference[]): RecordedFile[] {
  const unconfirmed = differences.filter(({ isUnconfirmed }) => isUnconfirmed);
  return [
    ...differences.filter(({ isUnconfirmed }) => !isUnconfirmed),
    ...keepDiffering(place, unconfirmed),
  ];
}

/**
 * `unseen` is the notable files that differ from the index and that `git diff-index` will not
 * report: those marked assume-unchanged or skip-worktree, or any under `onlyNotable`.
 */
function inspectIndex(
  place: GitPlace,
  index: IndexListing,
  { isNotable, onlyNotable }: GatherOptions,
) {
  let notable = index.findNotable(isNotable);
  const links = notable.filter(({ mode, path }) => mode === LINK_MODE && isNotable(nameOf(path)));
  const targets = new Set(links.map(({ path }) => nameOf(realPath(path))));
  if (onlyNotable && targets.size > 0)
    notable = index.findNotable((name) => isNotable(name) || targets.has(name));

  const isLeftOut = ({ tag, path }: IndexEntry) => /s/i.test(tag) && !lstat(path);
  const unseen = notable
    .filter(({ tag, mode }) => mode !== SUBMODULE_MODE && (onlyNotable || /[a-zS]/.test(tag)))
    .filter((entry) => !isLeftOut(entry));
  return { index, notable, unseen: keepDiffering(place, unseen) };
}

/** Undefined if the submodule is new, or lacks the commit that the base records for it. */
function openSubmodule({ path, mode, id }: RecordedFile, warn: Warn): GitPlace | undefined {
  const directories = tryGitDirectories(`${path}/.git`);
  if (!directories || mode !== SUBMODULE_MODE || !id) return undefined;
  const place = { workTree: `${path}/`, directories };
  if (tryCommit(place, id)) return place;
  warn(`the submodule ${path} lacks its earlier commit ${id}, so all of it counts as new`);
  return undefined;
}

/** The files that git calls changed since `base`, with the untracked ones that it does not ignore. */
export async function listChanged(
  place: GitPlace,
  base: string,
  options: Omit<GatherOptions, "isNotable">,
): Promise<string[]> {
  const [untracked, differences] = await Promise.all([
    listUntracked(place, "--exclude-standard"),
    listDifferences(place, base, []).then(announce(options)),
  ]);
  const edited = confirm(place, differences);
  const paths = [...untracked, ...edited.map(({ path }) => path)];
  // Listing the index is slow, and only finds the submodules here.
  const listed = lstat(`${place.workTree}.gitmodules`)
    ? (await IndexListing.of(place)).findNotable(() => false)
    : [];
  for (const submodule of listed.filter(({ mode }) => mode === SUBMODULE_MODE)) {
    const was = edited.find(({ path }) => path === submodule.path) ?? submodule;
    const inner = openSubmodule(was, options.warn);
    paths.push(...(inner ? await listChanged(inner, was.id!, options) : [`${was.path}/`]));
  }
  return paths;
}

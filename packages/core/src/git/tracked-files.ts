import { readlinkSync } from "node:fs";
import { MonoignoreError } from "../errors";
import { cannotRead, lstat, readText, tryStat } from "../files";
import { lowerAscii } from "../pattern/letter-case";
import { platform } from "../platform";
import { decodeText, type DecodedText } from "../text/decode";
import { bytesToName, nameToBytes } from "../text/file-names";
import { quoteForShell } from "../text/shell";
import { openIndexSearch, readIndex, toEntry, type IndexEntry } from "./index-file";
import { toComparable, type Repository } from "./repository";
import { runGit, type GitCommand } from "./run-git";

const opened = new WeakMap<Repository, TrackedFiles>();

/**
 * Returns the tracked files of a repository. The index is read only on the first call for each
 * repository.
 */
export function trackedFilesOf(repository: Repository): TrackedFiles {
  if (!opened.has(repository)) opened.set(repository, new TrackedFiles(repository));
  return opened.get(repository)!;
}

/** Parsing the index costs about as much as this many searches of its bytes. */
const MAX_SEARCHES = 200;

const searches = new WeakMap<
  Repository,
  { left: number; has: ReturnType<typeof openIndexSearch> }
>();

/** Whether git tracks a file or submodule at this path in the work tree, or anything below it. */
export function isInIndex(repository: Repository, path: string): boolean {
  if (!searches.has(repository))
    searches.set(repository, { left: MAX_SEARCHES, has: openIndexSearch(repository) });
  const search = searches.get(repository)!;
  if (search.has && /^[ -~]+$/.test(path) && search.left-- > 0)
    return search.has(path, repository.ignoreCase);
  const tracked = trackedFilesOf(repository);
  return tracked.tracksFolder(path) || tracked.entryAt(path) !== undefined;
}

/** Answers questions about which paths git tracks. All paths are relative to the work tree. */
export class TrackedFiles {
  private readonly repository: Repository;
  private readonly entries: IndexEntry[] = [];
  private readonly submodules: string[] = [];
  /**
   * Holds every folder that has a tracked file below it, both with and without a final slash. A
   * query then need not build a new string, which `check-ignore --stdin` would do for every path.
   */
  private readonly folders = new Set<string>();
  /** The folders that a sparse index holds as one entry. Git lists each when it is first needed. */
  private readonly collapsed = new Map<string, IndexEntry>();
  /**
   * This map finds an index entry by its path. It is built on first use, because that is slow and
   * most callers ask only about folders.
   */
  private byPath: Map<string, IndexEntry> | undefined;

  constructor(repository: Repository, indexFile?: string) {
    this.repository = repository;
    this.add(readIndex(repository, indexFile));
  }

  /** Finds the submodule that has `path` inside it. For a submodule at "a", that includes "a/". */
  submoduleAround(path: string): string | undefined {
    this.expandToward(path);
    return this.submodules.find((submodule) => path.startsWith(`${submodule}/`));
  }

  /** Lists the tracked paths that start with some text, which need not end at a slash. */
  pathsStartingWith(start: string): string[] {
    this.expandToward(start);
    for (const folder of this.collapsed.keys())
      if (folder.startsWith(start)) this.expandToward(folder);
    return this.entries.filter(({ path }) => path.startsWith(start)).map(({ path }) => path);
  }

  entryAt(path: string): IndexEntry | undefined {
    this.expandToward(path);
    this.byPath ??= new Map(this.entries.map((entry) => [this.keyOf(entry.path), entry]));
    return this.byPath.get(this.keyOf(path));
  }

  /**
   * Whether git tracks any file below a folder, given as "a/b" or "a/b/". A submodule at "a/b"
   * does not count.
   */
  tracksFolder(folder: string): boolean {
    this.expandToward(folder);
    return this.folders.has(this.keyOf(folder));
  }

  private keyOf(path: string): string {
    return toComparable(this.repository.ignoreCase ? lowerAscii(path) : path, this.repository);
  }

  private add(entries: readonly IndexEntry[]): void {
    let last: string | undefined;
    for (const entry of entries) {
      const { path } = entry;
      if (path.endsWith("/")) this.collapsed.set(this.keyOf(path), entry);
      else this.entries.push(entry);
      if (entry.isSubmodule) this.submodules.push(path);
      this.byPath?.set(this.keyOf(path), entry);

      const folder = path.slice(0, path.lastIndexOf("/") + 1);
      if (folder !== last)
        for (const above of ["", ...foldersOf(this.keyOf(folder))])
          this.folders.add(above).add(above.slice(0, -1));
      last = folder;
    }
  }

  private expandToward(path: string): void {
    if (this.collapsed.size === 0) return;
    for (const folder of foldersOf(this.keyOf(path))) {
      const entry = this.collapsed.get(folder);
      if (entry) this.add(listCollapsed(this.repository, entry));
      this.collapsed.delete(folder);
    }
  }
}

/**
 * Lists the folders that lead to a path. For both "a/b/c" and "a/b/", these are "a/" and "a/b/".
 */
function foldersOf(path: string): string[] {
  return [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index + 1));
}

/** Asks git for the files in a folder that a sparse index holds as one entry. */
function listCollapsed(repository: Repository, folder: IndexEntry): IndexEntry[] {
  const listing = bytesToName(readObject(repository, folder, ["ls-tree", "-r", "-z"]));
  return [...listing.matchAll(/(\d+) \w+ (\w+)\t([^\0]+)\0/g)].map(([, mode, id, path]) =>
    toEntry(folder.path + path!, parseInt(mode!, 8), id),
  );
}

/**
 * Runs a git command on the object of an entry that a sparse checkout left out. Git is needed here
 * because the object may be in a pack file.
 */
function readObject(
  repository: Repository,
  { path, leftOutId = "" }: IndexEntry,
  command: GitCommand,
): Buffer {
  const asked = runGit(repository, [...command, leftOutId]);
  if (asked?.status === 0) return asked.stdout;
  const cause = asked
    ? `git cannot show it (${asked.stderr.split("\n").at(-1)}). In a partial clone, fetch it with: git show ${quoteForShell(`:${path}`)}`
    : "git is not on PATH";
  throw new MonoignoreError(
    `cannot read ${repository.workTree}${path}: the sparse checkout leaves it out, and ${cause}`,
  );
}

const MAX_LINKS = 10;

/**
 * Finds the index entry for an absolute path, but only if a sparse checkout leaves that file out of
 * the work tree.
 */
export function findLeftOut(repository: Repository, path: string): IndexEntry | undefined {
  const relative = repository.isSparse && platform.within(repository.workTree, path);
  const entry = relative ? trackedFilesOf(repository).entryAt(relative) : undefined;
  return entry?.leftOutId === undefined || entry.isSubmodule ? undefined : entry;
}

/** Reads a file as a full checkout would have it, following links on disk and in the index. */
export function readAsCheckedOut(repository: Repository, path: string): DecodedText | undefined {
  for (let links = 0, current = path; links < MAX_LINKS; links++) {
    const stats = lstat(current);
    const entry = stats ? undefined : findLeftOut(repository, current);
    if (!stats && !entry) break;
    // A link whose target is missing on disk is not read here but followed below, because its
    // target may be in the index.
    if (stats && (!stats.isSymbolicLink() || tryStat(current))) return readText(current, stats);

    const bytes = entry
      ? readObject(repository, entry, ["cat-file", "blob"])
      : readlinkSync(nameToBytes(current), "buffer");
    if (entry && !entry.isLink) return decodeText(bytes);
    current = platform.resolve(platform.dirname(current), bytesToName(bytes));
  }
  if (!lstat(path) && !findLeftOut(repository, path)) return undefined;
  throw cannotRead(path, "it is a symbolic link to a file that does not exist");
}

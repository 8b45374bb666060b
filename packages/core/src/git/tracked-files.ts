import { MonoignoreError } from "../errors";
import { lowerAscii } from "../pattern/letter-case";
import { decodeName } from "../text/bytes";
import { readIndex, type IndexEntry } from "./index-file";
import { toComparable, type Repository } from "./repository";
import { runGit, type GitCommand } from "./run-git";

const opened = new WeakMap<Repository, TrackedFiles>();

/** Reads the index, once for each opened repository. */
export function trackedFilesOf(repository: Repository): TrackedFiles {
  if (!opened.has(repository)) opened.set(repository, new TrackedFiles(repository));
  return opened.get(repository)!;
}

/** What git tracks. Paths are relative to the work tree. */
export class TrackedFiles {
  private readonly repository: Repository;
  private readonly entries: IndexEntry[] = [];
  /** Each folder above an entry, with its final slash. */
  private readonly folders = new Set<string>();
  /** Folders that a sparse index holds as one entry. Each is listed when first asked about. */
  private readonly collapsed = new Map<string, IndexEntry>();
  /** Slow to build, and most questions are about folders. */
  private byPath: Map<string, IndexEntry> | undefined;

  constructor(repository: Repository, indexFile?: string) {
    this.repository = repository;
    this.add(readIndex(repository, indexFile));
  }

  entryAt(path: string): IndexEntry | undefined {
    this.expandToward(path);
    this.byPath ??= new Map(this.entries.map((entry) => [this.keyOf(entry.path), entry]));
    return this.byPath.get(this.keyOf(path));
  }

  /** Whether a file below "a/b/" is tracked. That is not so for a submodule at "a/b". */
  tracksFolder(folder: string): boolean {
    this.expandToward(folder);
    return this.folders.has(this.keyOf(folder));
  }

  private keyOf(path: string): string {
    return toComparable(this.repository.ignoreCase ? lowerAscii(path) : path, this.repository);
  }

  private add(entries: readonly IndexEntry[]): void {
    let last = "";
    for (const entry of entries) {
      const { path } = entry;
      if (path.endsWith("/")) this.collapsed.set(this.keyOf(path), entry);
      else this.entries.push(entry);
      this.byPath?.set(this.keyOf(path), entry);

      const folder = path.slice(0, path.lastIndexOf("/") + 1);
      if (folder !== last)
        for (const above of foldersOf(this.keyOf(folder))) this.folders.add(above);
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

/** "a/" and "a/b/", for "a/b/c" or "a/b/". */
function foldersOf(path: string): string[] {
  return [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index + 1));
}

/** The files of a folder that a sparse index holds as one entry. */
export function listCollapsed(repository: Repository, folder: IndexEntry): IndexEntry[] {
  const listing = decodeName(readObject(repository, folder, ["ls-tree", "-r", "-z"]));
  return [...listing.matchAll(/(\d+) \w+ (\w+)\t([^\0]+)\0/g)].map(([, mode, id, path]) => ({
    path: folder.path + path!,
    isSubmodule: mode === "160000",
    isLink: mode === "120000",
    leftOutId: Buffer.from(id!, "hex").toString("latin1"),
  }));
}

/** Asks git for what a sparse checkout left out: only git can read its packs. */
export function readObject(
  repository: Repository,
  { path, leftOutId = "" }: IndexEntry,
  command: GitCommand,
): Buffer {
  const asked = runGit(repository, [...command, Buffer.from(leftOutId, "latin1").toString("hex")]);
  if (asked?.status === 0) return asked.stdout;
  const cause = asked
    ? `git cannot show it (${asked.stderr.split("\n").at(-1)}). In a partial clone, fetch it with: git show :${path}`
    : "git is not on PATH";
  throw new MonoignoreError(
    `cannot read ${repository.workTree}${path}: the sparse checkout leaves it out, and ${cause}`,
  );
}

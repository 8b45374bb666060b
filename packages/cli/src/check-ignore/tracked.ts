import {
  createLooseGlob,
  listCollapsed,
  platform,
  readIndex,
  toComparable,
  type IndexEntry,
  type Repository,
} from "@monoignore/core";

const WILDCARD = /[*?[\\]/;

/** The index, as `git check-ignore` consults it. */
export class TrackedPaths {
  private readonly files: string[] = [];
  /** Each tracked path, and each folder above one both with and without its final slash. */
  private readonly covered = new Set<string>();
  private readonly submodules: string[] = [];
  /** Folders that a sparse index holds as one entry. */
  private readonly collapsed = new Set<IndexEntry>();
  private readonly repository: Repository;

  constructor(repository: Repository) {
    this.repository = repository;
    // Git sets this for the commit hooks that it runs.
    const { GIT_INDEX_FILE } = process.env;
    const file = GIT_INDEX_FILE ? platform.resolve(repository.workTree, GIT_INDEX_FILE) : undefined;
    for (const entry of readIndex(repository, file)) this.add(entry);
  }

  private add(entry: IndexEntry): void {
    const { path, isSubmodule } = entry;
    if (path.endsWith("/")) this.collapsed.add(entry);
    else this.files.push(path);
    for (let end = path.lastIndexOf("/"); end > 0 && !this.covered.has(path.slice(0, end + 1));) {
      this.covered.add(path.slice(0, end + 1)).add(path.slice(0, end));
      end = path.lastIndexOf("/", end - 1);
    }
    this.covered.add(path).add("");
    if (isSubmodule) this.submodules.push(`${path}/`);
    if (isSubmodule) this.covered.add(`${path}/`);
  }

  /**
   * Adds the files of those folders, collapsed in a sparse index, that may hold a path which starts
   * with `start`.
   */
  private expand(start: string, isWholePath: boolean): void {
    for (const folder of this.collapsed) {
      if (!start.startsWith(folder.path) && (isWholePath || !folder.path.startsWith(start)))
        continue;
      this.collapsed.delete(folder);
      for (const entry of listCollapsed(this.repository, folder)) this.add(entry);
    }
  }

  /** Whether a pathspec matches a tracked path: itself, as a folder above one, or as a glob. */
  matches(typed: string, literalLength: number): boolean {
    const pathspec = toComparable(typed, this.repository);
    this.expand(pathspec, true);
    if (this.covered.has(pathspec) || this.covered.has(typed)) return true;
    if (!WILDCARD.test(pathspec)) return false;

    const offset = pathspec.slice(literalLength).search(WILDCARD);
    if (offset < 0) return false;
    const literal = pathspec.slice(0, literalLength + offset);
    const matchesRest = createLooseGlob(pathspec.slice(literal.length));
    this.expand(literal, false);
    return this.files.some(
      (file) => file.startsWith(literal) && matchesRest(file.slice(literal.length)),
    );
  }

  submoduleAround(pathspec: string): string | undefined {
    this.expand(pathspec, true);
    return this.submodules
      .find((folder) => pathspec.length > folder.length && pathspec.startsWith(folder))
      ?.slice(0, -1);
  }
}

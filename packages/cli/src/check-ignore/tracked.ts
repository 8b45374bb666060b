import { createLooseGlob, platform, readIndex, type Repository } from "@monoignore/core";

const WILDCARD = /[*?[\\]/;

/** The index, as `git check-ignore` consults it. */
export class TrackedPaths {
  private readonly files: string[] = [];
  /** Each tracked path, and each folder above one both with and without its final slash. */
  private readonly covered = new Set<string>();
  private readonly submodules: string[] = [];

  constructor(repository: Repository) {
    // Git sets this for the commit hooks that it runs.
    const { GIT_INDEX_FILE } = process.env;
    const file = GIT_INDEX_FILE ? platform.resolve(repository.workTree, GIT_INDEX_FILE) : undefined;

    for (const { path, isSubmodule } of readIndex(repository, file)) {
      this.files.push(path);
      this.covered.add(path).add("");
      if (isSubmodule) this.submodules.push(`${path}/`);
      if (isSubmodule) this.covered.add(`${path}/`);
      for (let end = path.lastIndexOf("/"); end > 0 && !this.covered.has(path.slice(0, end + 1));) {
        this.covered.add(path.slice(0, end + 1)).add(path.slice(0, end));
        end = path.lastIndexOf("/", end - 1);
      }
    }
  }

  /** Whether a pathspec matches a tracked path: itself, as a folder above one, or as a glob. */
  matches(pathspec: string, literalLength: number): boolean {
    if (this.files.length === 0) return false;
    if (this.covered.has(pathspec)) return true;
    if (!WILDCARD.test(pathspec)) return false;

    const offset = pathspec.slice(literalLength).search(WILDCARD);
    if (offset < 0) return false;
    const literal = pathspec.slice(0, literalLength + offset);
    const matchesRest = createLooseGlob(pathspec.slice(literal.length));
    return this.files.some(
      (file) => file.startsWith(literal) && matchesRest(file.slice(literal.length)),
    );
  }

  submoduleAround(pathspec: string): string | undefined {
    return this.submodules
      .find((folder) => pathspec.length > folder.length && pathspec.startsWith(folder))
      ?.slice(0, -1);
  }
}

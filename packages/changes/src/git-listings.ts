import { readFileSync, readlinkSync } from "node:fs";
import {
  attempt,
  encodeName,
  fromByteString,
  groupBy,
  isFile,
  MonoignoreError,
  quotePath,
  readText,
  tryStat,
  type GitCommand,
  type GitPlace,
} from "@monoignore/core";
import { readGitOutput, runGitOrFail } from "./git-commands";

export const LINK_MODE = "120000";
export const SUBMODULE_MODE = "160000";

/** A file as a commit or the index records it. Its path is absolute. */
export interface RecordedFile {
  readonly place: GitPlace;
  readonly path: string;
  readonly mode: string;
  /**
   * The id of the file's git object, or undefined if the commit or index has no file at this path.
   */
  readonly id: string | undefined;
}

export interface Difference extends RecordedFile {
  /**
   * Whether git saw only that the file's timestamps or size differ from the index, so that its
   * contents may still be the same.
   */
  readonly isUnconfirmed: boolean;
  readonly isUnmerged: boolean;
}

const isZero = (id: string) => /^0+$/.test(id);

/**
 * Lists the files in the work tree that differ from the commit `base`, or from the index if no
 * commit is given. Each result has the mode and object id that the file had in that commit or
 * index. `git diff` is avoided, because that command may rewrite the index.
 */
export async function listDifferences(
  place: GitPlace,
  base: string | undefined,
  flags: readonly string[],
): Promise<Difference[]> {
  const rest = ["-z", "--no-renames", ...flags];
  const command: GitCommand = base ? ["diff-index", ...rest, base, "--"] : ["diff-files", ...rest];
  return readRawDiff(place, await readGitOutput(place, command));
}

/**
 * Parses the output of `git diff --raw -z`. Each result has the mode and id of the earlier side.
 */
function readRawDiff(place: GitPlace, output: Buffer): Difference[] {
  const raw = fromByteString(output.toString("latin1"));
  return Array.from(raw.matchAll(/:(\d+) (\d+) (\w+) (\w+) (\w+)\0([^\0]+)\0/g), (fields) => {
    const [, mode = "", newMode, id = "", newId = "", status, name = ""] = fields;
    return {
      place,
      path: place.workTree + name,
      mode,
      id: isZero(id) ? undefined : id,
      isUnconfirmed: mode === newMode && isZero(newId),
      isUnmerged: status === "U",
    };
  });
}

/**
 * Lists the untracked paths. With `--directory`, the list includes gitignored paths, and a folder
 * with no tracked file in it is one entry with a final slash. A nested repository is always such an
 * entry.
 */
export async function listUntracked(
  place: GitPlace,
  flag: "--directory" | "--exclude-standard",
): Promise<string[]> {
  const names = (await readGitOutput(place, ["ls-files", "-z", "--others", flag])).toString(
    "latin1",
  );
  return (fromByteString(names).match(/[^\0]+/g) ?? []).map((name) => place.workTree + name);
}

/**
 * Git's listing of the index is decoded in pieces of this size, because V8 can reuse their memory.
 * Decoding it as one string takes three times as long.
 */
const CHUNK_BYTES = 32 * 1024;

export interface IndexEntry extends RecordedFile {
  /**
   * The entry's letter in `git ls-files -v`. It is lower case for assume-unchanged, and S for
   * skip-worktree.
   */
  readonly tag: string;
}

/**
 * The list of tracked files. It is kept as the bytes that git printed, because only a few entries
 * are ever needed as objects.
 */
export class IndexListing {
  private readonly place: GitPlace;
  private readonly bytes: Buffer;

  private constructor(place: GitPlace, bytes: Buffer) {
    this.place = place;
    this.bytes = bytes;
  }

  static async of(place: GitPlace): Promise<IndexListing> {
    return new IndexListing(place, await readGitOutput(place, ["ls-files", "-z", "--stage", "-v"]));
  }

  /**
   * Lists the files whose name is wanted, and also every link, every submodule and every file that
   * is marked assume-unchanged or skip-worktree.
   */
  findWatched(isWanted: (name: string) => boolean): IndexEntry[] {
    const { place } = this;
    const found: IndexEntry[] = [];
    this.forEachLine(0, this.bytes.length, (line) => {
      const name = line.slice(line.lastIndexOf("/") + 1 || line.indexOf("\t") + 1);
      if (line.startsWith("H 100") && !isWanted(name)) return;
      const [tag = "", mode = "", id] = line.split(" ", 3);
      found.push({ place, path: this.pathOf(line), mode, id, tag });
    });
    return found;
  }

  /**
   * Calls `visit` for each tracked path in a folder, and perhaps for a few others. Git sorts its
   * listing, so only the lines from the first to the last with the folder's prefix need to be read.
   */
  forEachIn(folder: string, visit: (path: string) => void): void {
    const { bytes, place } = this;
    const prefix = encodeName(`\t${folder.slice(place.workTree.length)}`);
    const first = bytes.indexOf(prefix);
    if (first < 0) return;
    const [start, end] = [bytes.lastIndexOf(0, first), bytes.indexOf(0, bytes.lastIndexOf(prefix))];
    this.forEachLine(start + 1, end + 1, (line) => visit(this.pathOf(line)));
  }

  private pathOf(line: string): string {
    return this.place.workTree + line.slice(line.indexOf("\t") + 1);
  }

  private forEachLine(from: number, to: number, visit: (line: string) => void): void {
    for (let start = from, end; start < to; start = end + 1) {
      end = this.bytes.indexOf(0, Math.min(start + CHUNK_BYTES, to - 1));
      const lines = fromByteString(this.bytes.toString("latin1", start, end)).split("\0");
      for (const line of lines) visit(line);
    }
  }
}

/**
 * Lists the files that the next commit adds or edits, as the index records them. During a merge, a
 * file that is exactly as another branch has it is left out, because it is not this commit's work.
 */
export async function listStaged(place: GitPlace): Promise<RecordedFile[]> {
  // `-R` makes the index the earlier side, whose ids `readRawDiff` returns. A file that the commit
  // deletes then appears as added, and the filter drops it.
  const flags = ["-z", "--cached", "--raw", "--no-abbrev", "--no-renames", "-R", "--diff-filter=a"];
  const compare = async (commit: string[]) =>
    readRawDiff(place, await readGitOutput(place, ["diff", ...flags, ...commit, "--"]));
  const [staged, ...others] = await Promise.all([
    compare([]),
    ...findMergedCommits(place).map((id) => compare([id])),
  ]);
  const differing = others.map((files) => new Set(files.map(({ path }) => path)));
  return staged
    .filter(({ path }) => differing.every((paths) => paths.has(path)))
    .map((file) => (file.isUnmerged ? { ...file, id: undefined } : file));
}

/**
 * Lists the commits that are being merged into this one. Git runs the commit hook
 * `pre-merge-commit` before it writes MERGE_HEAD, and names the commits in environment variables
 * instead.
 */
function findMergedCommits({ directories }: GitPlace): string[] {
  const recorded = readText(`${directories!.own}/MERGE_HEAD`)?.text.match(/^[0-9a-f]{40,}/gm);
  if (recorded) return recorded;
  if (!process.env.GIT_INDEX_FILE) return [];
  return Object.keys(process.env).flatMap(
    (name) => /^GITHEAD_([0-9a-f]{40,})$/.exec(name)?.[1] ?? [],
  );
}

/**
 * Whether the file on disk has exactly the bytes that git recorded, after `convert` is applied to
 * them.
 */
export function isAsRecorded(
  { path, mode, id }: RecordedFile,
  convert = (bytes: Buffer) => bytes,
): boolean {
  const name = encodeName(path);
  if (id === undefined || (mode !== LINK_MODE && !isFile(path))) return false;
  const bytes = attempt("SystemError", () =>
    convert(mode === LINK_MODE ? readlinkSync(name, "buffer") : readFileSync(name)),
  );
  if (!bytes) return false;
  const { createHash } = process.getBuiltinModule("node:crypto");
  const hash = createHash(id.length === 40 ? "sha1" : "sha256");
  return hash.update(`blob ${bytes.length}\0`).update(bytes).digest("hex") === id;
}

export function toUnixLineEnds(bytes: Buffer): Buffer {
  return Buffer.from(bytes.toString("latin1").replaceAll("\r\n", "\n"), "latin1");
}

/**
 * Keeps only the files whose contents differ from what git recorded. A difference in line ends does
 * not count if git itself converts them, as under `core.autocrlf`. Git's filters are not run, so a
 * file that has one always counts as different.
 */
export function keepDiffering<File extends RecordedFile>(place: GitPlace, files: readonly File[]) {
  const differing = files.filter((file) => !isAsRecorded(file));
  const doubtful = differing.filter((file) => isAsRecorded(file, toUnixLineEnds));
  if (doubtful.length === 0) return differing;

  const names = doubtful.map(
    ({ path }) => `${quotePath(path.slice(place.workTree.length), true)}\n`,
  );
  const hashed = runGitOrFail(place, ["hash-object", "--stdin-paths"], encodeName(names.join("")));
  const ids = hashed.stdout.toString().split("\n");
  const converted = new Set(doubtful.filter(({ id }, at) => id === ids[at]));
  return differing.filter((file) => !converted.has(file));
}

/** Reads the contents that git recorded for some files, with one git process for each repository. */
export function readBlobs(entries: readonly RecordedFile[]): Map<RecordedFile, Buffer> {
  const blobs = new Map<RecordedFile, Buffer>();
  const existing = entries.filter(({ id }) => id !== undefined);
  for (const [place, own] of groupBy(existing, ({ place }) => place)) {
    const ids = own.map(({ id }) => `${id}\n`).join("");
    const { stdout, stderr } = runGitOrFail(place, ["cat-file", "--batch"], ids);
    let at = 0;
    for (const file of own) {
      const { path, id } = file;
      const start = stdout.indexOf("\n", at) + 1;
      const size = /^\w+ blob (\d+)/.exec(stdout.toString("latin1", at, start))?.[1];
      if (size === undefined) {
        throw new MonoignoreError(
          `this clone lacks the earlier contents of ${path}, and git cannot fetch them: ${stderr.split("\n")[0] || `${id} is missing`}`,
        );
      }
      blobs.set(file, stdout.subarray(start, start + Number(size)));
      at = start + Number(size) + 1;
    }
  }
  return blobs;
}

/**
 * Reads a file's text, or returns undefined if it cannot be read. The error can be dropped here,
 * because the walk of the tree reports it if the file matters.
 */
export function tryRead(file: string, options?: { followLinks: boolean }): string | undefined {
  const stats = tryStat(file, options);
  return stats?.isFile()
    ? attempt("MonoignoreError", () => readText(file, stats)?.text)
    : undefined;
}

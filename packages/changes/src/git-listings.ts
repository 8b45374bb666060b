import { readFileSync, readlinkSync } from "node:fs";
import {
  attempt,
  nameToBytes,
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

const splitNames = (output: Buffer) =>
  fromByteString(output.toString("latin1")).split("\0").slice(0, -1);

/**
 * Lists the untracked paths, including gitignored ones. A folder with no tracked file in it is one
 * entry with a final slash, and so is a nested repository.
 */
export async function listUntracked(place: GitPlace): Promise<string[]> {
  const names = splitNames(
    await readGitOutput(place, ["ls-files", "-z", "--others", "--directory"]),
  );
  return names.map((name) => place.workTree + name);
}

export interface IndexEntry extends RecordedFile {
  /**
   * The entry's letter in `git ls-files -v`. It is lower case for assume-unchanged, and S for
   * skip-worktree.
   */
  readonly tag: string;
}

/** Lists the index. It stays as the bytes that git printed, because few entries are needed as objects. */
export const listIndex = (place: GitPlace) =>
  readGitOutput(place, ["ls-files", "-z", "--stage", "-v"]);

/**
 * The listing is decoded in pieces of this size, because V8 can reuse their memory. Decoding it as one
 * string takes three times as long.
 */
const CHUNK_BYTES = 32 * 1024;

function forEachLine(index: Buffer, visit: (line: string) => void): void {
  for (let start = 0, end; start < index.length; start = end) {
    end = index.indexOf(0, Math.min(start + CHUNK_BYTES, index.length - 1)) + 1;
    splitNames(index.subarray(start, end)).forEach(visit);
  }
}

const pathIn = (place: GitPlace, line: string) =>
  place.workTree + line.slice(line.indexOf("\t") + 1);

/**
 * Picks from the index the files whose name is wanted, and also every link, every submodule and every
 * file that is marked assume-unchanged or skip-worktree.
 */
export function findWatched(place: GitPlace, index: Buffer, isWanted: (name: string) => boolean) {
  const found: IndexEntry[] = [];
  forEachLine(index, (line) => {
    const name = line.slice(line.lastIndexOf("/") + 1 || line.indexOf("\t") + 1);
    if (line.startsWith("H 100") && !isWanted(name)) return;
    const [tag = "", mode = "", id] = line.split(" ", 3);
    found.push({ place, path: pathIn(place, line), mode, id, tag });
  });
  return found;
}

/**
 * Calls `visit` for each tracked path in a folder, and perhaps for others. Git sorts its listing, so
 * only the lines from the first to the last with the folder's prefix need to be read.
 */
export function forEachTracked(
  place: GitPlace,
  index: Buffer,
  folder: string,
  visit: (path: string) => void,
) {
  const prefix = nameToBytes(`\t${folder.slice(place.workTree.length)}`);
  const [first, last] = [index.indexOf(prefix), index.lastIndexOf(prefix)];
  if (first >= 0)
    forEachLine(index.subarray(first, index.indexOf(0, last) + 1), (line) =>
      visit(pathIn(place, line)),
    );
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
  const name = nameToBytes(path);
  if (id === undefined || (mode !== LINK_MODE && !isFile(path))) return false;
  const bytes = attempt("SystemError", () =>
    convert(mode === LINK_MODE ? readlinkSync(name, "buffer") : readFileSync(name)),
  );
  return bytes !== undefined && hashesTo(id, bytes);
}

function hashesTo(id: string, bytes: Buffer): boolean {
  const { createHash } = process.getBuiltinModule("node:crypto");
  const hash = createHash(id.length === 40 ? "sha1" : "sha256");
  return hash.update(`blob ${bytes.length}\0`).update(bytes).digest("hex") === id;
}

function toUnixLineEnds(bytes: Buffer): Buffer {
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
  const hashed = runGitOrFail(place, ["hash-object", "--stdin-paths"], nameToBytes(names.join("")));
  const ids = hashed.stdout.toString().split("\n");
  const converted = new Set(doubtful.filter(({ id }, at) => id === ids[at]));
  return differing.filter((file) => !converted.has(file));
}

/**
 * Reads the contents that git recorded for some files, with one git process for each repository. With
 * `filters`, they are as a checkout would write them.
 */
export function readBlobs(
  files: readonly RecordedFile[],
  filters = false,
): Map<RecordedFile, Buffer> {
  const blobs = new Map<RecordedFile, Buffer>();
  for (const [place, own] of groupBy(files.filter(hasContents), ({ place }) => place)) {
    // Git prints the size from before its filters ran, so the contents are told apart by a marker.
    const marker = crypto.randomUUID();
    // The path only decides which attributes apply, and a link has none.
    const pathOf = ({ path, mode }: RecordedFile) =>
      mode === LINK_MODE ? marker : path.slice(place.workTree.length).replace(/^\s|[\r\n]/g, "?");
    const input = own.map((file) => (filters ? `${file.id} ${pathOf(file)}\n` : `${file.id}\n`));
    const command: GitCommand = [
      "cat-file",
      `--batch=${marker}`,
      ...(filters ? ["--filters"] : []),
    ];
    const { status, stdout, stderr } = runGitOrFail(place, command, nameToBytes(input.join("")), {
      fetch: true,
      filters,
    });
    const parts = stdout.toString("latin1").split(`${marker}\n`).slice(1);
    if (status !== 0 || parts.length < own.length) {
      const { path, id } =
        own.find(({ id }) => stdout.includes(`${id} missing`)) ??
        own[Math.max(parts.length - 1, 0)]!;
      throw new MonoignoreError(
        `git cannot fetch or read its contents of ${path}: ${stderr.split("\n")[0] || `${id} is missing`}`,
      );
    }
    own.forEach((file, at) => blobs.set(file, Buffer.from(parts[at]!.slice(0, -1), "latin1")));
  }
  return blobs;
}

/** Whether git holds contents for a path. It holds none for a submodule or a file in conflict. */
export const hasContents = ({ id, mode }: RecordedFile) =>
  id !== undefined && mode !== SUBMODULE_MODE;

const readFromDisk = (path: string) =>
  isFile(path) ? attempt("SystemError", () => readFileSync(nameToBytes(path))) : undefined;

/** Reads the staged text of some files, as a checkout would write it. */
export function readStagedText(files: readonly RecordedFile[]): Map<RecordedFile, Buffer> {
  const blobs = readBlobs(files, true);
  // Under core.autocrlf, a checkout gives files Windows line ends. If the working copy has Unix line
  // ends, because the formatter wrote them, a check would fail on line ends that are not staged.
  for (const [file, bytes] of blobs)
    if (
      hashesTo(file.id!, toUnixLineEnds(bytes)) &&
      readFromDisk(file.path)?.includes("\r\n") === false
    )
      blobs.set(file, toUnixLineEnds(bytes));
  return blobs;
}

/** Finds the staged files whose working copy is deleted or differs from the staged text. */
export function findPartlyStaged(staged: readonly RecordedFile[]): RecordedFile[] {
  const doubtful = readStagedText(staged.filter((file) => !isAsRecorded(file)));
  return [...doubtful].flatMap(([file, bytes]) =>
    readFromDisk(file.path)?.equals(bytes) ? [] : file,
  );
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

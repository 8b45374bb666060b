import {
  accessSync,
  constants,
  lstatSync,
  readdirSync,
  readFileSync,
  realpathSync,
  statSync,
  type Dirent,
  type Stats,
} from "node:fs";
import { attempt, causeOf, codeOf, isMissing, MonoignoreError } from "./errors";
import { loadFindUp } from "./lazy";
import { ancestors, platform, withSlash } from "./platform";
import { decodeText, type DecodedText } from "./text/decode";
import { bytesToName, nameToBytes, hasRawBytes } from "./text/file-names";

const MAX_TEXT_BYTES = 10 * 1024 * 1024;
const IF_PRESENT = { throwIfNoEntry: false } as const;

/** Gives a path as `fs` needs it. It stays a string where it can, because Yarn's `fs` takes no bytes. */
export function toFsPath(path: string): string | Buffer {
  return hasRawBytes(path) ? nameToBytes(path) : path;
}

export function cannotRead(path: string, cause: unknown): MonoignoreError {
  return new MonoignoreError(`cannot read ${path}: ${causeOf(cause)}`);
}

/**
 * Like `fs.lstatSync`, but returns undefined if the path does not exist. Any other failure throws,
 * so that an unreadable ignore file is never mistaken for a missing one.
 */
export function lstat(path: string): Stats | undefined {
  try {
    return lstatSync(toFsPath(path), IF_PRESENT);
  } catch (error) {
    const isImpossible = /^(ENAMETOOLONG|ELOOP|ERR_INVALID_ARG_VALUE)$/.test(codeOf(error)!);
    if (isMissing(error) || isImpossible) return undefined;
    throw cannotRead(path, error);
  }
}

/**
 * Returns a path's stats, or undefined on any failure. Use it where a path that cannot be read may
 * be treated as missing.
 */
export function tryStat(path: string, options = { followLinks: true }): Stats | undefined {
  try {
    return (options.followLinks ? statSync : lstatSync)(toFsPath(path), IF_PRESENT);
  } catch {
    return undefined;
  }
}

export function isFile(path: string): boolean {
  return tryStat(path)?.isFile() ?? false;
}

export function isDirectory(path: string): boolean {
  return tryStat(path)?.isDirectory() ?? false;
}

export function canList(folder: string): boolean {
  const check = () => accessSync(toFsPath(folder), constants.R_OK | constants.X_OK) ?? true;
  return attempt("SystemError", check) ?? false;
}

export function isLink(path: string): boolean {
  return tryStat(path, { followLinks: false })?.isSymbolicLink() ?? false;
}

/**
 * Resolves the symbolic links in an absolute path. If the end of the path does not exist, only the
 * existing part is resolved.
 */
export function realPath(path: string): string {
  for (const start of ancestors(path)) {
    const real = attempt("SystemError", () =>
      // Yarn Plug'n'Play replaces this function with one that always returns a string.
      bytesToName(Buffer.from(realpathSync.native(toFsPath(start), "buffer"))),
    );
    if (real) return platform.resolve(real, platform.relative(start, path));
  }
  return path;
}

/**
 * Reads and decodes a text file, following links. Returns undefined if the path is missing, or is a
 * folder, a pipe or a device.
 */
export function readText(path: string, stats = lstat(path)): DecodedText | undefined {
  if (!stats) return undefined;
  try {
    if (stats.isSymbolicLink()) stats = statSync(toFsPath(path));
    if (!stats.isFile()) return undefined;
    if (stats.size > MAX_TEXT_BYTES) throw new Error("it is larger than 10 MiB");
    return decodeText(readFileSync(toFsPath(path)));
  } catch (error) {
    if (!isMissing(error)) throw cannotRead(path, error);
    if (isLink(path)) throw cannotRead(path, "it is a symbolic link to a file that does not exist");
    return undefined;
  }
}

/**
 * Lists a directory's entries in byte order. Returns an empty list if the directory no longer
 * exists.
 */
export function listDirectory(path: string): Dirent[] {
  try {
    const entries = readdirSync(toFsPath(path), { withFileTypes: true });
    // Node replaces bytes that are not UTF-8 with U+FFFD. If a name has one, the directory is read
    // again as raw bytes, which is slower.
    if (entries.some(({ name }) => name.includes("\ufffd"))) return listRawNames(path);
    return platform.listsInOrder ? entries : entries.sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    if (isMissing(error)) return [];
    throw new MonoignoreError(
      `cannot list the folder ${path}: ${causeOf(error)}. To skip it, add it to an ignore file.`,
    );
  }
}

function listRawNames(path: string): Dirent[] {
  const entries = readdirSync(toFsPath(path), { withFileTypes: true, encoding: "buffer" });
  return entries.map((entry) => Object.assign(entry, { name: bytesToName(entry.name) }) as Dirent);
}

interface UpwardSearchOptions {
  /** If this returns false for a file, the search skips that file and goes on. */
  readonly accept?: (file: string) => boolean;
  /** The search stops after this folder. By default, it goes on to the file system's root. */
  readonly last?: string;
}

/**
 * Searches `start` and each folder above it for a file at one of the relative `places`, and returns
 * the nearest. Code that computes verdicts uses `ancestors` instead, because loading find-up would
 * slow down a single query.
 */
export function findFileUp(
  places: string | readonly string[],
  start: string,
  { accept = () => true, last }: UpwardSearchOptions = {},
): string | undefined {
  const findUp = loadFindUp();
  const look = (folder: string) => {
    const directory = platform.toSlashes(folder);
    const files = [places].flat().map((place) => withSlash(directory) + place);
    return (
      files.find((file) => isFile(file) && accept(file)) ??
      (directory === last ? findUp.stop : undefined)
    );
  };
  const found = findUp.sync(look, { cwd: start });
  return found && platform.toSlashes(found);
}

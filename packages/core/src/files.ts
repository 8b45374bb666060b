import {
  lstatSync,
  readdirSync,
  readFileSync,
  realpathSync,
  statSync,
  type Dirent,
  type Stats,
} from "node:fs";
import { causeOf, codeOf, isMissing, MonoignoreError } from "./errors";
import { ancestors, platform } from "./platform";
import { decodeName, encodeName, hasRawBytes } from "./text/bytes";
import { decodeText, type DecodedText } from "./text/decode";

const MAX_TEXT_BYTES = 10 * 1024 * 1024;
const IF_PRESENT = { throwIfNoEntry: false } as const;

function toFsPath(path: string): string | Buffer {
  return hasRawBytes(path) ? encodeName(path) : path;
}

export function cannotRead(path: string, cause: unknown): MonoignoreError {
  return new MonoignoreError(`cannot read ${path}: ${causeOf(cause)}`);
}

/** Undefined if nothing can be at this path. Any other failure throws: absence is never guessed. */
export function lstat(path: string): Stats | undefined {
  try {
    return lstatSync(toFsPath(path), IF_PRESENT);
  } catch (error) {
    const isImpossible = ["ENAMETOOLONG", "ELOOP", "ERR_INVALID_ARG_VALUE"].includes(
      codeOf(error)!,
    );
    if (isMissing(error) || isImpossible) return undefined;
    throw cannotRead(path, error);
  }
}

/** For questions where "cannot tell" may count as "no". */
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

export function isLink(path: string): boolean {
  return tryStat(path, { followLinks: false })?.isSymbolicLink() ?? false;
}

/** Resolves the links in as much of an absolute path as exists. */
export function realPath(path: string): string {
  for (const start of ancestors(path)) {
    try {
      const real = decodeName(realpathSync.native(toFsPath(start), "buffer"));
      return platform.resolve(real, platform.relative(start, path));
    } catch {
      continue;
    }
  }
  return path;
}

/** Reads a file, following links. Undefined if it is absent, a folder, a pipe or a device. */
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

/** A directory's entries in byte order, or none if it has vanished. */
export function listDirectory(path: string): Dirent[] {
  try {
    const entries = readdirSync(toFsPath(path), { withFileTypes: true });
    // U+FFFD is what Node makes of bytes that are not UTF-8; only then is the slow way needed.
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
  return entries.map((entry) => Object.assign(entry, { name: decodeName(entry.name) }) as Dirent);
}

import { closeSync, constants, openSync, readFileSync, readSync, readdirSync } from "node:fs";
import { attempt } from "../errors";
import { cannotRead, isFile, lstat } from "../files";
import { bytesToName, fromByteString } from "../text/file-names";
import type { GitConfig } from "./git-config";
import type { GitDirectories, GitPlace } from "./git-directories";
import { runGit } from "./run-git";

// This module reads git's index file in its usual form, which spares most runs the start of a
// process. Git's Documentation/gitformat-index describes the format.

type Place = GitPlace & { readonly config: GitConfig };

export interface IndexEntry {
  /**
   * The path from the top of the work tree. It ends in a slash for a folder that a sparse index
   * holds as one entry.
   */
  readonly path: string;
  readonly isSubmodule: boolean;
  readonly isLink: boolean;
  /** The object id. It is set only if the entry is marked skip-worktree, as in a sparse checkout. */
  readonly leftOutId: string | undefined;
}

const STAT_BYTES = 40;
const MODE_OFFSET = 24;
const SUBMODULE_MODE = 0o160000;
const LINK_MODE = 0o120000;
const HAS_EXTENDED_FLAGS = 0x4000;
const SKIP_WORKTREE = 0x4000;

/**
 * Whether the index may mark a file with `--skip-worktree`. Every command asks this, so it reads as
 * little as it can. Git writes version 3 instead of 2 only if an entry has such a flag, but version
 * 4 says nothing about its entries, and a split index keeps most of them in a second file.
 */
export function mayHaveSkipWorktreeEntries({ own }: GitDirectories, config: GitConfig): boolean {
  const mayMark = (file: string) => {
    const header = Buffer.alloc(8);
    const descriptor = openSync(file, constants.O_NONBLOCK);
    readSync(descriptor, header);
    closeSync(descriptor);
    return header[7] === 4
      ? marksAnyInVersion4(readFileSync(file), hashBytesOf(config))
      : header[7] === 3;
  };
  const isMarked = (name: string) =>
    /^(index$|sharedindex\.)/.test(name) && mayMark(`${own}/${name}`);
  return attempt(["SystemError", "RangeError"], () => readdirSync(own).some(isMarked)) ?? false;
}

/**
 * Whether any entry of a version 4 index is marked skip-worktree. It steps over the names instead
 * of building them, to stay fast.
 */
function marksAnyInVersion4(bytes: Buffer, hashBytes: number): boolean {
  for (let left = bytes.readUInt32BE(8), at = 12; left > 0; left--) {
    at += STAT_BYTES + hashBytes;
    const isExtended = (bytes[at]! << 8) & HAS_EXTENDED_FLAGS;
    if (isExtended && bytes.readUInt16BE(at + 2) & SKIP_WORKTREE) return true;
    at += isExtended ? 4 : 2;
    while (bytes[at++]! & 128);
    while (bytes[at++]);
    if (at > bytes.length) break;
  }
  return false;
}

const hashBytesOf = (config: GitConfig) =>
  config.get("extensions.objectformat") === "sha256" ? 32 : 20;

/** Reads all the entries of git's index. Their paths are relative to the work tree. */
export function readIndex(place: Place, indexFile?: string): IndexEntry[] {
  if (!place.directories) return [];
  const path = indexFile ?? `${place.directories.own}/index`;
  if (!lstat(path)) return [];
  const bytes = readPlainIndex(place.directories, path);
  const entries =
    bytes && attempt("RangeError", () => parseIndex(bytes, hashBytesOf(place.config)));
  if (entries) return entries;

  const asked = runGit(place, ["ls-files", "-z", "-t", "--stage"]);
  if (asked?.status !== 0)
    throw cannotRead(path, asked?.stderr.split("\n").at(-1) ?? "git is not on PATH");
  const lines = bytesToName(asked.stdout).matchAll(/(.) (\d+) (\w+) \d\t([^\0]+)\0/g);
  return Array.from(lines, ([, tag, mode, id, name]) =>
    toEntry(name!, parseInt(mode!, 8), tag === "S" ? id : undefined),
  );
}

export function toEntry(path: string, mode: number, leftOutId: string | undefined): IndexEntry {
  return { path, isSubmodule: mode === SUBMODULE_MODE, isLink: mode === LINK_MODE, leftOutId };
}

/** Returns the bytes of an index of version 2 or 3, unless it is split over two files. */
function readPlainIndex({ own }: GitDirectories, path = `${own}/index`): Buffer | undefined {
  const isSplit = () => readdirSync(own).some((name) => name.startsWith("sharedindex."));
  const bytes = attempt("SystemError", () =>
    isFile(path) && !isSplit() ? readFileSync(path) : undefined,
  );
  return bytes?.toString("latin1", 0, 4) === "DIRC" && bytes[7]! < 4 ? bytes : undefined;
}

function parseIndex(bytes: Buffer, hashBytes: number): IndexEntry[] {
  const text = bytes.toString("latin1");
  const entries: IndexEntry[] = [];
  for (let left = bytes.readUInt32BE(8), at = 12; left > 0; left--) {
    const flags = at + STAT_BYTES + hashBytes;
    const isExtended = bytes.readUInt16BE(flags) & HAS_EXTENDED_FLAGS;
    const isLeftOut = isExtended && bytes.readUInt16BE(flags + 2) & SKIP_WORKTREE;
    const start = flags + (isExtended ? 4 : 2);
    const end = text.indexOf("\0", start);
    if (end < 0) throw new RangeError("unterminated name");
    const id = isLeftOut ? bytes.toString("hex", flags - hashBytes, flags) : undefined;
    entries.push(
      toEntry(fromByteString(text.slice(start, end)), bytes.readUInt32BE(at + MODE_OFFSET), id),
    );
    at += (end - at + 8) & ~7;
  }
  return entries;
}

const NAME_LENGTH_MASK = 0xfff;
const SLASH = 0x2f;

/**
 * Returns a test for whether the index has an entry at or below an ASCII path. It steps over the
 * entries by their lengths, and parses none. That works only for an index of version 2 in one file,
 * which is git's default. For any other, the result is undefined.
 */
export function openIndexSearch({ directories, config }: Place) {
  const bytes = directories && readPlainIndex(directories);
  if (bytes?.[7] !== 2) return undefined;
  const nameOffset = STAT_BYTES + hashBytesOf(config) + 2;
  return (path: string, ignoresCase: boolean) => {
    const fold = (text: string) => (ignoresCase ? text.toLowerCase() : text);
    const lastLetter = path.charCodeAt(path.length - 1) | 32;
    for (let left = bytes.readUInt32BE(8), at = 12; left > 0 && at < bytes.length; left--) {
      const start = at + nameOffset;
      const end = start + path.length;
      const mayMatch =
        (bytes[end] === 0 || bytes[end] === SLASH) && (bytes[end - 1]! | 32) === lastLetter;
      if (mayMatch && fold(bytes.toString("latin1", start, end)) === fold(path)) return true;
      let length = ((bytes[start - 2]! << 8) | bytes[start - 1]!) & NAME_LENGTH_MASK;
      if (length === NAME_LENGTH_MASK) length = bytes.indexOf(0, start) - start;
      at += (nameOffset + length + 8) & ~7;
    }
    return false;
  };
}

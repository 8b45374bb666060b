import type { Dirent } from "node:fs";
import { causeOf, type Warn } from "../errors";
import { lstat, readText, tryStat } from "../files";
import { joinPath } from "../git/config-paths";
import { toComparable, type Repository } from "../git/repository";
import { findLeftOut, readAsCheckedOut } from "../git/sparse";
import type { RuleOrigin } from "../pattern/rule";
import { parseIgnoreFile, pushFile, type IgnoreFile, type Stack } from "../pattern/stack";
import { platform } from "../platform";
import type { DecodedText } from "../text/decode";

/**
 * Other contents for `.gitignore`, tool and configuration files, by absolute path: a text, null for
 * "there is no such file", or undefined for "as on disk".
 */
export type Overlay = (path: string) => string | null | undefined;

/**
 * A directory's entries, if they are known. They show which ignore files exist; with undefined, the
 * disk is asked for each.
 */
export type Listing = readonly Dirent[] | undefined;

/** The directory whose ignore files are read. */
export interface DirectoryToRead {
  /** The top: absolute, with a final slash. */
  readonly top: string;
  /** From the top: "" or "a/b/". */
  readonly base: string;
  readonly listing: Listing;
  readonly repository: Repository;
  readonly overlay: Overlay | undefined;
  readonly warn: Warn;
}

export function gitCaseMode({ ignoreCase }: Repository) {
  return ignoreCase ? "git" : "exact";
}

/** Reads one of a directory's ignore files: from the overlay, else the disk, else git's index. */
export function readOwnFile(
  reading: DirectoryToRead,
  name: string,
  stack: "git" | "tool",
  caseMode: RuleOrigin["caseMode"],
): IgnoreFile | undefined {
  const { top, base, listing, repository, overlay, warn } = reading;
  // Nearly every directory of a walk ends here.
  if (!overlay && !repository.isSparse && !mayHold(listing, name)) return undefined;

  const source = base + name;
  const text = overlay?.(top + source);
  if (text === null) return undefined;
  const decoded = text === undefined ? readStored(reading, name, stack) : { text };
  return decoded && parse(decoded, { source, stack, caseMode }, base, repository, warn);
}

function readStored(
  { top, base, listing, repository, warn }: DirectoryToRead,
  name: string,
  stack: string,
) {
  const path = top + base + name;
  const stats = mayHold(listing, name) ? lstat(path) : undefined;
  const leftOut = stats ? undefined : findLeftOut(repository, path);
  if (!stats && !leftOut) return undefined;

  if (stack === "git" && (stats?.isSymbolicLink() ?? leftOut?.isLink)) {
    warn(`unable to access '${base}${name}': it is a symbolic link, which git does not follow`);
    return undefined;
  }
  return repository.isSparse ? readAsCheckedOut(repository, path) : readText(path, stats);
}

/** The git stack that a repository starts with: `core.excludesFile`, then info/exclude. */
export function readExcludeFiles(repository: Repository, base: string, warn: Warn): Stack {
  let stack: Stack = [];
  for (const file of repository.excludeFiles) {
    const decoded = readExcludeFile(file, repository, warn);
    const source = platform.isAbsolute(file) ? file : base + file;
    const origin = { source, stack: "git", caseMode: gitCaseMode(repository) } as const;
    stack = pushFile(stack, decoded && parse(decoded, origin, base, repository, warn));
  }
  return stack;
}

function readExcludeFile(file: string, { workTree }: Repository, warn: Warn) {
  const path = joinPath(workTree, file);
  const stats = tryStat(path);
  if (stats) return readText(path, stats);
  try {
    // To git a link that leads nowhere is a missing file, and no fault.
    lstat(path);
  } catch (error) {
    if (platform.within(workTree, platform.resolve(path)) !== undefined) throw error;
    // A container's user often cannot enter its HOME. Git warns and goes on, too.
    warn(`unable to access '${file}': ${causeOf(error).split(": ").at(-1)}`);
  }
  return undefined;
}

function parse(
  { text, oddity }: DecodedText,
  origin: RuleOrigin,
  base: string,
  repository: Repository,
  warn: Warn,
): IgnoreFile {
  if (oddity === "Windows-1252") {
    warn(`${origin.source} is not UTF-8; read it as Windows-1252. Save it as UTF-8.`);
  } else if (oddity && origin.stack === "git") {
    warn(
      `${origin.source} is saved with ${oddity}, which git itself cannot read. Save it as UTF-8 with LF.`,
    );
  }
  return parseIgnoreFile(toComparable(text, repository), origin, base);
}

/** In any letter case, since the disk may open `.GitIgnore` for `.gitignore`. */
export function mayHold(listing: Listing, name: string): boolean {
  if (!listing) return true;
  const first = name.charCodeAt(0) | 32;
  for (let index = 0; index < listing.length; index++) {
    const other = listing[index]!.name;
    const isAlike = other.length === name.length && (other.charCodeAt(0) | 32) === first;
    if (isAlike && other.toLowerCase() === name.toLowerCase()) return true;
  }
  return false;
}

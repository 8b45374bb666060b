import type { Dirent } from "node:fs";
import { causeOf, MonoignoreError, type Warn } from "../errors";
import { lstat, readText, tryStat } from "../files";
import { joinPath } from "../git/git-config";
import { toComparable, type Repository } from "../git/repository";
import { findLeftOut, readAsCheckedOut } from "../git/tracked-files";
import { holdsRule, normalizeLineEnds, type RuleOrigin } from "../pattern/rule";
import { parseIgnoreFile, pushFile, type IgnoreFile, type Stack } from "../pattern/stack";
import { platform } from "../platform";
import { ENDS_IN_UTF8, NOT_TEXT, type DecodedText } from "../text/decode";

const MAX_RULES = 100_000;
const MAX_NAMES = 1_000_000;
const MAX_RULE_LENGTH = 8192;

/**
 * A function that replaces the contents of ignore and configuration files, without changing the
 * disk. Given an absolute path, it returns the text to use, null to treat the file as missing, or
 * undefined to read the real file.
 */
export type Overlay = (path: string) => string | null | undefined;

/**
 * A directory's entries, if they have already been read. They show which ignore files exist. If the
 * listing is undefined, each ignore file is looked up on disk.
 */
export type Listing = readonly Dirent[] | undefined;

/** A directory whose ignore files are about to be read, and the context needed to read them. */
export interface DirectoryToRead {
  /** The absolute path of the top, which is usually the repository root. It ends in a slash. */
  readonly top: string;
  /**
   * The folder's path relative to the top, with a final slash, as in "a/b/". It is "" for the top
   * itself.
   */
  readonly base: string;
  readonly listing: Listing;
  readonly repository: Repository;
  readonly overlay: Overlay | undefined;
  readonly warn: Warn;
  /** Whether the run asks for git's own answers, and not for a formatter's. */
  readonly isForGit: boolean;
}

export function gitCaseMode({ ignoreCase }: Repository) {
  return ignoreCase ? "git" : "exact";
}

/**
 * Reads and parses one ignore file of a directory. The text comes from the overlay if that has it,
 * else from the disk, else from git's index in a sparse checkout.
 */
export function readOwnFile(
  reading: DirectoryToRead,
  name: string,
  stack: "git" | "tool",
  caseMode: RuleOrigin["caseMode"],
): IgnoreFile | undefined {
  const { top, base, listing, repository, overlay, warn, isForGit } = reading;
  // Most directories have no such ignore file, so this quick check saves a system call for nearly
  // every directory of a walk.
  if (!overlay && !repository.isSparse && !mayHaveEntry(listing, name)) return undefined;

  const source = base + name;
  const origin = { source, stack, caseMode };
  let text = overlay?.(top + source);
  if (text === undefined) text = checkText(readStored(reading, name, stack), origin, warn);
  if (typeof text !== "string") return undefined;
  // Plain Prettier reads a .gitignore as it reads its own file. But a rule for the file "Icon\r" of
  // macOS must not come to hide a folder called Icon.
  if (stack === "git" && !isForGit)
    text = normalizeLineEnds(text.replace(/^Icon\r\r/m, "Icon[\r]"));
  return parseIgnoreFile(toComparable(text, repository), origin, base);
}

function readStored(
  { top, base, listing, repository, warn }: DirectoryToRead,
  name: string,
  stack: string,
) {
  const path = top + base + name;
  const stats = mayHaveEntry(listing, name) ? lstat(path) : undefined;
  const leftOut = stats ? undefined : findLeftOut(repository, path);
  if (!stats && !leftOut) return undefined;

  if (stack === "git" && (stats?.isSymbolicLink() ?? leftOut?.isLink)) {
    warn(`unable to access '${base}${name}': it is a symbolic link, which git does not follow`);
    return undefined;
  }
  return repository.isSparse ? readAsCheckedOut(repository, path) : readText(path, stats);
}

/**
 * Reads git's ignore files that apply to a whole repository: `core.excludesFile` first, then
 * `info/exclude`.
 */
export function readExcludeFiles(repository: Repository, base: string, warn: Warn): Stack {
  let stack: Stack = [];
  for (const file of repository.excludeFiles) {
    const source = platform.isAbsolute(file) ? file : base + file;
    const origin = {
      source,
      stack: "git",
      caseMode: gitCaseMode(repository),
      isPersonal: true,
    } as const;
    const text = checkText(readExcludeFile(file, repository, warn), origin, warn) ?? "";
    stack = pushFile(stack, parseIgnoreFile(toComparable(text, repository), origin, base));
  }
  return stack;
}

function readExcludeFile(file: string, { workTree }: Repository, warn: Warn) {
  const path = joinPath(workTree, file);
  const stats = tryStat(path);
  if (stats) return readText(path, stats);
  try {
    // Git treats a broken symbolic link as a missing file. `lstat` succeeds for such a link, and
    // throws only if the path cannot be read at all.
    lstat(path);
  } catch (error) {
    if (platform.within(workTree, platform.resolve(path)) !== undefined) throw error;
    // A user in a container often has no access to the home folder. Like git, warn and go on
    // without the file.
    warn(`unable to access '${file}': ${causeOf(error).split(": ").at(-1)}`);
  }
  return undefined;
}

/**
 * Returns the text of an ignore file, if it is within the limits. A rule that is not valid text
 * would protect nothing, so it stops the run, except in a file that git itself would accept.
 */
function checkText(decoded: DecodedText | undefined, { source, stack }: RuleOrigin, warn: Warn) {
  if (!decoded) return undefined;
  const obstacle = stack === "git" && findObstacleToGit(decoded);
  if (obstacle)
    warn(
      `${source} is saved with ${obstacle}, which git itself cannot read. Save it as UTF-8 with LF.`,
    );

  const text = decoded.isUtf16 ? decoded.text.replace(ENDS_IN_UTF8, "\ufffd") : decoded.text;
  // A short file of valid text is within every limit, and nearly all files are such.
  if (text.length <= MAX_RULE_LENGTH && !NOT_TEXT.test(text)) return text;

  let count = 0;
  let names = 0;
  for (const [index, line] of normalizeLineEnds(text).split("\n").entries()) {
    if (!holdsRule(line)) continue;
    if (++count > MAX_RULES) throw new MonoignoreError(`${source} has more than 100,000 rules`);
    if (line.length > MAX_RULE_LENGTH)
      throw new MonoignoreError(`${source}:${index + 1}: the rule is longer than 8,192 characters`);
    if ((names += line.split("/").length) > MAX_NAMES)
      throw new MonoignoreError(`the rules of ${source} hold more than a million names`);
    if (obstacle || !NOT_TEXT.test(line)) continue;
    const problem = `${source}:${index + 1}: the rule is not valid text. Save the file as UTF-8`;
    if (stack !== "git") throw new MonoignoreError(problem);
    warn(problem);
  }
  return decoded.text;
}

/** If git cannot read the rules of an ignore file, names the way in which the file was saved. */
export function findObstacleToGit({ text, isUtf16 }: DecodedText): string | undefined {
  if (isUtf16 || /\n\0|\0\n/.test(text)) return "UTF-16";
  return !text.includes("\n") && /\r[^\r\]]/.test(text) ? "CR line ends" : undefined;
}

/**
 * Whether a directory may have a file of this name, going by its listing. The comparison is
 * case-insensitive, because some file systems open `.GitIgnore` for `.gitignore`.
 */
export function mayHaveEntry(listing: Listing, name: string): boolean {
  if (!listing) return true;
  const first = name.charCodeAt(0) | 32;
  for (let index = 0; index < listing.length; index++) {
    const other = listing[index]!.name;
    const isAlike = other.length === name.length && (other.charCodeAt(0) | 32) === first;
    if (isAlike && other.toLowerCase() === name.toLowerCase()) return true;
  }
  return false;
}

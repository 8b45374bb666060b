// A runner expands every target before the formatter starts. That shows which targets have no kept
// file, and it lets an unreadable ignore file stop the run before anything is written.

import fs, { type Dirent } from "node:fs";
import {
  baseName,
  createGlobFilter,
  excludes,
  globBases,
  globEntries,
  isIgnoreFile,
  isKeptFile,
  isLink,
  platform,
  readTarget,
  saysDirectory,
  UNSELECTED_RULE,
  type Entry,
  type Invocation,
  type Target,
} from "@monoignore/core";
import { isFormattable, isMisdecoded, mayFollowLinks, mustSkip } from "./must-skip";
import { entriesOfNamedTarget, readNamedTarget, toFormatterArgument } from "./named-targets";
import { listReachable, type ListingOptions } from "./reachable-files";
import { exitOnError, type FormatterRun } from "./runner";

/** These fields of an ignored entry are enough to tell the user why it is ignored. */
export type IgnoredEntry = Pick<Entry, "path" | "type" | "rule">;

interface Matches {
  /**
   * These are the files that are not ignored, absolute or relative to the working directory. When a
   * folder or glob is expanded, ignore files such as `.prettierignore` are left out of the list.
   */
  readonly files: readonly string[];
  /**
   * These symbolic links were found while the path or glob was expanded. No rule ignores them, but
   * they are skipped because this run may not follow links.
   */
  readonly links: readonly string[];
  /**
   * This is one ignored file or folder that the path or glob covers. Messages name it as an
   * example.
   */
  readonly ignored?: IgnoredEntry;
}

export interface ExpandedTarget extends Matches {
  /**
   * This says what the command-line argument turned out to be. "missing" includes a glob that
   * matches nothing, and "other" is a link, a pipe or a device.
   */
  readonly kind: "file" | "folder" | "other" | "glob" | "negation" | "missing";
  readonly typed: string;
  /** The formatter is given this word for the target. It may differ from what the user typed. */
  readonly argument: string;
  /** This is true if the target exists but has no kept file. The formatter is then not given it. */
  readonly isDropped: boolean;
}

/**
 * Runs a glob, and enters only the folders that `mayEnter` accepts. A folder's path ends in `/`.
 */
type Globber = (
  glob: string,
  mayEnter: (folder: string) => boolean,
) => Iterable<string> | AsyncIterable<string> | Promise<readonly string[]>;

/** Describes how one formatter turns its targets into files. */
export interface TargetExpansion extends Pick<ListingOptions, "followsLinksTo"> {
  /** Relative targets start from this folder, if that is not the working directory. */
  readonly base?: string;
  /** These targets are `!globs`, which take files out of the other targets. */
  readonly negations?: readonly string[];
  /** This is the formatter's own globber. Without it, monoignore's globber is used. */
  readonly globber?: Globber;
  /** If the formatter has a faster way than `globber` to find a glob's kept files, this is it. */
  readonly findKeptFiles?: (glob: string) => Promise<string[]>;
  /** Rewrites a glob from the formatter's syntax into that of monoignore's globber. */
  readonly translateGlob?: (glob: string) => string;
  /** monoignore's globber leaves out the paths that this test rejects. */
  readonly isWanted?: (path: string) => boolean;
}

export async function expandTargets(
  run: FormatterRun,
  typed: readonly string[],
  search: TargetExpansion,
): Promise<ExpandedTarget[]> {
  const targets: ExpandedTarget[] = [];
  for (const word of typed) targets.push(await expandTarget(run, word, search));
  return targets;
}

async function expandTarget(
  run: FormatterRun,
  typed: string,
  search: TargetExpansion,
): Promise<ExpandedTarget> {
  if (search.negations?.includes(typed))
    return { kind: "negation", typed, argument: typed, files: [], links: [], isDropped: false };
  const { invocation, access } = run;
  const { cwd } = invocation;
  const { base = cwd } = search;
  const place = base === cwd ? typed : platform.relative(cwd, platform.resolve(base, typed)) || ".";
  const target = readNamedTarget(invocation, place, access);
  const found =
    target.kind === "path"
      ? walkTarget(run, target, search)
      : await expandGlob(run, typed, place, search);

  const hasSkipped =
    found.ignored !== undefined || (search.followsLinksTo !== "nothing" && found.links.length > 0);
  let kind: ExpandedTarget["kind"] = found.files.length > 0 || hasSkipped ? "glob" : "missing";
  if (target.kind === "special") kind = "other";
  if (target.kind === "path") kind = KIND_OF_ENTRY[target.entry.type];
  const isOneFile = target.kind === "path" && kind !== "folder";
  const argument =
    target.kind === "path" ? toFormatterArgument(invocation, target) : typed.replace(/^-/, "./-");
  return {
    ...found,
    kind,
    typed,
    argument,
    isDropped: found.files.length === 0 && (isOneFile || hasSkipped),
  };
}

const KIND_OF_ENTRY = { directory: "folder", file: "file", link: "other" } as const;

/** Finds a target's files with monoignore's own walk and globber. */
function walkTarget(
  { invocation, access }: FormatterRun,
  target: Target,
  search: TargetExpansion,
): Matches {
  const isGlob = target.kind === "glob";
  const isSearch = isGlob || (target.kind === "path" && target.entry.type === "directory");
  const isWanted = (isGlob && search.isWanted) || (() => true);
  let files: string[] = [];
  const links: string[] = [];
  let ignored: Entry | undefined;
  // Finding the files behind links takes a second walk, which a folder without links is spared. A
  // glob always needs it, because a link on the way to a match does not match the glob itself.
  let mayReachLink = isGlob;
  for (const entry of entriesOfNamedTarget(invocation, target)) {
    mayReachLink ||= isSearch && entry.type === "link";
    if (!isWanted(entry.path)) continue;
    if (isFormattable(invocation, entry, access)) {
      if (!isSearch || !isIgnoreFile(invocation, entry.name)) files.push(entry.path);
    } else if (isSearch && entry.type === "link" && isKeptFile(entry)) links.push(entry.path);
    else if (!isGlob || entry.type !== "directory") ignored = pickIgnoredExample(ignored, entry);
  }
  // For a glob such as `lib/*.js` where `lib` is a symbolic link, monoignore finds no files, but
  // the formatter would. The loop below records such a link, so that the user is warned that it was
  // skipped.
  const { cwd } = invocation;
  for (const base of isGlob ? globBases(cwd, target.argument) : []) {
    const path = platform.relative(cwd, platform.resolve(cwd, base)) || ".";
    if (isKeptLink(invocation, path) && !mayFollowLinks(invocation, path, access)) links.push(path);
  }

  if (mayReachLink && search.followsLinksTo === "folders" && !access.writes && !search.globber) {
    const glob = `./${platform.relative(cwd, platform.resolve(cwd, target.argument))}`;
    const matches = isGlob ? createGlobFilter([glob]) : () => true;
    const { behindLinks } = listReachable({ invocation, access }, [target.argument], {
      ...search,
      hidesIgnoreFiles: true,
    });
    const linked = behindLinks.map((path) => platform.relative(cwd, path));
    files = [...new Set([...files, ...linked.filter((path) => matches(path) && isWanted(path))])];
  }
  return { files, links, ignored };
}

const isKeptLink = (invocation: Invocation, path: string) =>
  isLink(path) && !excludes(invocation.verdict(path, false));

/**
 * Expands a target that names no file or folder. If it has no kept match, an ignored match is
 * looked for: a glob with one has nothing to do, and a glob with none is mistyped and must stay an
 * error.
 */
async function expandGlob(
  run: FormatterRun,
  typed: string,
  place: string,
  search: TargetExpansion,
): Promise<Matches> {
  const { invocation } = run;
  const { globber, findKeptFiles, isWanted = () => true } = search;
  const withOwnGlobber = async (): Promise<Matches> => {
    const target = readTarget(invocation, search.translateGlob?.(place) ?? place);
    const found = walkTarget(run, target, search);
    if (target.kind !== "glob" || found.files.length > 0 || found.ignored) return found;
    const ignored = await findIgnoredMatch(invocation, target.argument, function* (glob, mayEnter) {
      for (const { path, type } of globEntries(invocation, glob, mayEnter))
        if (type !== "directory" && isWanted(path)) yield path;
    });
    return { ...found, ignored };
  };
  if (!globber) return withOwnGlobber();

  const found = findKeptFiles
    ? { files: await findKeptFiles(typed), links: [] }
    : await findKeptMatches(run, typed, globber);
  if (found.files.length > 0) return found;
  // Under --since or --staged most globs have no selected file. monoignore's globber is tried first
  // then, because it stops at the first match and the formatter's may not.
  const quick = invocation.options.selection ? (await withOwnGlobber()).ignored : undefined;
  return { ...found, ignored: quick ?? (await findIgnoredMatch(invocation, typed, globber)) };
}

async function findKeptMatches(
  run: FormatterRun,
  glob: string,
  globber: Globber,
): Promise<Matches> {
  const { invocation, access } = run;
  const isKept = (path: string) => {
    if (!exitOnError(run, () => mustSkip(invocation, path, access))) return true;
    if (isMisdecoded(path) && !excludes(invocation.verdict(path)))
      warnOfSkip(run, path, "its name is not UTF-8");
    return false;
  };
  const files: string[] = [];
  const links: string[] = [];
  for await (const path of await globber(glob, (path) => !saysDirectory(path) || isKept(path))) {
    if (isIgnoreFile(invocation, path)) continue;
    if (isKept(path)) files.push(path);
    else if (isKeptLink(invocation, path)) links.push(path);
  }
  return { files, links };
}

async function findIgnoredMatch(
  invocation: Invocation,
  glob: string,
  globber: Globber,
): Promise<IgnoredEntry | undefined> {
  // A folder such as `node_modules` holds a match for almost any glob, so it is searched only if
  // the glob names it.
  const unnamed = [".git/", ...(invocation.settings.profile.builtIn ?? [])].filter(
    (folder) => !glob.includes(folder),
  );
  const mayEnter = (folder: string) => !unnamed.includes(`${baseName(folder.replace(/\/$/, ""))}/`);
  for await (const match of await globber(glob, mayEnter)) {
    const rule = invocation.verdict(match, false);
    const path = platform.relative(invocation.cwd, platform.resolve(invocation.cwd, match));
    if (excludes(rule)) return { path, type: "file", rule };
  }
  return undefined;
}

export function warnOfSkip(
  { invocation: { cwd, warn } }: FormatterRun,
  path: string,
  reason: string,
): void {
  warn(`skipped ${platform.relative(cwd, platform.resolve(cwd, path))}: ${reason}`);
}

export function warnOfLink(run: FormatterRun, path: string): void {
  warnOfSkip(run, path, `it is a symbolic link${run.access.writes ? "" : " to an ignored path"}`);
}

/**
 * Rewrites a glob of Prettier or Stylelint for monoignore's globber. To those two, `(a|b)` means
 * `@(a|b)`, and `**.js` matches at any depth.
 */
export function asMinimatchGlob(glob: string): string {
  return glob.replace(/(?<![\\?*+@!])\((?=[^()]*\|)/g, "@(").replace(/^\*\*\.(?!.*\/)/, "**/*.");
}

/** The formatters' globbers call only this form of `fs.readdir`. */
export type Readdir = (
  path: string,
  options: { withFileTypes: true },
  done: (error: Error | null, entries: Dirent[]) => void,
) => void;

/**
 * Makes a `readdir` for a globber that lists all files, but only the folders and links that
 * `mayEnter` accepts. A folder's path ends in `/`.
 */
export function createFilteredReaddir(mayEnter: (path: string) => boolean): Readdir {
  const { readdir } = fs;
  return (folder, options, done) =>
    readdir(folder, options, (error, entries = []) => {
      const isShown = (entry: Dirent) =>
        entry.isFile() ||
        mayEnter(platform.resolve(folder, entry.name) + (entry.isDirectory() ? "/" : ""));
      done(error, entries.filter(isShown));
    });
}

/**
 * Chooses the better of two entries as the example in the message that a run has nothing to do.
 */
export function pickIgnoredExample(current: Entry | undefined, entry: Entry): Entry | undefined {
  if (!excludes(entry.rule)) return current;
  return !current || weightOf(entry) > weightOf(current) ? entry : current;
}

/**
 * Ranks an ignored entry as an example for a message. The best is one that --since or --staged left
 * out, then one that a user's rule excludes, and last one under a built-in rule such as
 * `node_modules/`. An ignore file is a poor example: "`.gitignore` is ignored" sounds as if its
 * rules were disregarded.
 */
function weightOf({ rule, name }: Entry): number {
  if (rule === UNSELECTED_RULE) return 3;
  return rule?.stack === "built-in" ? 0 : name.endsWith("ignore") ? 1 : 2;
}

// A runner expands every target before the formatter starts. That shows which targets have no kept
// file, and it lets an unreadable ignore file stop the run before anything is written.

import type { Dirent } from "node:fs";
import {
  baseName,
  createGlobFilter,
  excludes,
  globBases,
  globEntries,
  isDirectory,
  isIgnoreFile,
  isKeptFile,
  isLink,
  platform,
  readTarget,
  UNSELECTED_RULE,
  type Entry,
  type Target,
} from "@monoignore/core";
import { isFormattable } from "./must-skip";
import {
  entriesOfNamedTarget,
  entriesThroughLinks,
  readNamedTarget,
  toFormatterArgument,
} from "./named-targets";
import type { FormatterRun } from "./runner";

/** These fields of an ignored entry are enough to tell the user why it is ignored. */
export type IgnoredEntry = Pick<Entry, "path" | "type" | "rule">;

interface Matches {
  /**
   * These are the files that are not ignored, relative to the working directory. When a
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

/** Describes how one formatter turns its targets into files. */
export interface TargetExpansion {
  /**
   * This says which symbolic links the formatter follows while it searches a folder. "folders"
   * means links to both files and folders.
   */
  readonly followsLinksTo: "nothing" | "files" | "folders";
  /** Relative targets start from this folder, if that is not the working directory. */
  readonly base?: string;
  /** These targets are `!globs`, which take files out of the other targets. */
  readonly negations?: readonly string[];
  /** Rewrites a glob from the formatter's syntax into that of monoignore's globber. */
  readonly translateGlob?: (glob: string) => string;
  /** A glob leaves out the paths that this test rejects. */
  readonly isWanted?: (path: string) => boolean;
}

export function expandTargets(
  run: FormatterRun,
  typed: readonly string[],
  search: TargetExpansion,
) {
  return typed.map((word) => expandTarget(run, word, search));
}

function expandTarget(run: FormatterRun, typed: string, search: TargetExpansion): ExpandedTarget {
  if (search.negations?.includes(typed))
    return { kind: "negation", typed, argument: typed, files: [], links: [], isDropped: false };
  const { invocation, access } = run;
  const { cwd } = invocation;
  const { base = cwd } = search;
  const place = base === cwd ? typed : platform.relative(cwd, platform.resolve(base, typed)) || ".";
  const target = readNamedTarget(invocation, place, access);
  const found =
    target.kind === "path" ? walkTarget(run, target, search) : expandGlob(run, place, search);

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

function walkTarget(run: FormatterRun, target: Target, search: TargetExpansion): Matches {
  const { invocation, access } = run;
  const isGlob = target.kind === "glob";
  const isSearch = isGlob || (target.kind === "path" && target.entry.type === "directory");
  const isWanted = (isGlob && search.isWanted) || (() => true);
  // Every formatter follows a link that a glob starts with, as in `lib/*.js`.
  const bases = isGlob ? globBases(invocation.cwd, target.argument) : [];
  const isLinked = (base: string) => isLink(platform.resolve(base));
  const entersLinks = isSearch && (search.followsLinksTo === "folders" || bases.some(isLinked));
  const files: string[] = [];
  const links: string[] = [];
  let ignored: Entry | undefined;
  const entries = entersLinks
    ? searchThroughLinks(run, target)
    : entriesOfNamedTarget(invocation, target);
  for (const entry of entries) {
    const { path, type, name } = entry;
    if (!isWanted(path)) continue;
    if (isFormattable(invocation, entry, access)) {
      const isNoSource = isIgnoreFile(invocation, name) || (type === "link" && isDirectory(path));
      if (!isSearch || !isNoSource) files.push(path);
    } else if (isSearch && type === "link" && isKeptFile(entry)) links.push(path);
    else if (!isGlob || type !== "directory") ignored = pickIgnoredExample(ignored, entry);
  }
  return { files, links, ignored };
}

/** A link on the way to a match does not match the glob itself, so all below its start is walked. */
function* searchThroughLinks(
  { invocation, access }: FormatterRun,
  target: Target,
): Generator<Entry, void> {
  if (target.kind !== "glob") return yield* entriesThroughLinks(invocation, target, access);
  const { cwd } = invocation;
  const matches = createGlobFilter([
    `./${platform.relative(cwd, platform.resolve(cwd, target.argument))}`,
  ]);
  for (const base of new Set(globBases(cwd, target.argument))) {
    const start = readNamedTarget(invocation, base, access);
    for (const entry of start.kind === "path" ? entriesThroughLinks(invocation, start, access) : [])
      if (matches(entry.path) || (entry.type === "link" && isDirectory(entry.path))) yield entry;
  }
}

/**
 * Expands a target that names no file or folder. If it has no kept match, an ignored match is
 * looked for: a glob with one has nothing to do, and a glob with none is mistyped and must stay an
 * error.
 */
function expandGlob(run: FormatterRun, glob: string, search: TargetExpansion): Matches {
  const { invocation } = run;
  const { translateGlob, isWanted = () => true } = search;
  const target = readTarget(invocation, translateGlob?.(glob) ?? glob);
  const found = walkTarget(run, target, search);
  if (target.kind !== "glob" || found.files.length > 0 || found.ignored) return found;

  // A folder such as `node_modules` holds a match for almost any glob, so it is searched only if
  // the glob names it.
  const unnamed = (invocation.settings.profile.builtIn ?? []).filter((it) => !glob.includes(it));
  const mayEnter = (folder: string) => !unnamed.includes(`${baseName(folder)}/`);
  for (const entry of globEntries(invocation, target.argument, mayEnter))
    if (entry.type !== "directory" && excludes(entry.rule) && isWanted(entry.path))
      return { ...found, ignored: entry };
  return found;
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

/** Tells whether a name or path means itself anywhere in a glob, also between braces. */
export const needsNoEscaping = (text: string) => /^[\p{L}\p{N}_.~=%/-]+$/u.test(text);

/**
 * Returns the word for a target in which the formatter must find no file, so that it reports its
 * usual error. As typed, the target might match an ignored file, so a suffix is added.
 */
export function toUnmatchable({ kind, argument }: ExpandedTarget): string {
  const isPlainName = kind === "missing" && needsNoEscaping(argument);
  return isPlainName ? argument : `${argument.replaceAll("|", ",")} (no kept file)`;
}

/** The formatters' globbers call only this form of `fs.readdir`. */
export type Readdir = (
  path: string,
  options: { withFileTypes: true },
  done: (error: Error | null, entries: Dirent[]) => void,
) => void;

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

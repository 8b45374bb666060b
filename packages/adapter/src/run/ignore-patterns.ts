// This file turns the entries that a formatter must skip into patterns for its own ignore flag.

import { baseName, groupBy, listDirectory, platform } from "@monoignore/core";
import type { Listing } from "./reachable-files";

export interface Patterns {
  readonly patterns: readonly string[];
  /**
   * The patterns match these kept paths too. The formatters read gitignore syntax without regard
   * to letter case, so `gen.js` cannot be told from `Gen.js`.
   */
  readonly shadowed: readonly string[];
  /**
   * This is true if matching a file against all patterns would take the formatter longer than
   * formatting it.
   */
  readonly isSlow: boolean;
}

/** A formatter matches every file against every pattern, and is slow with more than these. */
const SLOW_LIST = { gitignore: 500, glob: 2000 };
/** Joined globs are kept well below 64 KiB, at which length minimatch refuses a pattern. */
const MAX_GLOB_BYTES = 20_000;

const withoutSlash = (path: string) => path.replace(/\/$/, "");
const slashOf = (path: string) => (path.endsWith("/") ? "/" : "");
const foldCase = (text: string) => text.toLowerCase();

/** Returns patterns, relative to `base`, for the hidden entries of a listing. */
export function composePatterns(listing: Listing, base: string, syntax: Syntax): Patterns {
  const { hidden, shadowed } = resolveClashes(listing, base, syntax);
  const paths = hidden.map((path) => platform.relative(base, path) + slashOf(path));
  if (syntax === "gitignore") {
    const patterns = paths.map((path) => `/${escapePath(path, syntax)}`);
    return { patterns, shadowed, isSlow: patterns.length > SLOW_LIST.gitignore };
  }
  const names = paths.map(withoutSlash);
  const globs = globByFolder(names.filter(needsNoEscaping));
  const odd = names.filter((it) => !needsNoEscaping(it)).map((it) => escapePath(it, syntax));
  return {
    patterns: [...joinGlobs(globs), ...odd],
    shadowed,
    isSlow: globs.length > SLOW_LIST.glob,
  };
}

/**
 * Finds the kept paths that the pattern for a hidden path would match too. Where two folders clash,
 * the hidden one is replaced by its entries, whose longer paths are less likely to clash.
 */
function resolveClashes({ hidden, kept }: Listing, base: string, syntax: Syntax) {
  const mayClashByCase = syntax === "gitignore" && hidden.length > 0;
  const byCase = groupBy(mayClashByCase ? kept : [], (path) => foldCase(withoutSlash(path)));
  const shadowed = new Set<string>();

  function refine(path: string): string[] {
    const isFolder = path.endsWith("/");
    const loose = findLooseMatcher(withoutSlash(path), syntax);
    const alike = loose
      ? [...kept].filter((other) => loose.test(other))
      : (byCase.get(foldCase(withoutSlash(path))) ?? []);
    if (isFolder && alike.some((other) => other.endsWith("/"))) {
      const entries = listDirectory(path);
      return entries.flatMap((each) => refine(path + each.name + (each.isDirectory() ? "/" : "")));
    }
    if (!isFolder || syntax === "glob") for (const other of alike) shadowed.add(other);
    return [path];
  }

  // Some formatters take a backslash in a name for a separator, so `a\b` is hidden as `a/b` too.
  const aliases = hidden
    .filter((path) => path.includes("\\") && platform.relative(base, path).includes("\\"))
    .map(
      (path) =>
        platform.resolve(base, platform.relative(base, path).replaceAll("\\", "/")) + slashOf(path),
    );
  for (const alias of aliases) if (kept.has(alias)) shadowed.add(alias);
  return { hidden: [...hidden.flatMap(refine), ...aliases], shadowed: [...shadowed] };
}

/** Joins globs into a few brace patterns, because each pattern has a high fixed cost for ESLint. */
function joinGlobs(globs: readonly string[]): string[] {
  return splitBySize(globs, MAX_GLOB_BYTES).map((run) =>
    run.length > 1 ? `{${run.join(",")}}` : run[0]!,
  );
}

/**
 * Returns globs such as `src/@(a.js|b.js)` for each folder, with at most `maxBytes` between the
 * parentheses unless one name is longer. No path may need escaping.
 */
export function globByFolder(paths: readonly string[], maxBytes = MAX_GLOB_BYTES): string[] {
  const byFolder = groupBy(paths, (path) => path.slice(0, -baseName(path).length));
  return [...byFolder].flatMap(([folder, inFolder]) =>
    splitBySize(inFolder.map(baseName), maxBytes).map((run) => `${folder}@(${run.join("|")})`),
  );
}

function splitBySize(items: readonly string[], maxBytes: number): string[][] {
  const runs: string[][] = [];
  let size = Infinity;
  for (const item of items) {
    const own = Buffer.byteLength(item) + 1;
    if (size + own > maxBytes) {
      runs.push([]);
      size = 0;
    }
    runs.at(-1)!.push(item);
    size += own;
  }
  return runs;
}

/**
 * Maps each character that cannot stand even in a character class to a narrow range that holds it.
 * A pattern with such a range may match another name too.
 */
const RANGES: Readonly<Record<string, string>> = {
  "\n": "\t-\v",
  "\r": "\f-\x0e",
  "\u2028": "\u2027-\u202a",
  "\u2029": "\u2027-\u202a",
  "*": ")-+",
  "?": ">-@",
  "\\": "Z-_",
  "!": ' -"',
  "{": "z-|",
};

export type Syntax = "gitignore" | "glob";

const SPECIAL: Record<Syntax, RegExp> = {
  gitignore: /[\n\r\u2028\u2029*?\\[]|(?<=^|\/)\s|\s(?=\/|$)/g,
  glob: /[\n\r\u2028\u2029*?\\[{(]|^[!#\s]|\s$/g,
};

/**
 * Returns a pattern that matches one path. A special character is escaped as a class, such as
 * `[*]`, because formatters disagree on what a backslash means. In gitignore syntax, the caller
 * adds a `/` in front.
 */
export function escapePath(path: string, syntax: Syntax): string {
  return path.replace(SPECIAL[syntax], (special) => `[${RANGES[special] ?? special}]`);
}

/**
 * If the escaped form of a path holds a range, and so may match other paths, returns an expression
 * for all that it matches.
 */
function findLooseMatcher(path: string, syntax: Syntax): RegExp | undefined {
  const places = new Set([...path.matchAll(SPECIAL[syntax])].map(({ index }) => index));
  const rangeAt = (index: number) => (places.has(index) ? RANGES[path[index]!] : undefined);
  if (![...places].some(rangeAt)) return undefined;
  const source = path.replace(/[^]/g, (unit, index: number) => {
    const range = rangeAt(index);
    return range ? `[${range}]` : `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  });
  return new RegExp(`^${source}/?$`, syntax === "gitignore" ? "i" : "");
}

/**
 * Tells whether a name or path means itself anywhere in a pattern, also in braces and parentheses.
 */
export const needsNoEscaping = (text: string) => /^[\p{L}\p{N}_.~=%/-]+$/u.test(text);

import { listDirectory, nameOf, platform, type Invocation } from "@monoignore/core";
import type { Listing } from "./reachable-files";
import { findLooseMatcher, isPlain, spellPath, type Syntax } from "./public/spell";

export interface Patterns {
  readonly patterns: readonly string[];
  /**
   * The kept paths that the patterns match too. The formatters read gitignore syntax without regard
   * to letter case, so `gen.js` cannot be told from `Gen.js`.
   */
  readonly shadowed: readonly string[];
  /** Whether matching them all would take the formatter longer than its own work on a file. */
  readonly isSlow: boolean;
}

/** A formatter holds every file against every pattern, so a list longer than this is shortened. */
const LONG_LIST = 100;
const SLOW_LIST = 500;
/** minimatch refuses a pattern of 64 KiB. */
const MAX_GLOB_LENGTH = 20_000;

const withoutSlash = (path: string) => path.replace(/\/$/, "");
const slashOf = (path: string) => (path.endsWith("/") ? "/" : "");
const foldCase = (text: string) => text.toLowerCase();

/** Patterns, relative to `base`, for the hidden entries of a listing. */
export function composePatterns(listing: Listing, base: string, syntax: Syntax): Patterns {
  const { hidden, shadowed } = separate(listing, base, syntax);
  const shared = hidden.length > LONG_LIST ? createSharedNameFinder(listing) : () => undefined;
  const names = new Set<string>();
  const paths: string[] = [];
  for (const path of hidden) {
    const name = shared(path);
    if (name) names.add(name);
    else paths.push(platform.relative(base, path) + slashOf(path));
  }

  const patterns =
    syntax === "gitignore"
      ? [...names, ...paths.map((path) => `/${spellPath(path, syntax)}`)]
      : joinGlobs(
          [...names].map((name) => `**/${name}`),
          paths.map(withoutSlash),
        );
  return { patterns, shadowed, isSlow: patterns.length > SLOW_LIST };
}

/** Replaces a hidden folder by its entries where its pattern would match a kept folder too. */
function separate({ hidden, kept }: Listing, base: string, syntax: Syntax) {
  const byCase = new Map<string, string[]>();
  if (syntax === "gitignore" && hidden.length > 0)
    for (const path of kept) push(byCase, foldCase(withoutSlash(path)), path);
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

  // Some formatters take a backslash in a name for a separator.
  const aliases = hidden
    .filter((path) => path.includes("\\") && platform.relative(base, path).includes("\\"))
    .map(
      (path) =>
        platform.resolve(base, platform.relative(base, path).replaceAll("\\", "/")) + slashOf(path),
    );
  for (const alias of aliases) if (kept.has(alias)) shadowed.add(alias);
  return { hidden: [...hidden.flatMap(refine), ...aliases], shadowed: [...shadowed] };
}

/**
 * Finds a pattern such as `*.gen.js` or `dist` that matches a hidden entry, and no kept one at any
 * depth. A bare extension is never used, since it could match ESLint's code blocks.
 */
function createSharedNameFinder({ hidden, kept }: Listing): (path: string) => string | undefined {
  const candidatesFor = (path: string) => {
    const name = nameOf(withoutSlash(path));
    const endings = [...name.matchAll(/(?<=.)[._-](?=.+\.)/gs)].map(({ index }) =>
      name.slice(index),
    );
    return [...endings.reverse().map((ending) => `*${ending}`), name];
  };
  const taken = new Set<string>();
  for (const path of kept) {
    // `*.gen.js` also matches the name `.gen.js`.
    const name = foldCase(nameOf(withoutSlash(path)));
    for (const candidate of [`*${name}`, ...candidatesFor(name)]) taken.add(candidate);
  }
  const uses = new Map<string, number>();
  for (const candidate of hidden.flatMap(candidatesFor))
    uses.set(candidate, (uses.get(candidate) ?? 0) + 1);

  const isUsable = (candidate: string) =>
    uses.get(candidate)! > 1 &&
    !taken.has(foldCase(candidate)) &&
    isPlain(candidate.replace(/^\*/, ""));
  // A wildcard may miss a line break.
  return (path) =>
    /[\n\r\u2028\u2029]/.test(path) ? undefined : candidatesFor(path).find(isUsable);
}

/** One glob for the names of each folder, and few braces for all: each glob has a high fixed cost. */
function joinGlobs(plainGlobs: readonly string[], paths: readonly string[]): string[] {
  const globs = globByFolder(paths.filter(isPlain));
  const odd = paths.filter((path) => !isPlain(path)).map((path) => spellPath(path, "glob"));
  const braced = inRuns([...plainGlobs, ...globs]).map((run) =>
    run.length > 1 ? `{${run.join(",")}}` : run[0]!,
  );
  return [...braced, ...odd];
}

/** Globs such as `src/@(a.js|b.js)` for paths that are all plain. */
export function globByFolder(paths: readonly string[]): string[] {
  const byFolder = new Map<string, string[]>();
  for (const path of paths) push(byFolder, path.slice(0, -nameOf(path).length), nameOf(path));
  return [...byFolder].flatMap(([folder, names]) =>
    inRuns(names).map((run) => `${folder}@(${run.join("|")})`),
  );
}

function inRuns(items: readonly string[]): string[][] {
  const runs: string[][] = [];
  let length = Infinity;
  for (const item of items) {
    if (length > MAX_GLOB_LENGTH) {
      runs.push([]);
      length = 0;
    }
    runs.at(-1)!.push(item);
    length += item.length + 1;
  }
  return runs;
}

function push(lists: Map<string, string[]>, key: string, item: string): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

export function warnOfShadowed({ warn, cwd }: Invocation, shadowed: readonly string[]): void {
  for (const path of shadowed) {
    warn(
      `skipped ${platform.relative(cwd, path)}: this formatter cannot tell its name from that of a protected file. Run it on this path alone`,
    );
  }
}

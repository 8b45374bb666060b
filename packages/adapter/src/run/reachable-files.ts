import {
  ancestors,
  BEYOND_LINK_RULE,
  nameToBytes,
  excludes,
  globBases,
  hasRawBytes,
  isDirectory,
  isIgnoreFile,
  lstat,
  platform,
  readTarget,
  realPath,
  walk,
  withSlash,
  type Invocation,
} from "@monoignore/core";
import { mayFollowLinks } from "./must-skip";
import type { FormatterRun } from "./runner";

/**
 * A listing holds all that a formatter can reach from its targets. Paths are absolute, but lead
 * through links as the formatter's will. A folder's path ends in `/`.
 */
export interface Listing {
  /** The formatter must skip these paths. A folder stands for all that it holds. */
  readonly hidden: readonly string[];
  /** These are the files that the formatter may take, and every folder above them. */
  readonly kept: ReadonlySet<string>;
  /** No rule ignores these links, but they are hidden because this run may not follow them. */
  readonly links: ReadonlySet<string>;
  /** These kept files are reached through a link. */
  readonly behindLinks: readonly string[];
}

export interface ListingOptions {
  /**
   * This says which symbolic links the formatter follows while it searches a folder. "folders"
   * means links to both files and folders.
   */
  readonly followsLinksTo: "nothing" | "files" | "folders";
  /**
   * This is true if the ignore files must be hidden, because the formatter could take them for
   * sources.
   */
  readonly hidesIgnoreFiles: boolean;
  /**
   * If this returns true for a file, the formatter must skip it although monoignore does not ignore
   * it. It serves for the files that the user's `--ignore-path` lists.
   */
  readonly isAlsoHidden?: (path: string) => boolean;
}

/**
 * Lists what a formatter can reach from its targets. A glob counts as the whole folder where it
 * starts. So a formatter that reads the glob in its own way still reaches nothing that is missing
 * here.
 */
export function listReachable(
  { invocation, access }: Pick<FormatterRun, "invocation" | "access">,
  targets: readonly string[],
  { followsLinksTo, hidesIgnoreFiles, isAlsoHidden }: ListingOptions,
): Listing {
  const hidden = new Set<string>();
  const kept = new Set<string>();
  const links = new Set<string>();
  const named = new Set<string>();

  const behindLinks: string[] = [];

  function addFile(path: string, open: readonly string[]): void {
    if (open.length > 0 && !hasRawBytes(path)) behindLinks.push(path);
    // A name that is not UTF-8 is hidden as the formatter will see it, with U+FFFD for the bad
    // bytes.
    if (hasRawBytes(path)) hidden.add(nameToBytes(path).toString());
    else (isAlsoHidden?.(path) ? hidden : kept).add(path);
  }

  /**
   * Lists what lies behind a link. `open` holds the real paths that led here, so that a circle of
   * links ends.
   */
  function follow(shown: string, link: string, open: readonly string[]): void {
    const real = realPath(link);
    const isCircle = open.includes(real) || platform.within(real, link) !== undefined;
    if (!mayFollowLinks(invocation, link, access)) links.add(shown);
    else if (!isCircle) return visit(shown, real, [...open, real]);
    // The link is hidden without a final `/`, because some formatters take a link to a folder for a
    // file.
    hidden.add(shown);
  }

  function visit(shown: string, real: string, open: readonly string[]): void {
    const target = readTarget(invocation, real);
    if (target.kind !== "path") return;
    const { type, rule, inside } = target.entry;
    if (rule === BEYOND_LINK_RULE || (type === "link" && !excludes(rule)))
      return follow(shown, real, open);
    if (excludes(rule)) return void hidden.add(inside ? withSlash(shown) : shown);
    if (!inside) return addFile(shown, open);

    const folder = inside.tree.path + inside.relative;
    const prefix = withSlash(shown);
    kept.add(prefix);
    for (const entry of walk(inside, folder)) {
      const path = prefix + entry.path;
      if (entry.type === "directory") (entry.inside ? kept : hidden).add(`${path}/`);
      else if (named.has(path)) continue;
      else if (excludes(entry.rule)) hidden.add(path);
      else if (hidesIgnoreFiles && isIgnoreFile(invocation, entry.name)) hidden.add(path);
      else if (entry.type === "file") addFile(path, open);
      else if (followsLinksTo !== "nothing") follow(path, folder + entry.path, open);
      else hidden.add(path);
    }
  }

  const starts = new Set(targets.flatMap((target) => startsOf(invocation, target)));
  for (const start of starts) if (!isDirectory(start)) named.add(start);
  for (const start of starts) visit(start, start, []);
  for (const start of starts)
    for (const folder of ancestors(platform.dirname(start))) kept.add(withSlash(folder));
  return { hidden: [...hidden], kept, links, behindLinks };
}

function startsOf({ cwd }: Invocation, target: string): string[] {
  const absolute = platform.resolve(cwd, target);
  if (lstat(absolute)) return [absolute];
  // The glob is also read in resolved form, because ESLint resolves `*/../../a` as it would a path.
  const globs = [target, platform.relative(cwd, absolute)];
  return globs.flatMap((glob) => globBases(cwd, glob)).map((base) => platform.resolve(cwd, base));
}

/**
 * Makes the test for whether a file of a target may be passed to the formatter by name. It rejects
 * a hidden link, and a link to a folder, which the formatter would search with nothing hidden.
 */
export function createNameableTest(
  cwd: string,
  { hidden, kept }: Listing,
): (file: string) => boolean {
  const all = new Set(hidden);
  return (file) =>
    !all.has(platform.resolve(cwd, file)) && !kept.has(`${platform.resolve(cwd, file)}/`);
}

import {
  ancestors,
  BEYOND_LINK_RULE,
  encodeName,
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
import { mayFollowLinks, type Access } from "./off-limits";

/**
 * All that a formatter can reach from its targets. Paths are absolute, but lead through links as
 * the formatter's will. A folder's path ends in `/`.
 */
export interface Listing {
  /** What the formatter must skip. A folder stands for all that it holds. */
  readonly hidden: readonly string[];
  /** The other files, and every folder above them. */
  readonly kept: ReadonlySet<string>;
  /** The hidden links that the rules keep, but that this run may not follow. */
  readonly links: ReadonlySet<string>;
}

export interface ListingOptions {
  readonly access: Access;
  /** Whether the formatter's search follows links at all. */
  readonly followsLinks: boolean;
  /**
   * Whether to hide the ignore files, which the formatter could take for sources. A twin has none.
   */
  readonly hidesIgnoreFiles: boolean;
  /** Accepts further files to hide, such as those that the user's `--ignore-path` lists. */
  readonly isAlsoHidden?: (path: string) => boolean;
}

/**
 * A glob counts as the whole folder where it starts. So a formatter that reads the glob in its own
 * way still reaches nothing that is missing here.
 */
export function listReachable(
  invocation: Invocation,
  targets: readonly string[],
  { access, followsLinks, hidesIgnoreFiles, isAlsoHidden }: ListingOptions,
): Listing {
  const hidden = new Set<string>();
  const kept = new Set<string>();
  const links = new Set<string>();
  const named = new Set<string>();

  function addFile(path: string): void {
    // The formatter sees U+FFFD for the bytes that are not UTF-8.
    if (hasRawBytes(path)) hidden.add(encodeName(path).toString());
    else (isAlsoHidden?.(path) ? hidden : kept).add(path);
  }

  /** `open` holds the real paths that led here, to stop at a circle of links. */
  function follow(shown: string, link: string, open: readonly string[]): void {
    const real = realPath(link);
    const isCircle = open.includes(real) || platform.within(real, link) !== undefined;
    if (!mayFollowLinks(invocation, link, access)) links.add(shown);
    else if (!isCircle) return visit(shown, real, [...open, real]);
    // Some formatters take a link to a folder for a file.
    hidden.add(shown);
  }

  function visit(shown: string, real: string, open: readonly string[]): void {
    const target = readTarget(invocation, real);
    if (target.kind !== "path") return;
    const { type, rule, inside } = target.entry;
    if (rule === BEYOND_LINK_RULE || (type === "link" && !excludes(rule)))
      return follow(shown, real, open);
    if (excludes(rule)) return void hidden.add(inside ? withSlash(shown) : shown);
    if (!inside) return addFile(shown);

    const folder = inside.tree.path + inside.relative;
    const prefix = withSlash(shown);
    kept.add(prefix);
    for (const entry of walk(inside, folder)) {
      const path = prefix + entry.path;
      if (entry.type === "directory") (entry.inside ? kept : hidden).add(`${path}/`);
      else if (named.has(path)) continue;
      else if (excludes(entry.rule)) hidden.add(path);
      else if (hidesIgnoreFiles && isIgnoreFile(invocation, entry.name)) hidden.add(path);
      else if (entry.type === "file") addFile(path);
      else if (followsLinks) follow(path, folder + entry.path, open);
      else hidden.add(path);
    }
  }

  const starts = new Set(targets.flatMap((target) => startsOf(invocation, target)));
  for (const start of starts) if (!isDirectory(start)) named.add(start);
  for (const start of starts) visit(start, start, []);
  for (const start of starts)
    for (const folder of ancestors(platform.dirname(start))) kept.add(withSlash(folder));
  return { hidden: [...hidden], kept, links };
}

function startsOf({ cwd }: Invocation, target: string): string[] {
  const absolute = platform.resolve(cwd, target);
  if (lstat(absolute)) return [absolute];
  // ESLint resolves a glob as it would a path, so `*/../../a` leads out of the folder.
  const globs = [target, platform.relative(cwd, absolute)];
  return globs.flatMap((glob) => globBases(cwd, glob)).map((base) => platform.resolve(cwd, base));
}

/** Makes a test that rejects a file, relative to `cwd`, if the listing hides that very file. */
export function createShownFilter(cwd: string, { hidden }: Listing): (file: string) => boolean {
  const all = new Set(hidden);
  return (file) => !all.has(platform.resolve(cwd, file));
}

import {
  BEYOND_LINK_RULE,
  entriesOf,
  excludes,
  hasRawBytes,
  isDirectory,
  isIgnoreFile,
  isKeptFile,
  platform,
  readTarget,
  realPath,
  UNSELECTED_RULE,
  type Entry,
  type Invocation,
  type Target,
} from "@monoignore/core";
import { mayFollowLinks, WRITES, type Access } from "./off-limits";
import type { IgnoredEntry } from "./protected-match";
import { asPathArgument } from "./runner";

export interface ExpandedTarget {
  readonly target: Target;
  /** The argument to give the formatter for this target. */
  readonly argument: string;
  /** The kept files that a formatter can be given. */
  readonly files: readonly string[];
  /** One of the ignored entries that the target covers. */
  readonly ignored: IgnoredEntry | undefined;
  /** Whether the target exists but holds no kept file. The formatter is then not given it. */
  readonly isDropped: boolean;
}

/**
 * Walks an argument in full, so that an unreadable ignore file stops the run before it writes.
 * `isWanted` narrows what a glob matches.
 */
export function expandTarget(
  invocation: Invocation,
  typed: string,
  access = WRITES,
  isWanted: (path: string) => boolean = () => true,
): ExpandedTarget {
  const target = readNamedTarget(invocation, typed, access);
  const files: string[] = [];
  let ignored: Entry | undefined;
  let hasWork = false;

  for (const entry of entriesOfNamed(invocation, target)) {
    if (!isWanted(entry.path)) continue;
    if (isFormattable(invocation, entry, access)) {
      files.push(entry.path);
      hasWork ||= !isIgnoreFile(invocation, entry.name);
    } else if (target.kind !== "glob" || entry.type !== "directory") {
      ignored = pickIgnoredExample(ignored, entry);
    }
  }

  const isUnusable =
    target.kind === "path"
      ? target.entry.type !== "directory" && files.length === 0
      : target.kind === "special";
  const isDropped = isUnusable || (!hasWork && ignored !== undefined);
  return { target, argument: spellTarget(invocation, target), files, ignored, isDropped };
}

/** `readTarget`, with links followed where the run may, and a warning where it may not. */
export function readNamedTarget(invocation: Invocation, typed: string, access: Access): Target {
  const target = readTarget(invocation, typed);
  if (target.kind !== "path") return target;
  const { path, type, rule } = target.entry;
  const isBeyondLink = rule === BEYOND_LINK_RULE;
  if (!isBeyondLink && (type !== "link" || excludes(rule))) return target;

  const real = realPath(platform.resolve(invocation.cwd, path));
  if (!mayFollowLinks(invocation, path, access)) {
    const link = isBeyondLink ? "beyond a symbolic link" : "a symbolic link";
    const end = access.writes ? (isDirectory(real) ? " to a folder" : "") : " to an ignored path";
    invocation.warn(`skipped ${typed}: it is ${link}${isBeyondLink ? "" : end}`);
    return target;
  }
  // What lies behind the link is walked where it really is.
  const followed = readTarget(invocation, real);
  if (followed.kind !== "path") return target;
  return { ...followed, argument: typed, entry: { ...followed.entry, path } };
}

/**
 * Like `entriesOf`. If the user named the target through a link, the paths go through that link
 * too.
 */
export function entriesOfNamed(invocation: Invocation, target: Target): Iterable<Entry> {
  const entries = entriesOf(invocation, target);
  if (target.kind !== "path" || !target.entry.inside) return entries;
  const { cwd } = invocation;
  const { path, inside } = target.entry;
  const real = platform.resolve(inside.tree.path + inside.relative);
  if (real === platform.resolve(cwd, path)) return entries;
  return Array.from(entries, (entry) => {
    const below = platform.relative(real, platform.resolve(cwd, entry.path));
    return { ...entry, path: `${path}/${below}` };
  });
}

/** A kept file that the run may touch, and whose name another program can be told. */
export function isFormattable(invocation: Invocation, entry: Entry, access = WRITES): boolean {
  if (!isKeptFile(entry)) return false;
  if (entry.type === "link" && !mayFollowLinks(invocation, entry.path, access)) return false;
  if (!hasRawBytes(entry.path)) return true;
  invocation.warn(`skipped ${entry.path}: its name is not UTF-8`);
  return false;
}

/**
 * Chooses, of two entries, the better example for the line that says why a run has nothing to do.
 */
export function pickIgnoredExample(current: Entry | undefined, entry: Entry): Entry | undefined {
  if (!excludes(entry.rule)) return current;
  return !current || weightOf(entry) > weightOf(current) ? entry : current;
}

/**
 * Best is an entry that --since or --staged left out, then one that a user's rule excludes, and
 * last one under a built-in rule such as `node_modules/`. An ignore file is a poor example:
 * "`.gitignore` is ignored" sounds as if its rules were disregarded.
 */
function weightOf({ rule, name }: Entry): number {
  if (rule === UNSELECTED_RULE) return 3;
  return rule?.stack === "built-in" ? 0 : name.endsWith("ignore") ? 1 : 2;
}

/** The argument as typed, unless it reaches its target through a link outside the top. */
export function spellTarget({ cwd }: Invocation, target: Target): string {
  if (target.kind !== "path") return target.argument;
  const isDirect =
    platform.resolve(cwd, target.argument) === platform.resolve(cwd, target.entry.path);
  return asPathArgument(isDirect ? target.argument : target.entry.path);
}

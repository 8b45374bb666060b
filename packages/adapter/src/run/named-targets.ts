// A formatter may follow symbolic links, which monoignore's own walk never does. This file reads
// and walks a target as such a formatter sees it.

import {
  BEYOND_LINK_RULE,
  entriesOf,
  excludes,
  isDirectory,
  platform,
  readTarget,
  realPath,
  type Entry,
  type Invocation,
  type Target,
} from "@monoignore/core";
import { mayFollowLinks, type Access } from "./must-skip";
import { asPathArgument } from "./runner";

/**
 * Reads a target as `readTarget` does, but follows a link if the run may, and warns if it may not.
 */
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
  // The link's target is read at its real path, because the ignore files there are the ones that
  // apply.
  const followed = readTarget(invocation, real);
  if (followed.kind !== "path") return target;
  return { ...followed, argument: typed, entry: { ...followed.entry, path } };
}

/**
 * Returns the entries that a target covers. If the user named the target through a link, their
 * paths go through that link too, as the formatter's will.
 */
export function entriesOfNamedTarget(invocation: Invocation, target: Target): Iterable<Entry> {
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

/**
 * Yields the entries of a target, and after each link to a folder that the run may follow, those
 * behind it. `trail` holds the folders that links have led to, so that a circle of links ends.
 */
export function* entriesThroughLinks(
  invocation: Invocation,
  target: Target,
  access: Access,
  trail: readonly string[] = [],
): Generator<Entry, void> {
  for (const entry of entriesOfNamedTarget(invocation, target)) {
    yield entry;
    if (entry.type !== "link" || excludes(entry.rule)) continue;
    const link = platform.resolve(invocation.cwd, entry.path);
    const real = realPath(link);
    const isCircle =
      trail.includes(real) || platform.within(real, realPath(platform.dirname(link))) !== undefined;
    if (isCircle || !isDirectory(real) || !mayFollowLinks(invocation, link, access)) continue;
    const linked = readNamedTarget(invocation, entry.path, access);
    yield* entriesThroughLinks(invocation, linked, access, [...trail, real]);
  }
}

/**
 * Returns the word that a formatter is given for a target. That is the word as typed, unless it
 * leads into the repository through a link outside it, in which case it is the direct path.
 */
export function toFormatterArgument({ cwd }: Invocation, target: Target): string {
  if (target.kind !== "path") return target.argument;
  const isDirect =
    platform.resolve(cwd, target.argument) === platform.resolve(cwd, target.entry.path);
  return asPathArgument(isDirect ? target.argument : target.entry.path);
}

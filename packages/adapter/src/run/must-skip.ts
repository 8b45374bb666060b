import {
  BEYOND_LINK_RULE,
  excludes,
  hasRawBytes,
  isDirectory,
  isKeptFile,
  isLink,
  lstat,
  platform,
  realPath,
  saysDirectory,
  type Entry,
  type Invocation,
} from "@monoignore/core";

/** Says whether a run may rewrite its files. A caller that cannot tell must assume that it does. */
export interface Access {
  readonly writes: boolean;
}

export const WRITES: Access = { writes: true };

/**
 * Tells whether a formatter must leave a path alone: it is ignored, its name is not UTF-8, or it is
 * a link that this run may not follow. A final `/` marks a folder.
 */
export function mustSkip(invocation: Invocation, path: string, access = WRITES): boolean {
  const isFolder = saysDirectory(path);
  const rule = invocation.verdict(path, isFolder);
  if (rule === BEYOND_LINK_RULE) {
    if (mayFollowLinks(invocation, path, access)) return false;
    invocation.warn(`skipped ${path}: it is beyond a symbolic link`);
  }
  if (excludes(rule)) return true;
  if (isMisdecoded(path)) {
    // A runner does not warn here, because it has already warned with the name's real bytes.
    if (invocation.options.isHosted) invocation.warn(`skipped ${path}: its name is not UTF-8`);
    return true;
  }
  return !isFolder && isLink(path) && !mayFollowLinks(invocation, path, access);
}

/** Node puts U+FFFD for bytes that are not UTF-8, and the resulting path names no file. */
export const isMisdecoded = (path: string) => path.includes("\ufffd") && !lstat(path);

/** Tells whether an entry of a walk is a kept file that this run may pass to a formatter. */
export function isFormattable(invocation: Invocation, entry: Entry, access = WRITES): boolean {
  if (!isKeptFile(entry)) return false;
  if (entry.type === "link" && !mayFollowLinks(invocation, entry.path, access)) return false;
  if (!hasRawBytes(entry.path)) return true;
  invocation.warn(`skipped ${entry.path}: its name is not UTF-8`);
  return false;
}

/**
 * A run that writes follows no link, since it would rewrite a file that nobody named. A run that
 * only checks follows a link whose target is kept.
 */
export function mayFollowLinks(invocation: Invocation, path: string, { writes }: Access): boolean {
  if (writes) return false;
  const target = realPath(platform.resolve(invocation.cwd, path));
  return !excludes(invocation.verdict(target, isDirectory(target)));
}

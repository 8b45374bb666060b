import {
  BEYOND_LINK_RULE,
  excludes,
  isDirectory,
  isLink,
  lstat,
  platform,
  realPath,
  saysDirectory,
  type Invocation,
} from "@monoignore/core";
import { findProtectedOriginal } from "./host-copy";

/**
 * Whether a run may rewrite the files that it is given. If that is not known, assume that it does.
 */
export interface Access {
  readonly writes: boolean;
}

export const WRITES: Access = { writes: true };

/**
 * Whether a formatter must leave a path alone: it is ignored, its name is not UTF-8, or it is a
 * link that this run may not follow. A final `/` marks a directory.
 */
export function isOffLimits(invocation: Invocation, path: string, access = WRITES): boolean {
  const isFolder = saysDirectory(path);
  const rule = invocation.verdict(path, isFolder);
  if (rule === BEYOND_LINK_RULE) {
    if (mayFollowLinks(invocation, path, access)) return false;
    invocation.warn(`skipped ${path}: it is beyond a symbolic link`);
  }
  if (excludes(rule)) return true;
  // Only a hook or an editor meets a commit hook's copy of a protected file here. A runner has
  // replaced those in its arguments before it starts.
  if (invocation.options.isHosted && findProtectedOriginal(invocation, path)) return true;
  if (path.includes("\ufffd") && !lstat(path)) {
    // Node puts U+FFFD for bytes that are not UTF-8. Only a hook warns here: a runner has printed
    // the warning already, with the name's real bytes.
    if (invocation.options.isHosted) invocation.warn(`skipped ${path}: its name is not UTF-8`);
    return true;
  }
  return !isFolder && isLink(path) && !mayFollowLinks(invocation, path, access);
}

/**
 * A run that writes follows no link, since it would rewrite a file that nobody named. A run that
 * only checks follows a link whose target is kept.
 */
export function mayFollowLinks(invocation: Invocation, path: string, { writes }: Access): boolean {
  if (writes) return false;
  const target = realPath(platform.resolve(invocation.cwd, path));
  const rule = invocation.verdict(target, isDirectory(target));
  return !excludes(rule);
}

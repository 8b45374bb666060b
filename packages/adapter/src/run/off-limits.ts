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

/** What a run may do to the files that it is given. When in doubt, it writes. */
export interface Access {
  readonly writes: boolean;
}

export const WRITES: Access = { writes: true };

/** Whether a formatter must leave a path alone. A final `/` says directory. */
export function isOffLimits(invocation: Invocation, path: string, access = WRITES): boolean {
  const isFolder = saysDirectory(path);
  const rule = invocation.verdict(path, isFolder);
  if (rule === BEYOND_LINK_RULE) {
    if (mayFollowLinks(invocation, path, access)) return false;
    invocation.warn(`skipped ${path}: it is beyond a symbolic link`);
  }
  if (excludes(rule)) return true;
  if (path.includes("\ufffd") && !lstat(path)) {
    // A runner has already said so, with the name's real bytes.
    if (invocation.options.isHosted) invocation.warn(`skipped ${path}: its name is not UTF-8`);
    return true;
  }
  return !isFolder && isLink(path) && !mayFollowLinks(invocation, path, access);
}

/** A write through a link would reach a file that nobody named. A check reads it if it is kept. */
export function mayFollowLinks(invocation: Invocation, path: string, { writes }: Access): boolean {
  if (writes) return false;
  const target = realPath(platform.resolve(invocation.cwd, path));
  const rule = invocation.verdict(target, isDirectory(target));
  return !excludes(rule);
}

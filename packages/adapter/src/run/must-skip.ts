import {
  BEYOND_LINK_RULE,
  excludes,
  hasRawBytes,
  isDirectory,
  isKeptFile,
  isLink,
  lstat,
  nameOf,
  platform,
  realPath,
  saysDirectory,
  trackedFilesOf,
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
  // Only a config hook or an editor can meet a commit hook's copy of an ignored file here, because
  // a runner replaces such copies in its arguments before it starts.
  if (invocation.options.isHosted && findIgnoredOriginal(invocation, path)) return true;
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

/**
 * For a partly staged `Api.cs`, the commit hook Husky.Net writes the staged text beside it under a
 * name such as `1a2b3_Api.cs`, has that formatted, and stages the result. This matches the prefix.
 */
const COPY_PREFIX = /(?<=^|[/\\])[0-9a-f]{5}_(?=[^/\\]+$)/;

export const isNamedLikeHookCopy = (path: string) => COPY_PREFIX.test(path);

/**
 * If a kept path is a commit hook's copy of an ignored file, warns and returns the path of that
 * file. A copy is untracked and its original is tracked, unlike a file that only has such a name.
 */
export function findIgnoredOriginal(invocation: Invocation, path: string): string | undefined {
  if (!isNamedLikeHookCopy(path) || !lstat(platform.resolve(invocation.cwd, path)))
    return undefined;
  const original = path.replace(COPY_PREFIX, "");
  const isIgnored = (file: string) => excludes(invocation.verdict(file, false));
  if (isIgnored(path) === isIgnored(original)) return undefined;
  if (isTracked(invocation, path) || !isTracked(invocation, original)) return undefined;

  const name = nameOf(platform.toSlashes(original));
  if (isIgnored(original)) {
    invocation.warn(`skipped ${path}: it is a commit hook's copy of ${name}, which is ignored`);
    return original;
  }
  invocation.warn(`the staged text of ${name} is not formatted: its copy ${path} is ignored`);
  return undefined;
}

function isTracked(invocation: Invocation, path: string): boolean {
  const { lookup, relative, absolute } = invocation.locate(path);
  const { repository } = lookup.directoryAt(relative.slice(0, relative.lastIndexOf("/") + 1));
  if (!repository.directories) return false;
  return (
    trackedFilesOf(repository).entryAt(absolute.slice(repository.workTree.length)) !== undefined
  );
}

import {
  excludes,
  lstat,
  nameOf,
  platform,
  trackedFilesOf,
  type Invocation,
} from "@monoignore/core";

/**
 * For a partly staged `Api.cs`, Husky.Net writes the staged text beside it under a name such as
 * `1a2b3_Api.cs`, has that formatted, and stages the result.
 */
const COPY_PREFIX = /(?<=^|[/\\])[0-9a-f]{5}_(?=[^/\\]+$)/;

export const mayBeHostCopy = (path: string) => COPY_PREFIX.test(path);

/**
 * If a kept path is a commit hook's copy of a protected file, warns and gives the path of that file.
 * A copy is untracked and its original is tracked, which tells it from a file that only has such a name.
 */
export function findProtectedOriginal(invocation: Invocation, path: string): string | undefined {
  if (!mayBeHostCopy(path) || !lstat(platform.resolve(invocation.cwd, path))) return undefined;
  const original = path.replace(COPY_PREFIX, "");
  const isIgnored = (file: string) => excludes(invocation.verdict(file, false));
  if (isIgnored(path) === isIgnored(original)) return undefined;
  if (isTracked(invocation, path) || !isTracked(invocation, original)) return undefined;

  const name = nameOf(platform.toSlashes(original));
  const isProtected = isIgnored(original);
  invocation.warn(
    isProtected
      ? `skipped ${path}: it is a commit hook's copy of ${name}, which is ignored`
      : `the staged text of ${name} is not formatted: its copy ${path} is ignored`,
  );
  return isProtected ? original : undefined;
}

function isTracked(invocation: Invocation, path: string): boolean {
  const { lookup, relative, absolute } = invocation.locate(path);
  const { repository } = lookup.directoryAt(relative.slice(0, relative.lastIndexOf("/") + 1));
  if (!repository.directories) return false;
  return (
    trackedFilesOf(repository).entryAt(absolute.slice(repository.workTree.length)) !== undefined
  );
}

import { attempt } from "../errors";
import { isLink, listDirectory, realPath, tryStat } from "../files";
import { platform } from "../platform";

/**
 * The cache is cleared at this size, so that memory stays bounded however many paths are queried.
 */
const MAX_REMEMBERED_NAMES = 200_000;

/**
 * Returns a function that converts a path, relative to `top`, to the names stored on disk. A
 * case-insensitive file system opens `Gen/A.cs` as `gen/A.cs` too, but the rules must be matched
 * against the stored name, as they are in a walk.
 */
export function createDiskPathResolver(top: string): (relative: string) => string {
  if (!platform.namesMayHaveAliases && !isCaseInsensitive(top)) return (relative) => relative;
  const listings = new Map<string, Set<string>>();
  let remembered = 0;

  const list = (folder: string) => {
    if (remembered > MAX_REMEMBERED_NAMES) {
      listings.clear();
      remembered = 0;
    }
    const names = new Set(namesIn(folder));
    listings.set(folder, names);
    remembered += names.size + 1;
    return names;
  };
  const nameOnDisk = (folder: string, name: string) => {
    if (listings.get(folder)?.has(name) || !exists(folder + name)) return name;
    const names = list(folder);
    if (names.has(name)) return name;
    return [...names].find((each) => fold(each) === fold(name)) ?? longName(folder + name) ?? name;
  };

  return (relative) =>
    relative
      .split("/")
      .reduce((folder, name) => `${folder}${name && nameOnDisk(top + folder, name)}/`, "")
      .slice(0, -1);
}

/**
 * Whether the file system at `top` is case-insensitive. That can happen on Linux too, with Windows
 * drives under WSL or host folders in a container.
 */
function isCaseInsensitive(top: string): boolean {
  const swapCase = (name: string) =>
    name === name.toUpperCase() ? name.toLowerCase() : name.toUpperCase();
  const probe = exists(`${top}.git`) ? ".git" : namesIn(top).find((name) => /[a-z]/i.test(name));
  return probe !== undefined && exists(top + swapCase(probe));
}

/** Resolves a Windows short name such as `GENERA~1` to the file's real name, `Generated`. */
function longName(path: string): string | undefined {
  return isLink(path) ? undefined : realPath(path).split("/").at(-1);
}

const fold = (name: string) => name.normalize().toLowerCase();

const exists = (path: string) => tryStat(path, { followLinks: false }) !== undefined;

function namesIn(folder: string): string[] {
  // A folder may allow access to its files without allowing a listing. A query about one of those
  // files must still work.
  return (attempt("MonoignoreError", () => listDirectory(folder)) ?? []).map(({ name }) => name);
}

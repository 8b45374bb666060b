import { MonoignoreError } from "../errors";
import { isLink, listDirectory, realPath, tryStat } from "../files";
import { platform } from "../platform";

/** Keeps the memory of an endless stream of queries steady. */
const MAX_REMEMBERED_NAMES = 200_000;

/**
 * Where a disk finds `gen/A.cs` under the name `Gen/A.cs`, a walk sees only the second, and the
 * rules are written for it. Returns a function that respells a path from `top` in that way.
 */
export function createSpeller(top: string): (relative: string) => string {
  if (!platform.namesMayHaveAliases && !isCaseBlind(top)) return (relative) => relative;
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
  const spell = (folder: string, name: string) => {
    if (listings.get(folder)?.has(name) || !exists(folder + name)) return name;
    const names = list(folder);
    if (names.has(name)) return name;
    return [...names].find((each) => fold(each) === fold(name)) ?? longName(folder + name) ?? name;
  };

  return (relative) =>
    relative
      .split("/")
      .reduce((folder, name) => `${folder}${name && spell(top + folder, name)}/`, "")
      .slice(0, -1);
}

/**
 * Whether the disk ignores letter case. That happens on Linux too: with Windows' disks under WSL,
 * and the host's in a container.
 */
function isCaseBlind(top: string): boolean {
  const swapCase = (name: string) =>
    name === name.toUpperCase() ? name.toLowerCase() : name.toUpperCase();
  const probe = exists(`${top}.git`) ? ".git" : namesIn(top).find((name) => /[a-z]/i.test(name));
  return probe !== undefined && exists(top + swapCase(probe));
}

/** Windows also knows `Generated` as `GENERA~1`. */
function longName(path: string): string | undefined {
  return isLink(path) ? undefined : realPath(path).split("/").at(-1);
}

const fold = (name: string) => name.normalize().toLowerCase();

const exists = (path: string) => tryStat(path, { followLinks: false }) !== undefined;

function namesIn(folder: string): string[] {
  try {
    return listDirectory(folder).map(({ name }) => name);
  } catch (error) {
    // A folder that may be entered but not listed does not stop a query about one file in it.
    if (error instanceof MonoignoreError) return [];
    throw error;
  }
}

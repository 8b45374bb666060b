import { isKeptFile, platform, type Directory, type Entry } from "@monoignore/core";
import { isOwnIgnoreFile } from "../stock-ignore";
import { createStockFilter } from "../stock-filter";

/** The outermost subfolders in which CSharpier turns to the ignore files that it finds by itself. */
export function findForeignFolders(entries: readonly Entry[]): Entry[] {
  const holders = new Set(
    entries.filter(({ name }) => isOwnIgnoreFile(name)).map(({ parent }) => parent),
  );
  const covered = new Set<Directory>();
  return entries.filter(({ parent, inside }) => {
    if (!inside || !(covered.has(parent) || holders.has(inside))) return false;
    covered.add(inside);
    return !covered.has(parent);
  });
}

/** The kept files that CSharpier 1.4 skips in those folders, whatever `--ignore-path` says. */
export function findSkippedByOwnFiles(cwd: string, entries: readonly Entry[]): Entry[] {
  const prefixes = findForeignFolders(entries).map(({ path }) => `${path}/`);
  const isSkippedByStock = createStockFilter();

  return entries.filter((entry) => {
    if (!isKeptFile(entry) || isOwnIgnoreFile(entry.name)) return false;
    if (!prefixes.some((prefix) => entry.path.startsWith(prefix))) return false;
    return isSkippedByStock(platform.resolve(cwd, entry.path));
  });
}

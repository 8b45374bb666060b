// Paths here are absolute. Where a list holds both kinds, a folder has a final slash.

import { nameOf, platform } from "@monoignore/core";

/** Folders whose files configure the folder above them, such as `.config/dotnet-tools.json`. */
export const BEARS_ON_PARENT = /\/(\.config|patches)\/$/;

export const folderOf = (path: string) => path.slice(0, path.lastIndexOf("/") + 1);

/** The folder that a file of settings applies to, with no final slash. */
export function folderOfConfig(file: string): string {
  const folder = platform.dirname(file);
  return BEARS_ON_PARENT.test(`${folder}/`) ? platform.dirname(folder) : folder;
}

export function splitEntry(entry: string) {
  const isFolder = entry.endsWith("/");
  const path = isFolder ? entry.slice(0, -1) : entry;
  return { folder: folderOf(path), name: nameOf(path), isFolder };
}

/** Makes a function that gives each folder a value, worked out once from that of its parent. */
export function inheritByFolder<T>(
  top: string,
  atTop: T,
  step: (above: T, name: string, folder: string) => T,
) {
  const known = new Map([[top, atTop]]);
  return function valueAt(folder: string): T {
    let value = known.get(folder);
    if (value === undefined) {
      const { folder: parent, name } = splitEntry(folder);
      known.set(folder, (value = step(valueAt(parent), name, folder)));
    }
    return value;
  };
}

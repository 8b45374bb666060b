import fs, { type Dirent } from "node:fs";
import { platform } from "@monoignore/core";

/** The one form of `fs.readdir` that the formatters' globbers call. */
export type Readdir = (
  path: string,
  options: { withFileTypes: true },
  done: (error: Error | null, entries: Dirent[]) => void,
) => void;

/** Lists files, and the folders and links that `mayEnter` accepts. A folder's path ends in `/`. */
export function readdirOnly(mayEnter: (path: string) => boolean): Readdir {
  return (folder, options, done) =>
    fs.readdir(folder, options, (error, entries = []) => {
      const isShown = (entry: Dirent) =>
        entry.isFile() ||
        mayEnter(platform.resolve(folder, entry.name) + (entry.isDirectory() ? "/" : ""));
      done(error, entries.filter(isShown));
    });
}

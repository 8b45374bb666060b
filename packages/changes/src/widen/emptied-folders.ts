import { extname } from "node:path";
import { isDirectory, isKeptFile, lstat, platform, selectEntries } from "@monoignore/core";
import { isInside, spell, type Widening, type WideningContext } from "./context";

/** Prettier and ESLint handle these with no config. */
const ALWAYS_HANDLED = /\.[cm]?js$/;

/**
 * Some formatters fail on a folder with no file for them, and a narrowed run must forgive that. So
 * if a folder of the command has lost its last file of some type, the run is not narrowed.
 */
export function* findEmptiedFolders(
  context: WideningContext,
  args: readonly string[],
): Generator<Widening> {
  const { invocation, changes, triggers, runFolder } = context;
  const deleted = triggers.failsOnEmptyFolder
    ? [...changes.edited.keys()].filter((path) => !lstat(path))
    : [];
  if (deleted.length === 0) return;
  for (const folder of args
    .map((word) => platform.resolve(invocation.cwd, word))
    .filter(isDirectory)) {
    const lost = new Map(
      deleted.filter((path) => isInside(path, folder)).map((path) => [extname(path), path]),
    );
    for (const entry of lost.size > 0 ? selectEntries(invocation, [folder]) : []) {
      if (isKeptFile(entry) && ALWAYS_HANDLED.test(entry.name)) lost.clear();
      if (isKeptFile(entry)) lost.delete(extname(entry.name));
      if (lost.size === 0) break;
    }
    for (const path of lost.values())
      yield {
        folder: runFolder,
        cause: `${spell(context, path)}, the last of its type in ${spell(context, folder)}, was deleted`,
      };
  }
}

import { extname } from "node:path";
import {
  asPathArgument,
  createShownFilter,
  globByFolder,
  isPlain,
  type Listing,
} from "@monoignore/adapter";
import { createFilter, type PrettierTarget } from "./expand";
import { lacksParser } from "./parsers";
import type { Run } from "./run";

/**
 * Targets that match only kept files, for where no ignore file is exact and quick. A folder's files
 * share one glob, since each argument costs Prettier a search.
 */
export async function narrowToKeptFiles(
  run: Run,
  targets: readonly PrettierTarget[],
  listing: Listing,
): Promise<string[]> {
  const negations = targets.filter(({ kind }) => kind === "negation").map(({ typed }) => typed);
  const isWanted = createFilter(run, negations);
  const isShown = createShownFilter(run.host.cwd, listing);
  const knownExtensions = new Set<string>();
  const hasParser = async (file: string) => {
    if (knownExtensions.has(extname(file))) return true;
    if (await lacksParser(run, file)) return false;
    if (extname(file)) knownExtensions.add(extname(file));
    return true;
  };

  const narrowed: string[] = [];
  for (const { kind, argument, files } of targets) {
    // A target that matches nothing must stay Prettier's error. It is escaped, since Prettier's
    // globber might match a protected file with it.
    if (kind === "missing") narrowed.push(argument.replace(/[\\*?[\]{}()!|]/g, "\\$&"));
    if (kind === "file" || kind === "other") narrowed.push(argument);
    if (kind !== "folder" && kind !== "glob") continue;

    const taken: string[] = [];
    for (const file of files.filter((each) => isWanted(each) && isShown(each)))
      // Prettier forgives unknown file types only in a folder.
      if (kind === "glob" || (await hasParser(file))) taken.push(file);
    const names = [...globByFolder(taken.filter(isPlain)), ...taken.filter((it) => !isPlain(it))];
    for (const name of names) narrowed.push(asPathArgument(name));
  }
  return narrowed.length > 0 ? [...narrowed, ...negations] : [];
}

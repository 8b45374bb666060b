import type { Dirent } from "node:fs";
import { isFormattable, isOffLimits } from "@monoignore/adapter";
import {
  BEYOND_LINK_RULE,
  excludes,
  hasRawBytes,
  isIgnoreFile,
  listDirectory,
  platform,
  readTarget,
  withSlash,
  type Invocation,
} from "@monoignore/core";
import type { Run } from "./run";

/** The verdict for a walk, which has told files from links itself. */
export function isProtected(run: Run, path: string, isDirectory: boolean): boolean {
  return run.ask((invocation) => {
    const rule = invocation.verdict(path, isDirectory);
    if (rule !== BEYOND_LINK_RULE) return excludes(rule);
    return isOffLimits(invocation, isDirectory ? withSlash(path) : path, run.access);
  });
}

/**
 * Lists a folder as if its protected entries and its ignore files were gone, so that a walk never
 * enters a protected folder. `spares` may keep a protected file in view.
 */
export function listKeptEntries(
  run: Run,
  folder: string,
  spares: (path: string, name: string) => boolean = () => false,
): Dirent[] {
  const prefix = withSlash(platform.resolve(folder));
  if (isProtected(run, prefix, true)) return [];

  return run.ask((invocation) =>
    listDirectory(folder).filter((entry) => {
      const path = prefix + entry.name;
      if (entry.isDirectory()) return !isProtected(run, path, true);
      if (isIgnoreFile(invocation, entry.name)) return false;
      if (isProtected(run, path, false)) return spares(path, entry.name);
      return !hasRawBytes(path) || canBeNamed(invocation, path);
    }),
  );
}

/** Warns in the survey's words, so that a file is told of once. */
function canBeNamed(invocation: Invocation, path: string): boolean {
  const target = readTarget(invocation, path);
  return target.kind === "path" && isFormattable(invocation, target.entry);
}

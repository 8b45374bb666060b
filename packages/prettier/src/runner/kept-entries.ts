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

/**
 * A cheaper `isOffLimits` for an entry of a walk, which already knows that the entry is no link.
 */
export function isProtected(run: Run, path: string, isDirectory: boolean): boolean {
  return run.ask((invocation) => {
    const rule = invocation.verdict(path, isDirectory);
    if (rule !== BEYOND_LINK_RULE) return excludes(rule);
    return isOffLimits(invocation, isDirectory ? withSlash(path) : path, run.access);
  });
}

/**
 * Lists a folder as if its protected entries and its ignore files were gone, so that a walk never
 * enters a protected folder. A protected file that `spares` accepts is listed all the same.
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

/**
 * Uses the same warning as the expansion of targets, so that it is printed only once for a file.
 */
function canBeNamed(invocation: Invocation, path: string): boolean {
  const target = readTarget(invocation, path);
  return target.kind === "path" && isFormattable(invocation, target.entry);
}

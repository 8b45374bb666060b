import {
  ancestors,
  isKeptFile,
  lstat,
  platform,
  readText,
  withSlash,
  type Directory,
  type Entry,
} from "@monoignore/core";
import { createMatcher, IMPLIED_RULES, isOwnIgnoreFile, type Matcher } from "../matcher";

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
  const matchers = new Map<string, Matcher | undefined>();
  const matcherOf = (file: string) => {
    if (!matchers.has(file)) {
      const lines = readText(file)?.text.split("\n");
      matchers.set(file, lines && createMatcher([...IMPLIED_RULES, ...lines]));
    }
    return matchers.get(file);
  };
  const filesByFolder = new Map<Directory, string[]>();

  return entries.filter((entry) => {
    if (!isKeptFile(entry) || isOwnIgnoreFile(entry.name)) return false;
    if (!prefixes.some((prefix) => entry.path.startsWith(prefix))) return false;
    const path = platform.resolve(cwd, entry.path);
    const files = filesByFolder.get(entry.parent) ?? ownFilesFor(platform.dirname(path), matcherOf);
    filesByFolder.set(entry.parent, files);
    return files
      .map((file) => matcherOf(file)!(platform.within(platform.dirname(file), path)!, false))
      .find((answer) => answer !== undefined);
  });
}

/** Strongest first: the nearest `.csharpierignore`, then each `.gitignore` of the repository. */
export function ownFilesFor(folder: string, exists: (file: string) => unknown): string[] {
  const above = ancestors(folder).map(withSlash);
  const inRepository = above.slice(
    0,
    above.findIndex((each) => lstat(`${each}.git`)) + 1 || undefined,
  );
  const nearest = above.map((each) => `${each}.csharpierignore`).find(exists);
  const fromGit = inRepository.map((each) => `${each}.gitignore`).filter(exists);
  return nearest ? [nearest, ...fromGit] : fromGit;
}

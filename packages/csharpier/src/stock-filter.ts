import { ancestors, lstat, platform, readText, withSlash } from "@monoignore/core";
import { createMatcher, IMPLIED_RULES, type Matcher } from "./stock-ignore";

/** Makes a test for whether CSharpier's own ignore handling skips the file at an absolute path. */
export function createStockFilter(): (path: string) => boolean {
  const matchers = new Map<string, Matcher | undefined>();
  const matcherOf = (file: string) => {
    if (!matchers.has(file)) {
      const lines = readText(file)?.text.split("\n");
      matchers.set(file, lines && createMatcher([...IMPLIED_RULES, ...lines]));
    }
    return matchers.get(file);
  };
  const filesByFolder = new Map<string, string[]>();

  return (path) => {
    const folder = platform.dirname(path);
    const files = filesByFolder.get(folder) ?? ownFilesFor(folder, matcherOf);
    filesByFolder.set(folder, files);
    return (
      files
        .map((file) => matcherOf(file)!(platform.within(platform.dirname(file), path)!, false))
        .find((answer) => answer !== undefined) ?? false
    );
  };
}

/** Strongest first: the nearest `.csharpierignore`, then each `.gitignore` of the repository. */
function ownFilesFor(folder: string, exists: (file: string) => unknown): string[] {
  const above = ancestors(folder).map(withSlash);
  const inRepository = above.slice(
    0,
    above.findIndex((each) => lstat(`${each}.git`)) + 1 || undefined,
  );
  const nearest = above.map((each) => `${each}.csharpierignore`).find(exists);
  const fromGit = inRepository.map((each) => `${each}.gitignore`).filter(exists);
  return nearest ? [nearest, ...fromGit] : fromGit;
}

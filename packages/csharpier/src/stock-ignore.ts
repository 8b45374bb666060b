// This file predicts what plain CSharpier skips. It follows this upstream code:
// https://github.com/belav/csharpier/blob/1.3.0/Src/CSharpier.Cli/IgnoreFile.cs
// https://github.com/belav/csharpier/blob/1.3.0/Src/CSharpier.Cli/DotIgnore/IgnoreRule.cs

import {
  ancestors,
  createPathMatcher,
  excludes,
  lstat,
  memoize,
  platform,
  readText,
  withSlash,
} from "@monoignore/core";

/** The rules that CSharpier adds at the start of every ignore file. */
const IMPLIED_RULES = ["**/bin", "**/node_modules", "**/obj", "**/.git"];

/**
 * Whether a file name is `.gitignore` or `.csharpierignore`, which CSharpier reads by itself when
 * it finds one in a subfolder. The test is case-insensitive, as Windows is.
 */
export const isOwnIgnoreFile = (name: string) => /^\.(git|csharpier)ignore$/i.test(name);

/**
 * Compiles ignore lines as CSharpier 1.3 and 1.4 read them. The returned function gives the rule
 * that decides on a path. CSharpier removes colons and outer white space from the path first.
 */
export function createMatcher(lines: readonly string[]) {
  const match = createPathMatcher(lines.flatMap(toGitSyntax).join("\n"), "exact");
  return (path: string, isDirectory: boolean) =>
    match(path.replaceAll(":", "").trim(), isDirectory);
}

/**
 * Unlike git, CSharpier trims a line, reads the `!` in `[!a]` as an ordinary member, tries a rule
 * without a slash on every name in a path, and lets `**` match slashes anywhere.
 */
function toGitSyntax(line: string): string[] {
  const rule = line.trim().replaceAll("[!", "[\\!").replaceAll("**.", "*.");
  const [, name, slash] = /^!([^/]+)(\/?)$/.exec(rule) ?? [];
  if (name) return [rule, `!**/${name}/**${slash}`];
  const across = rule.replace(/(?<=[^/!])\*\*/g, "*/**").replace(/\*\*(?=[^/])/g, "**/*");
  return across !== rule && /\/./.test(rule) ? [rule, across] : [rule];
}

/**
 * Returns a function that tells whether plain CSharpier, using its own ignore handling, would skip
 * the file at an absolute path.
 */
export function createStockFilter(): (path: string) => boolean {
  const matcherOf = memoize((file: string) => {
    const lines = readText(file)?.text.split("\n");
    return lines && createMatcher([...IMPLIED_RULES, ...lines]);
  });
  const filesFor = memoize((folder: string) => ownFilesFor(folder, matcherOf));

  return (path) =>
    excludes(
      filesFor(platform.dirname(path))
        .map((file) => matcherOf(file)!(platform.within(platform.dirname(file), path)!, false))
        .find(Boolean),
    );
}

/**
 * Lists the ignore files that plain CSharpier reads for a folder, highest precedence first: the
 * nearest `.csharpierignore`, then each `.gitignore` up to the repository root.
 */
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

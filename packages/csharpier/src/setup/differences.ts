import type { ReportSection } from "@monoignore/adapter";
import { describeRule, excludes, platform, readText, type Invocation } from "@monoignore/core";
import { findFiles, groupBy, listSome, shorten } from "@monoignore/setup";
import { ownFilesFor } from "../export/nested-files";
import { skipsByItself } from "../generated";
import { createMatcher, IMPLIED_RULES, type Matcher } from "../matcher";
import type { Project } from "../msbuild/evaluate";

const FORMATTED = /\.(csx?|config|csproj|props|slnx|targets|a?xaml|xml)$/i;
const NEVER_ENTERED = /(^|\/)(node_modules|bin|obj)(\/|$)/;
const MOST_RULES = 5;

/**
 * The files that a build of these projects from the working directory starts or stops formatting,
 * once it runs CSharpier through monoignore.
 */
export function describeBuildChanges(
  projects: readonly Project[],
  invocation: Invocation,
  isDryRun: boolean,
): ReportSection[] {
  if (projects.length === 0) return [];
  const folders = projects.map(({ path }) => platform.dirname(path));
  const isSkippedByStock = createStockFilter();
  const differing = [...findFiles(invocation, (folder) => !NEVER_ENTERED.test(folder))].filter(
    ({ name, path, absolute, rule }) =>
      FORMATTED.test(name) &&
      !skipsByItself(name) &&
      !NEVER_ENTERED.test(path) &&
      folders.some((folder) => platform.within(folder, absolute)) &&
      excludes(rule) !== isSkippedByStock(absolute),
  );

  const list = (heading: string, isProtected: boolean): ReportSection => {
    const files = differing.filter(({ rule }) => excludes(rule) === isProtected);
    const byRule = groupBy(files, ({ rule }) => (rule ? `  by ${describeRule(rule)}` : ""));
    const lines = [...byRule].map(([reason, group]) => {
      const paths = group.map(({ absolute }) => platform.relative(invocation.cwd, absolute));
      return listSome(paths) + reason;
    });
    return { heading: `${heading} (${files.length})`, items: shorten(lines, MOST_RULES) };
  };
  const tense = isDryRun ? "would be" : "are now";
  return [
    list(`A build formatted these files, which ${tense} skipped`, true),
    list(`A build skipped these files, which ${tense} formatted`, false),
  ];
}

/** Whether CSharpier's own ignore handling skips a file. */
function createStockFilter(): (path: string) => boolean {
  const matchers = new Map<string, Matcher | undefined>();
  const matcherOf = (file: string) => {
    if (!matchers.has(file)) {
      const lines = readText(file)?.text.split("\n");
      matchers.set(file, lines && createMatcher([...IMPLIED_RULES, ...lines]));
    }
    return matchers.get(file);
  };
  return (path) =>
    ownFilesFor(platform.dirname(path), matcherOf)
      .map((file) => matcherOf(file)!(platform.within(platform.dirname(file), path)!, false))
      .find((answer) => answer !== undefined) ?? false;
}

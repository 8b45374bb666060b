import type { ReportSection } from "@monoignore/adapter";
import { describeRule, excludes, platform, type Invocation } from "@monoignore/core";
import { findFiles, groupBy, listSome, shorten } from "@monoignore/setup";
import { skipsByItself } from "../generated";
import type { Project } from "../msbuild/evaluate";
import { createStockFilter } from "../stock-filter";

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

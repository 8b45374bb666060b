import type { InitReport, ReportSection } from "@monoignore/adapter";
import { findUnlockedRoots, platform } from "@monoignore/core";
import { groupBy, listSome, type ChangedFile, type InitTool } from "@monoignore/setup";

interface InitResult {
  /** One for each tool, in their order. */
  readonly reports: readonly InitReport[];
  readonly files: readonly ChangedFile[];
}

/** What changes for the team, then each tool's steps, what is left to do, and last the files. */
export function describeInit(
  tools: readonly InitTool[],
  { reports, files }: InitResult,
  isDryRun: boolean,
): string[] {
  const fromTop = (path: string) => platform.relative(tools[0]!.invocation.top.path, path);
  const changes = reports.flatMap((report) => report.changes ?? []).flatMap(describeSection);
  const effects = reports.flatMap((report) => report.effects ?? []);
  if (files.length === 0)
    effects.push("Nothing changes for your team, since init has no file to edit.");
  else if (changes.length === 0) effects.push("No file is treated differently today.");

  const steps = reports.flatMap((report, index) =>
    report.steps.map((step) => `${tools[index]!.invocation.settings.profile.name}: ${step}`),
  );
  const sections = [
    listProblems(files, fromTop),
    listUnlockedFolders(tools, fromTop),
    ...reports.flatMap((report) => report.sections ?? []),
  ];
  const paragraphs = [
    [...effects, ...changes],
    steps,
    sections.flatMap(describeSection),
    listFiles(files, fromTop, isDryRun),
  ];
  return paragraphs
    .filter((lines) => lines.length > 0)
    .flatMap((lines, index) => (index > 0 ? ["", ...lines] : lines));
}

function describeSection({ heading, items }: ReportSection): string[] {
  return items.length > 0 ? [`${heading}:`, ...items.map((item) => `  ${item}`)] : [];
}

type FromTop = (path: string) => string;

function listProblems(files: readonly ChangedFile[], fromTop: FromTop): ReportSection {
  const all = files.flatMap(({ path, problems }) => problems.map((problem) => ({ path, problem })));
  return {
    heading: "Your own checks may fail on what init wrote. Mend these by hand",
    items: [...groupBy(all, ({ problem }) => problem)].map(
      ([problem, group]) => `${listSome(group.map(({ path }) => fromTop(path)))}: ${problem}`,
    ),
  };
}

function listUnlockedFolders(tools: readonly InitTool[], fromTop: FromTop): ReportSection {
  // A `subprojects` list already says which folders may be unlocked.
  const folders = tools
    .filter(({ invocation }) => !Array.isArray(invocation.settings.subprojects))
    .flatMap(({ invocation }) => findUnlockedRoots(invocation).map(fromTop));
  return {
    heading:
      'An editor or task that changes into one of these excluded folders formats it. To lock them, put "subprojects": "none" in .monoignorerc.json',
    items: folders.length > 0 ? [[...new Set(folders)].sort().join(", ")] : [],
  };
}

function listFiles(files: readonly ChangedFile[], fromTop: FromTop, isDryRun: boolean): string[] {
  const headings = isDryRun
    ? { created: "Would create", edited: "Would edit", removed: "Would remove" }
    : { created: "Created", edited: "Edited", removed: "Removed" };
  return Object.entries(headings).flatMap(([kind, heading]) => {
    const paths = files.filter(({ change }) => change === kind).map(({ path }) => fromTop(path));
    return paths.length > 0 ? `${heading}: ${[...new Set(paths)].sort().join(", ")}` : [];
  });
}

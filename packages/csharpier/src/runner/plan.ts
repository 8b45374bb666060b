import {
  describeNothingToDo,
  isFormattable,
  readNamedTarget,
  spellTarget,
  type Access,
} from "@monoignore/adapter";
import { excludes, isDirectory, platform, type Entry, type Invocation } from "@monoignore/core";
import { scanFolder, type Folder, type FolderScan } from "./folders";
import type { Project } from "./version-check";
import type { IsListed } from "./user-ignore";

/**
 * The endings that CSharpier usually formats. Used only to decide whether a skipped link gets a
 * warning.
 */
const USUAL_ENDING = /\.(csx?|config|csproj|props|slnx|targets|a?xaml|xml)$/i;

export interface Plan {
  /** Paths that make CSharpier touch exactly the kept files. */
  paths: string[];
  /** The files among them that the user did not name. */
  unnamed: string[];
  readonly projects: Project[];
  /** False if every target is ignored as a whole. */
  hasTarget: boolean;
  whyNothing: string | undefined;
}

export interface PlanOptions extends Access {
  readonly isListed: IsListed;
  /** False where CSharpier cannot be trusted to leave its own ignore files aside. */
  readonly mayPassFolders: boolean;
  /** Before 1.4, a file that two arguments cover is taken twice. */
  readonly takesPathsInTurn: boolean;
}

/**
 * Chooses the paths to give CSharpier. A folder with nothing protected in it is passed whole,
 * because before 1.4 only folders are formatted in parallel.
 */
export function planPaths(invocation: Invocation, typed: readonly string[], options: PlanOptions) {
  const plan: Plan = {
    paths: [],
    unnamed: [],
    projects: [],
    hasTarget: false,
    whyNothing: undefined,
  };
  const { cwd } = invocation;
  const named = new Set(
    options.takesPathsInTurn ? [] : typed.map((path) => platform.resolve(cwd, path)),
  );
  const isNamed = (path: string) => named.has(platform.resolve(cwd, path));
  const drop = (target: string, ignored: Entry | undefined) => {
    if (!plan.hasTarget && excludes(ignored?.rule))
      plan.whyNothing ??= describeNothingToDo(invocation, ignored, { target });
  };
  let isPastError = false;

  for (const argument of typed) {
    const target = readNamedTarget(invocation, argument, options);
    if (target.kind === "special") {
      invocation.warn(`skipped ${argument}: it is neither a file nor a folder`);
    } else if (target.kind !== "path") {
      // CSharpier knows no globs, so to it these are all paths that do not exist.
      plan.paths.push(argument);
      plan.hasTarget = isPastError = true;
    } else if (target.entry.inside && !excludes(target.entry.rule)) {
      const isListed = (entry: Entry) => options.isListed(target.entry.path, entry);
      // CSharpier disregards `--ignore-path` for a folder that is given with a final slash.
      const spelled = spellTarget(invocation, target).replace(/(?<=[^:/\\])[/\\]$/, (slash) =>
        platform.toSlashes(slash) === "/" ? "" : slash,
      );
      const scan = scanFolder(invocation, target, spelled, { ...options, isListed });
      warnOfLinks(invocation, scan.skippedLinks);
      if (!scan.folders[0]!.hasWork && scan.ignored) drop(argument, scan.ignored);
      else addFolders(plan, scan, { mayPassFolders: options.mayPassFolders, isPastError, isNamed });
    } else if (isFormattable(invocation, target.entry, options)) {
      if (!options.isListed(platform.dirname(target.entry.path), target.entry))
        plan.paths.push(spellTarget(invocation, target));
      plan.hasTarget = true;
    } else {
      drop(argument, target.entry);
    }
  }
  return plan;
}

interface Context {
  readonly mayPassFolders: boolean;
  /** CSharpier stops at a path that does not exist, and never sees the projects after it. */
  readonly isPastError: boolean;
  readonly isNamed: (path: string) => boolean;
}

function addFolders(plan: Plan, { folders }: FolderScan, context: Context): void {
  const isWhole = ({ isExact, argument }: Folder) =>
    context.mayPassFolders && isExact && !platform.toSlashes(argument).endsWith("/");
  plan.hasTarget = true;

  const pending: (string | Folder)[] = [folders[0]!];
  for (let item = pending.pop(); item !== undefined; item = pending.pop()) {
    if (typeof item === "string") {
      if (context.isNamed(item)) continue;
      plan.paths.push(item);
      plan.unnamed.push(item);
    } else if (!isWhole(item)) {
      for (const child of item.items.toReversed()) pending.push(child);
    } else if (item.hasWork || !item.parent) {
      plan.paths.push(item.argument);
    }
  }

  for (const folder of context.isPastError ? [] : folders) {
    for (const [path, isKept] of folder.hasWork ? folder.projects : [])
      plan.projects.push({
        path,
        isKept,
        isInPassedFolder: isWhole(folder),
        isInSplitTarget: !isWhole(folders[0]!),
      });
  }
}

function warnOfLinks({ cwd, warn }: Invocation, links: readonly string[]): void {
  const [first, ...others] = links.filter(
    (path) => USUAL_ENDING.test(path) || isDirectory(platform.resolve(cwd, path)),
  );
  const more = others.length > 0 ? ` and ${others.length} more` : "";
  if (first) warn(`skipped ${first}${more}: a run that writes follows no symbolic link`);
}

import {
  type DroppedTarget,
  entriesOfNamedTarget,
  isFormattable,
  mayFollowLinks,
  pickIgnoredExample,
  readNamedTarget,
  toFormatterArgument,
  type Access,
} from "@monoignore/adapter";
import {
  excludes,
  hasRawBytes,
  isDirectory,
  isIgnoreFile,
  platform,
  realPath,
  withSlash,
  type Directory,
  type Entry,
  type Invocation,
  type Target,
} from "@monoignore/core";
import { USUAL_ENDING } from "../csharpier-profile";
import { isOwnIgnoreFile } from "../stock-ignore";
import type { IsListed } from "./user-ignore";
import type { Project } from "./version-check";

interface ChosenPaths {
  /** The path arguments that make CSharpier format exactly the kept files. */
  paths: string[];
  /** The files in `paths` that the user did not type, and that monoignore found inside a folder. */
  unnamed: string[];
  readonly projects: Project[];
  /** False if everything that the user named is ignored, so that CSharpier need not run. */
  hasTarget: boolean;
  readonly dropped: DroppedTarget[];
}

interface ChoiceOptions extends Access {
  readonly isListed: IsListed;
  /**
   * Whether whole folders may be passed. This is false for CSharpier versions that might still
   * apply their own ignore files inside a folder.
   */
  readonly mayPassFolders: boolean;
  /**
   * True before CSharpier 1.4. Those versions handle each argument separately, so a file that two
   * arguments cover is formatted twice.
   */
  readonly takesPathsInTurn: boolean;
}

/**
 * Chooses the paths to give CSharpier. A folder with nothing protected in it is passed whole,
 * because before 1.4 only folders are formatted in parallel:
 * https://github.com/belav/csharpier/blob/1.3.0/Src/CSharpier.Cli/CommandLineFormatter.cs
 */
export function choosePaths(
  invocation: Invocation,
  typed: readonly string[],
  options: ChoiceOptions,
) {
  const chosen: ChosenPaths = {
    paths: [],
    unnamed: [],
    projects: [],
    hasTarget: false,
    dropped: [],
  };
  const { cwd } = invocation;
  const named = new Set(
    options.takesPathsInTurn ? [] : typed.map((path) => platform.resolve(cwd, path)),
  );
  const isNamed = (path: string) => named.has(platform.resolve(cwd, path));
  const drop = (typed: string, kind: DroppedTarget["kind"], ignored: Entry) => {
    if (excludes(ignored.rule)) chosen.dropped.push({ typed, kind, ignored, isDropped: true });
  };
  let isPastError = false;

  for (const argument of typed) {
    const target = readNamedTarget(invocation, argument, options);
    if (target.kind === "special") {
      invocation.warn(`skipped ${argument}: it is neither a file nor a folder`);
    } else if (target.kind !== "path") {
      // CSharpier does not expand globs, so a glob is passed on like a missing path, and CSharpier
      // reports the error.
      chosen.paths.push(argument);
      chosen.hasTarget = isPastError = true;
    } else if (target.entry.inside && !excludes(target.entry.rule)) {
      const isListed = (entry: Entry) => options.isListed(target.entry.path, entry);
      // A final slash is removed, because CSharpier does not apply `--ignore-path` to a folder that
      // is given with one.
      const folderArgument = toFormatterArgument(invocation, target).replace(
        /(?<=[^:/\\])[/\\]$/,
        (slash) => (platform.toSlashes(slash) === "/" ? "" : slash),
      );
      const scan = scanFolder(invocation, target, folderArgument, { ...options, isListed });
      warnOfLinks(invocation, scan.skippedLinks);
      if (!scan.folders[0]!.hasWork && scan.ignored) drop(argument, "folder", scan.ignored);
      else
        addFolders(chosen, scan, { mayPassFolders: options.mayPassFolders, isPastError, isNamed });
    } else if (isFormattable(invocation, target.entry, options)) {
      if (!options.isListed(platform.dirname(target.entry.path), target.entry))
        chosen.paths.push(toFormatterArgument(invocation, target));
      chosen.hasTarget = true;
    } else {
      drop(argument, target.entry.type === "directory" ? "folder" : "file", target.entry);
    }
  }
  return chosen;
}

interface Context {
  readonly mayPassFolders: boolean;
  /**
   * Whether an earlier argument is a missing path. CSharpier stops there, so it never checks the
   * project files of later arguments.
   */
  readonly isPastError: boolean;
  readonly isNamed: (path: string) => boolean;
}

function addFolders(chosen: ChosenPaths, { folders }: FolderScan, context: Context): void {
  const isWhole = ({ isExact, argument }: Folder) =>
    context.mayPassFolders && isExact && !platform.toSlashes(argument).endsWith("/");
  chosen.hasTarget = true;

  const pending: (string | Folder)[] = [folders[0]!];
  for (let item = pending.pop(); item !== undefined; item = pending.pop()) {
    if (typeof item === "string") {
      if (context.isNamed(item)) continue;
      chosen.paths.push(item);
      chosen.unnamed.push(item);
    } else if (!isWhole(item)) {
      for (const child of item.items.toReversed()) pending.push(child);
    } else if (item.hasWork || !item.parent) {
      chosen.paths.push(item.argument);
    }
  }

  for (const folder of context.isPastError ? [] : folders) {
    for (const [path, isKept] of folder.hasWork ? folder.projects : [])
      chosen.projects.push({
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

/** The folders that CSharpier is told to skip inside every folder that it is given. */
export const SKIPPED_FOLDERS = ["bin", "obj", "node_modules"];

interface Folder {
  /**
   * The folder's path in the form that is passed to CSharpier, which is also how CSharpier prints
   * it.
   */
  readonly argument: string;
  readonly name: string;
  readonly parent: Folder | undefined;
  /** The folder's direct children that are not ignored. A file is given by its path. */
  readonly items: (string | Folder)[];
  /** Maps each project file in this folder to whether it is kept. */
  readonly projects: Map<string, boolean>;
  /**
   * Whether the folder can be passed whole, because CSharpier would then format exactly the kept
   * files in it.
   */
  isExact: boolean;
  hasOwnIgnoreFile: boolean;
  hasWork: boolean;
}

interface FolderScan {
  /** Every kept folder that the scan found. A folder comes before its subfolders. */
  readonly folders: Folder[];
  readonly skippedLinks: string[];
  ignored: Entry | undefined;
}

interface ScanOptions extends Access {
  /** Whether the file that the user gave as `--ignore-path` excludes an entry. */
  readonly isListed: (entry: Entry) => boolean;
}

/**
 * Walks a folder that the user named, and works out which folders in it can be passed to CSharpier
 * whole.
 */
function scanFolder(
  invocation: Invocation,
  target: Target,
  argument: string,
  options: ScanOptions,
): FolderScan {
  const scan: FolderScan = { folders: [], skippedLinks: [], ignored: undefined };

  const addFolder = (path: string, name: string, parent?: Folder): Folder => {
    const state = { isExact: true, hasOwnIgnoreFile: false, hasWork: false };
    const folder = { argument: path, name, parent, items: [], projects: new Map(), ...state };
    scan.folders.push(folder);
    parent?.items.push(folder);
    return folder;
  };

  /**
   * Records the contents of one folder tree. `trail` holds the targets of the symbolic links
   * followed so far, so that a link cycle is not followed for ever.
   */
  const visit = (start: Target, first: Folder, trail: readonly string[]) => {
    const folders = new Map<Directory | undefined, Folder>();
    if (start.kind === "path") folders.set(start.entry.inside, first);

    for (const entry of entriesOfNamedTarget(invocation, start)) {
      const { name, type, rule, inside } = entry;
      const folder = folders.get(entry.parent)!;
      const path = withSlash(folder.argument) + name;
      const isListed = !excludes(rule) && options.isListed(entry);
      const isSkippedAnyway = type === "directory" && SKIPPED_FOLDERS.includes(name);
      // The folder cannot be passed whole if it holds anything that CSharpier must skip. That
      // includes symbolic links, which CSharpier would follow.
      if ((excludes(rule) && !isSkippedAnyway) || isListed || type === "link" || hasRawBytes(name))
        folder.isExact = false;
      folder.hasOwnIgnoreFile ||= isOwnIgnoreFile(name);
      scan.ignored = pickIgnoredExample(scan.ignored, entry);
      if (type !== "directory" && name.endsWith(".csproj"))
        folder.projects.set(path, !excludes(rule));

      if (inside) folders.set(inside, addFolder(path, name, folder));
      else if (isListed) folder.hasWork = true;
      else if (excludes(rule) || isIgnoreFile(invocation, name)) continue;
      else if (type === "link") visitLink(entry, folder, path, trail);
      else addFile(entry, folder, path);
    }
  };

  const addFile = (entry: Entry, folder: Folder, path: string) => {
    if (!isFormattable(invocation, entry, options)) return;
    folder.items.push(path);
    folder.hasWork = true;
  };

  const visitLink = (entry: Entry, folder: Folder, path: string, trail: readonly string[]) => {
    const real = realPath(platform.resolve(invocation.cwd, entry.path));
    if (!mayFollowLinks(invocation, entry.path, { writes: false })) return;
    if (options.writes) scan.skippedLinks.push(entry.path);
    else if (!isDirectory(real)) addFile(entry, folder, path);
    else if (!trail.includes(real) && !SKIPPED_FOLDERS.includes(entry.name)) {
      const linked = readNamedTarget(invocation, entry.path, options);
      if (linked.kind === "path" && !excludes(linked.entry.rule))
        visit(linked, addFolder(path, entry.name, folder), [...trail, real]);
    }
  };

  visit(target, addFolder(argument, ""), []);
  for (const { parent, name, isExact, hasOwnIgnoreFile, hasWork } of scan.folders.toReversed()) {
    if (!parent) continue;
    parent.hasWork ||= hasWork;
    if (!isExact || hasOwnIgnoreFile || SKIPPED_FOLDERS.includes(name)) parent.isExact = false;
  }
  return scan;
}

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
  /** Whether a folder that the user named is passed in parts, to spare ignored files. */
  isSplit: boolean;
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
    isSplit: false,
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

  for (const argument of typed) {
    const target = readNamedTarget(invocation, argument, options);
    if (target.kind === "special") {
      invocation.warn(`skipped ${argument}: it is neither a file nor a folder`);
    } else if (target.kind !== "path") {
      // CSharpier does not expand globs, so a glob is passed on like a missing path, and CSharpier
      // reports the error.
      chosen.paths.push(argument);
      chosen.hasTarget = true;
    } else if (target.entry.inside && !excludes(target.entry.rule)) {
      // A final slash is removed, because CSharpier does not apply `--ignore-path` to a folder that
      // is given with one.
      const folderArgument = toFormatterArgument(invocation, target).replace(
        /(?<=[^:/\\])[/\\]$/,
        (slash) => (platform.toSlashes(slash) === "/" ? "" : slash),
      );
      const scan = scanFolder(invocation, target, folderArgument, options);
      warnOfLinks(invocation, scan.skippedLinks);
      if (!scan.root.hasWork && scan.ignored) drop(argument, "folder", scan.ignored);
      else addFolder(chosen, scan, isNamed);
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

/** Adds each kept file of a scan, or else the outermost folder around it that can be passed whole. */
function addFolder(
  chosen: ChosenPaths,
  { root, files, projects }: FolderScan,
  isNamed: (path: string) => boolean,
) {
  chosen.hasTarget = true;
  chosen.isSplit ||= !root.isWhole;
  const wholeFolders = new Set(root.isWhole ? [root] : []);
  for (const [path, folder] of files) {
    let outermost = folder;
    while (outermost.parent?.isWhole) outermost = outermost.parent;
    if (folder.isWhole) wholeFolders.add(outermost);
    if (folder.isWhole || isNamed(path)) continue;
    chosen.paths.push(path);
    chosen.unnamed.push(path);
  }
  for (const { argument } of wholeFolders) chosen.paths.push(argument);
  for (const [project, folder] of projects) if (folder.hasWork) chosen.projects.push(project);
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
  readonly parent: Folder | undefined;
  /** Whether CSharpier would format exactly the kept files in the folder, if it were given it. */
  isWhole: boolean;
  hasWork: boolean;
}

type PathTarget = Extract<Target, { kind: "path" }>;

interface FolderScan {
  readonly root: Folder;
  readonly files: Map<string, Folder>;
  readonly projects: Map<Project, Folder>;
  readonly skippedLinks: string[];
  ignored: Entry | undefined;
}

/**
 * Walks a folder that the user named, and works out which folders in it can be passed to CSharpier
 * whole.
 */
function scanFolder(
  invocation: Invocation,
  target: PathTarget,
  argument: string,
  options: ChoiceOptions,
): FolderScan {
  const isWhole = options.mayPassFolders && !platform.toSlashes(argument).endsWith("/");
  const root = { argument, parent: undefined, isWhole, hasWork: false };
  const scan: FolderScan = {
    root,
    files: new Map(),
    projects: new Map(),
    skippedLinks: [],
    ignored: undefined,
  };
  const open = (argument: string, parent: Folder): Folder => ({
    argument,
    parent,
    isWhole: options.mayPassFolders,
    hasWork: false,
  });
  const split = (folder: Folder | undefined) => {
    for (; folder?.isWhole; folder = folder.parent) folder.isWhole = false;
  };
  const noteWork = (folder: Folder | undefined) => {
    for (; folder && !folder.hasWork; folder = folder.parent) folder.hasWork = true;
  };

  /**
   * Records the contents of one folder tree. `trail` holds the targets of the symbolic links
   * followed so far, so that a link cycle is not followed for ever.
   */
  const visit = (start: PathTarget, first: Folder, trail: readonly string[]) => {
    const folders = new Map([[start.entry.inside, first]]);
    for (const entry of entriesOfNamedTarget(invocation, start)) {
      const { name, type, rule, inside } = entry;
      const folder = folders.get(entry.parent)!;
      const path = withSlash(folder.argument) + name;
      const isListed = !excludes(rule) && options.isListed(target.entry.path, entry);
      const isSkippedAnyway = type === "directory" && SKIPPED_FOLDERS.includes(name);
      // The folder cannot be passed whole if CSharpier would disagree about an entry. It also
      // follows symbolic links, and obeys the ignore files of subfolders.
      if (excludes(rule) !== isSkippedAnyway || isListed || type === "link" || hasRawBytes(name))
        split(folder);
      if (isOwnIgnoreFile(name)) split(folder.parent);
      scan.ignored = pickIgnoredExample(scan.ignored, entry);
      if (type !== "directory" && name.endsWith(".csproj"))
        scan.projects.set({ path, isKept: !excludes(rule) }, folder);

      if (inside) folders.set(inside, open(path, folder));
      else if (isListed) noteWork(folder);
      else if (excludes(rule) || isIgnoreFile(invocation, name)) continue;
      else if (type === "link") visitLink(entry, folder, path, trail);
      else addFile(entry, folder, path);
    }
  };

  const addFile = (entry: Entry, folder: Folder, path: string) => {
    if (!isFormattable(invocation, entry, options)) return;
    scan.files.set(path, folder);
    noteWork(folder);
  };

  const visitLink = (entry: Entry, folder: Folder, path: string, trail: readonly string[]) => {
    const real = realPath(platform.resolve(invocation.cwd, entry.path));
    if (!mayFollowLinks(invocation, entry.path, { writes: false })) return;
    if (options.writes) scan.skippedLinks.push(entry.path);
    else if (!isDirectory(real)) addFile(entry, folder, path);
    else if (!trail.includes(real) && !SKIPPED_FOLDERS.includes(entry.name)) {
      const linked = readNamedTarget(invocation, entry.path, options);
      if (linked.kind === "path" && !excludes(linked.entry.rule))
        visit(linked, open(path, folder), [...trail, real]);
    }
  };

  visit(target, root, []);
  return scan;
}

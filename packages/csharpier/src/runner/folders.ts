import {
  entriesOfNamed,
  isFormattable,
  mayFollowLinks,
  pickIgnoredExample,
  readNamedTarget,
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
import { isOwnIgnoreFile } from "../stock-ignore";

/** The folders that CSharpier is told to skip inside every folder that it is given. */
export const SKIPPED_FOLDERS = ["bin", "obj", "node_modules"];

export interface Folder {
  /** As CSharpier would print it. */
  readonly argument: string;
  readonly name: string;
  readonly parent: Folder | undefined;
  /** The kept files and folders. */
  readonly items: (string | Folder)[];
  /** Every project file, and whether it is kept. */
  readonly projects: Map<string, boolean>;
  /** Whether CSharpier, given this folder, touches exactly the kept files in it. */
  isExact: boolean;
  hasOwnIgnoreFile: boolean;
  hasWork: boolean;
}

export interface FolderScan {
  /** Parents before their children. */
  readonly folders: Folder[];
  readonly skippedLinks: string[];
  ignored: Entry | undefined;
}

export interface ScanOptions extends Access {
  /** Whether the user's own `--ignore-path` lists an entry. */
  readonly isListed: (entry: Entry) => boolean;
}

/** Walks a kept folder in full, and finds out which of its folders CSharpier can be given whole. */
export function scanFolder(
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

  /** `trail` holds the links that led here, by their targets, so that a loop ends. */
  const visit = (start: Target, first: Folder, trail: readonly string[]) => {
    const folders = new Map<Directory | undefined, Folder>();
    if (start.kind === "path") folders.set(start.entry.inside, first);

    for (const entry of entriesOfNamed(invocation, start)) {
      const { name, type, rule, inside } = entry;
      const folder = folders.get(entry.parent)!;
      const path = withSlash(folder.argument) + name;
      const isListed = !excludes(rule) && options.isListed(entry);
      const isSkippedAnyway = type === "directory" && SKIPPED_FOLDERS.includes(name);
      // CSharpier follows links.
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

import {
  entriesThroughLinks,
  isFormattable,
  mayFollowLinks,
  pickIgnoredExample,
  readNamedTarget,
  toFormatterArgument,
  type Access,
  type DroppedTarget,
} from "@monoignore/adapter";
import {
  ancestors,
  baseName,
  excludes,
  hasRawBytes,
  isDirectory,
  isIgnoreFile,
  isKeptFile,
  isLink,
  platform,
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
  readonly paths: string[];
  /** The files in `paths` that the user did not type, and that monoignore found inside a folder. */
  readonly unnamed: string[];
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
      continue;
    }
    // CSharpier does not expand globs, so a glob is passed on like a missing path, and CSharpier
    // reports the error.
    const entry = target.kind === "path" ? target.entry : undefined;
    const word = toFormatterArgument(invocation, target);
    if (entry?.inside && !excludes(entry.rule)) {
      const scan = scanFolder(invocation, target, entry.path, options);
      if (scan.worked.size === 0 && scan.ignored) drop(argument, "folder", scan.ignored);
      else addFolder(chosen, word, scan, options.mayPassFolders, isNamed);
    } else if (!entry || isFormattable(invocation, entry, options)) {
      if (!entry || !options.isListed(platform.dirname(entry.path), entry)) chosen.paths.push(word);
      chosen.hasTarget = true;
    } else drop(argument, entry.type === "directory" ? "folder" : "file", entry);
  }
  return chosen;
}

/** Adds each kept file of a scan, or else the outermost folder around it that can be passed whole. */
function addFolder(
  chosen: ChosenPaths,
  word: string,
  { files, split, worked, projects }: FolderScan,
  mayPassFolders: boolean,
  isNamed: (path: string) => boolean,
) {
  // CSharpier does not apply `--ignore-path` to a folder that is given with a final slash.
  const root = /[^:/]\/$/.test(platform.toSlashes(word)) ? word.slice(0, -1) : word;
  if (platform.toSlashes(root).endsWith("/")) split.add(".");
  const toWord = (path: string) => (path === "." ? root : withSlash(root) + path);
  const isWhole = (folder: string) => mayPassFolders && !split.has(folder);
  const wholeFolders = new Set(["."].filter(isWhole));
  for (const file of files) {
    const folder = ancestors(platform.dirname(file)).findLast(isWhole);
    if (folder) wholeFolders.add(folder);
    if (folder || isNamed(toWord(file))) continue;
    chosen.paths.push(toWord(file));
    chosen.unnamed.push(toWord(file));
  }
  for (const folder of wholeFolders) chosen.paths.push(toWord(folder));
  for (const { path, isKept } of projects)
    if (worked.has(platform.dirname(path))) chosen.projects.push({ path: toWord(path), isKept });
  chosen.hasTarget = true;
  chosen.isSplit ||= !isWhole(".");
}

/** The folders that CSharpier is told to skip inside every folder that it is given. */
export const SKIPPED_FOLDERS = ["bin", "obj", "node_modules"];

type FolderScan = ReturnType<typeof scanFolder>;

/** Walks the folder `start` that the user named. The result's paths are relative to that folder. */
function scanFolder(invocation: Invocation, target: Target, start: string, options: ChoiceOptions) {
  const { cwd, warn } = invocation;
  const files: string[] = [];
  const projects: Project[] = [];
  const links: string[] = [];
  /** In these folders, CSharpier would not format exactly the kept files. */
  const split = new Set<string>();
  /** These folders hold a kept file, at any depth. */
  const worked = new Set<string>();
  let ignored: Entry | undefined;

  for (const entry of entriesThroughLinks(invocation, target, options)) {
    const { name, type, rule } = entry;
    const path = platform.within(platform.resolve(cwd, start), platform.resolve(cwd, entry.path))!;
    const folders = ancestors(platform.dirname(path));
    if (folders.some((it) => SKIPPED_FOLDERS.includes(baseName(it)) && isLink(`${start}/${it}`)))
      continue;
    const isListed = !excludes(rule) && options.isListed(start, entry);
    const isSkippedAnyway = type === "directory" && SKIPPED_FOLDERS.includes(name);
    // CSharpier also follows symbolic links, and obeys the ignore files of subfolders.
    if (excludes(rule) !== isSkippedAnyway || isListed || type === "link" || hasRawBytes(name))
      for (const folder of folders) split.add(folder);
    if (isOwnIgnoreFile(name)) for (const folder of folders.slice(1)) split.add(folder);

    ignored = pickIgnoredExample(ignored, entry);
    if (type !== "directory" && name.endsWith(".csproj"))
      projects.push({ path, isKept: !excludes(rule) });
    if (!isKeptFile(entry) || isIgnoreFile(invocation, name)) continue;
    const isFolder = type === "link" && isDirectory(platform.resolve(cwd, entry.path));
    const isTaken = !isListed && !isFolder && isFormattable(invocation, entry, options);
    if (isTaken) files.push(path);
    if (isTaken || isListed) for (const folder of folders) worked.add(folder);
    else if (type === "link" && options.writes && (isFolder || USUAL_ENDING.test(name)))
      if (mayFollowLinks(invocation, entry.path, { writes: false })) links.push(entry.path);
  }
  const more = links.length > 1 ? ` and ${links.length - 1} more` : "";
  if (links[0]) warn(`skipped ${links[0]}${more}: a run that writes follows no symbolic link`);
  return { files, projects, split, worked, ignored };
}

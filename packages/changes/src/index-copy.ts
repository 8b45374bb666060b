import fs from "node:fs";
import {
  ancestors,
  attempt,
  baseName,
  bytesToName,
  causeOf,
  globEntries,
  isDirectory,
  isErrorOf,
  isLink,
  listDirectory,
  lstat,
  MonoignoreError,
  platform,
  readTarget,
  realPath,
  toFsPath,
  withSlash,
  type Invocation,
} from "@monoignore/core";
import { hasContents, LINK_MODE, readStagedText, type RecordedFile } from "./git-listings";
import type { Changes } from "./work-tree-changes";

/**
 * Lists the paths that the command line names, and one match for each of its globs. The copy of the
 * index must really contain them, so that the formatter does not fail on a glob without matches.
 */
export function findNamedPaths(invocation: Invocation, words: readonly string[]): string[] {
  const named = words.filter(Boolean).flatMap((word) => {
    const target = readTarget(invocation, word);
    if (target.kind !== "glob") return target.kind === "path" ? target.entry.path : [];
    const mayEnter = (folder: string) => baseName(folder) !== "node_modules";
    for (const { path, type } of globEntries(invocation, target.argument, mayEnter))
      if (type !== "directory") return path;
    return [];
  });
  return [".", ...named].map((path) => platform.resolve(invocation.cwd, path));
}

/** A file larger than this is linked instead of copied, unless it is staged or a config uses it. */
const MAX_COPIED_BYTES = 1024 * 1024;

/**
 * Maps an absolute path to its place in the copy that lies in `folder`. The whole path is repeated
 * below `folder`, without the colon of a Windows drive, so that the folders above the repository
 * exist there too.
 */
export const placeInCopy = (folder: string, path: string) =>
  platform.resolve(`${folder}/${path.replace(/^(\w):/, "$1")}`);

/** Says which parts of the work tree a run on the copy is going to look at. */
export interface CopyPlan {
  /**
   * The temporary copy must really contain these files and folders, because a config uses them or
   * the command names them.
   */
  readonly needed: readonly string[];
  /**
   * Whether the whole tree has to be copied. That is so if a staged config differs from the one on
   * disk, because the paths in `needed` were found by reading the config on disk.
   */
  readonly isComplete: boolean;
}

/**
 * Fills `folder` with the work tree as a checkout of the index would leave it, including what git
 * ignores, such as installed packages. `changes` must compare the work tree with the index.
 *
 * Copying a large tree takes seconds, so folders are linked where that is safe. It is not safe for
 * a folder from which a config is loaded: Node resolves the link, and the config would then find
 * the real work tree around itself instead of the copy.
 */
export function copyIndex(
  changes: Changes,
  staged: readonly RecordedFile[],
  folder: string,
  { needed, isComplete }: CopyPlan,
): void {
  const { top, repositories } = changes;
  const inCopy = (path: string) => placeInCopy(folder, path);
  const isStaged = new Set(staged.map(({ path }) => path));
  const differing = [
    ...new Map([...changes.edited.values(), ...staged].map((file) => [file.path, file])).values(),
  ];
  const restored = differing.filter(hasContents);
  // A staged file without staged text is in conflict, and is checked as it is in the work tree.
  const absent = differing.filter(({ id, path }) => id === undefined && !isStaged.has(path));
  const leftOut = new Set([
    ...[...restored, ...absent].map(({ path }) => path),
    ...changes.findAll(
      (_, path) =>
        !changes.edited.has(path) && !path.includes("/node_modules/") && changes.isUntracked(path),
    ),
  ]);
  const untracked = new Set(changes.untracked);
  const onTheWay = new Set(
    [...needed, ...isStaged, ...leftOut].flatMap((path) => ancestors(path, top)),
  );
  const mayLinkFolder = (path: string) =>
    !onTheWay.has(path) && (!isComplete || untracked.has(`${path}/`));

  /** A link to a place in the repository must lead into the copy, as a workspace package's does. */
  const copyLink = (path: string) => {
    const target = platform.resolve(platform.dirname(path), fs.readlinkSync(toFsPath(path)));
    link(platform.within(top, target) === undefined ? target : inCopy(target), inCopy(path), path);
  };
  // Recreates a node_modules folder out of links to its packages. `.cache` is left out, so that the
  // run on the copy cannot change the real caches.
  const linkPackages = (from: string) => {
    fs.mkdirSync(toFsPath(inCopy(from)));
    for (const entry of listDirectory(from)) {
      const path = `${from}/${entry.name}`;
      if (entry.isSymbolicLink() && realPath(from) === from) copyLink(path);
      else if (entry.isDirectory() && entry.name.startsWith("@")) linkPackages(path);
      else if (entry.name !== ".cache") link(path, inCopy(path));
    }
  };
  const holdsPackages = (path: string) =>
    baseName(path) === "node_modules" &&
    isDirectory(path) &&
    (platform.within(top, path) === undefined || isLink(path) || changes.isUntracked(path));
  const copyFolder = (from: string) => {
    fs.mkdirSync(toFsPath(inCopy(from)), { recursive: true });
    for (const entry of listDirectory(from)) {
      const path = withSlash(from) + entry.name;
      if (entry.name === ".git" || leftOut.has(path)) continue;
      if (holdsPackages(path)) linkPackages(path);
      else if (entry.isSymbolicLink()) copyLink(path);
      else if (
        !isReadable(path) ||
        (entry.isDirectory() ? mayLinkFolder(path) : !onTheWay.has(path) && isLarge(path))
      )
        link(path, inCopy(path));
      else if (entry.isDirectory()) copyFolder(path);
      else if (entry.isFile()) copyFile(path, inCopy(path));
    }
  };
  // Links the entries of a folder above the repository into the copy. Formatters look for configs
  // and packages there too, and a config may import a file from there.
  const linkNeighbours = (above: string) => {
    for (const name of attempt("SystemError", () => fs.readdirSync(above)) ?? []) {
      const path = withSlash(above) + name;
      if (name === ".git" || lstat(inCopy(path))) continue;
      attempt(["SystemError", "MonoignoreError"], () =>
        holdsPackages(path) ? linkPackages(path) : isLarge(path) || link(path, inCopy(path)),
      );
    }
  };

  try {
    copyFolder(top);
    ancestors(top).slice(1).forEach(linkNeighbours);
    // Each copied repository gets a `.git` file that points to the real one. A submodule that was
    // only linked already has its `.git`.
    for (const { workTree, directories } of repositories.map(({ place }) => place))
      if (!lstat(`${inCopy(workTree)}/.git`))
        fs.writeFileSync(`${inCopy(workTree)}/.git`, `gitdir: ${directories!.own}\n`);
    for (const [{ path, mode }, bytes] of readStagedText(restored)) {
      // A link on the way would lead the write out of the copy, and into a file of the user's.
      for (const step of ancestors(inCopy(path), inCopy(top)).reverse())
        if (isLink(step)) fs.unlinkSync(toFsPath(step));
      fs.mkdirSync(toFsPath(platform.dirname(inCopy(path))), { recursive: true });
      if (mode === LINK_MODE) fs.symlinkSync(toFsPath(bytesToName(bytes)), toFsPath(inCopy(path)));
      else fs.writeFileSync(toFsPath(inCopy(path)), bytes);
    }
  } catch (error) {
    if (!isErrorOf("SystemError", error)) throw error;
    const { path } = error as NodeJS.ErrnoException;
    throw new MonoignoreError(
      `cannot copy the staged files to ${folder}: ${causeOf(error)}${path ? ` (${path})` : ""}`,
    );
  }
}

/** A link stands in for what cannot be read, so that it matters only if the formatter needs it. */
const isReadable = (path: string) =>
  attempt("SystemError", () => (fs.accessSync(toFsPath(path), fs.constants.R_OK), true));

const isLarge = (path: string) => (lstat(path)?.size ?? 0) > MAX_COPIED_BYTES;

function copyFile(from: string, to: string): void {
  fs.copyFileSync(toFsPath(from), toFsPath(to), fs.constants.COPYFILE_FICLONE);
}

/**
 * Creates a symbolic link at `path`. Windows lets ordinary users link only to folders, so if the
 * link fails, the file `original` is copied instead.
 */
function link(target: string, path: string, original = target): void {
  try {
    fs.symlinkSync(toFsPath(target), toFsPath(path), isDirectory(original) ? "junction" : "file");
  } catch {
    copyFile(original, path);
  }
}

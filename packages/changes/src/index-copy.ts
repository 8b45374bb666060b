import fs from "node:fs";
import { setImmediate } from "node:timers/promises";
import { SIGNALS, withTemporaryFiles } from "@monoignore/adapter";
import {
  ancestors,
  attempt,
  causeOf,
  encodeName,
  globEntries,
  isDirectory,
  isFile,
  isIgnoreFile,
  isLink,
  listDirectory,
  lstat,
  MonoignoreError,
  nameOf,
  platform,
  readTarget,
  realPath,
  withSlash,
  type GitPlace,
} from "@monoignore/core";
import { gitFailure, runGitOrFail } from "./git-commands";
import {
  isAsRecorded,
  LINK_MODE,
  readBlobs,
  SUBMODULE_MODE,
  toUnixLineEnds,
  type RecordedFile,
} from "./git-listings";
import { changedFilesNamed } from "./rule-edits";
import { findConfigs } from "./widen/config-inputs";
import { displayPath, isInside, type WideningContext } from "./widen/widening-context";
import { findWidenings } from "./widen/widenings";
import type { Changes } from "./work-tree-changes";

/**
 * Looks for an unstaged change, such as an edited config, that can alter the result for a staged
 * file. Resolves to a clause that describes the first one. `context.changes` must compare the work
 * tree with the index.
 */
export async function findUnstagedInput(
  context: WideningContext,
  args: readonly string[],
  staged: readonly RecordedFile[],
): Promise<string | undefined> {
  const { changes, invocation } = context;
  const holdsStaged = (folder: string) => staged.some(({ path }) => isInside(path, folder));
  const rules = changedFilesNamed(changes, (name) => isIgnoreFile(invocation, name)).find(
    (file) => holdsStaged(platform.dirname(file)) && !changes.isGitignored(file),
  );
  if (rules) return `${displayPath(context, rules)} changed`;
  return (await findWidenings(context, args)).find(({ folder }) => holdsStaged(folder))?.cause;
}

/**
 * Lists the paths, other than the staged files, that the copy of the index must really contain.
 * These are the files that configs load, the paths on the command line, and one match for each
 * glob, so that the formatter does not fail on a glob without matches.
 */
export function findNeededPaths(context: WideningContext, args: readonly string[]): string[] {
  const { invocation, innerFormatter } = context;
  const contexts = innerFormatter ? [context, { ...context, ...innerFormatter }] : [context];
  const configs = contexts.flatMap((each) => findConfigs(each, args).configs);
  const named = args.flatMap((word) => {
    const target = readTarget(invocation, word.replace(/^-[^=]*=/, ""));
    if (target.kind !== "glob") return target.kind === "path" ? target.entry.path : [];
    const mayEnter = (folder: string) => nameOf(folder) !== "node_modules";
    for (const { path, type } of globEntries(invocation, target.argument, mayEnter))
      if (type !== "directory") return path;
    return [];
  });
  return [
    ...configs.flatMap(({ inputs }) => [...inputs.paths]),
    ...[".", ...named].map((path) => platform.resolve(invocation.cwd, path)),
  ];
}

const read = (path: string) => (isFile(path) ? fs.readFileSync(encodeName(path)) : undefined);

/**
 * Whether the index holds contents for a path. It holds none for a submodule or a file in conflict.
 */
const hasStagedText = ({ id, mode }: RecordedFile) => id !== undefined && mode !== SUBMODULE_MODE;

/**
 * Writes the staged text of some files into `folder`, as a checkout would, without changing the
 * index.
 */
function checkOut(place: GitPlace, files: readonly RecordedFile[], folder: string): void {
  const nameOf = ({ path }: RecordedFile) => path.slice(place.workTree.length);
  const names = encodeName(files.map((file) => `${nameOf(file)}\0`).join(""));
  const flags = ["-z", "--stdin", "--force", `--prefix=${folder}/`];
  const run = (...more: string[]) =>
    runGitOrFail(place, ["checkout-index", ...more, ...flags], names, { filters: true });
  const { status, stderr } = run();
  // Newer versions of git need this flag for files that a sparse checkout leaves out. Older ones
  // reject it, so it is only used in a second attempt.
  if (status !== 0 && run("--ignore-skip-worktree-bits").status !== 0)
    throw gitFailure("checkout-index", stderr);

  // Under core.autocrlf, a checkout gives files Windows line ends. If the working copy has Unix
  // line ends, because the formatter wrote them, the copy gets those too. The check would otherwise
  // fail on line ends that are not staged.
  for (const file of files.filter(({ mode }) => mode !== LINK_MODE)) {
    const copy = { ...file, path: `${folder}/${nameOf(file)}` };
    const isConverted = !isAsRecorded(copy) && isAsRecorded(copy, toUnixLineEnds);
    if (isConverted && read(file.path)?.includes("\r\n") === false)
      fs.writeFileSync(encodeName(copy.path), toUnixLineEnds(read(copy.path)!));
  }
}

/** Finds the staged files whose working copy is deleted or differs from the staged text. */
export async function findPartlyStaged(place: GitPlace, staged: readonly RecordedFile[]) {
  const doubtful = staged.filter((file) => hasStagedText(file) && !isAsRecorded(file));
  if (doubtful.length === 0) return [];
  // A signal must not end the process before the temporary folder is removed, so it is put off.
  let received: NodeJS.Signals | undefined;
  const putOff = (signal: NodeJS.Signals) => (received = signal);
  for (const signal of SIGNALS) process.on(signal, putOff);
  try {
    return await withTemporaryFiles((make) => {
      const folder = make("staged");
      checkOut(place, doubtful, folder);
      const isSame = ({ path, mode }: RecordedFile) =>
        mode !== LINK_MODE &&
        read(path)?.equals(read(`${folder}/${path.slice(place.workTree.length)}`)!);
      return Promise.resolve(doubtful.filter((file) => !isSame(file)));
    });
  } finally {
    // Node calls a signal's listeners only when its event loop has gone round once.
    await setImmediate().then(setImmediate);
    for (const signal of SIGNALS) process.off(signal, putOff);
    if (received) process.kill(process.pid, received);
  }
}

/** A file larger than this is linked instead of copied, unless it is staged or a config uses it. */
const MAX_COPIED_BYTES = 1024 * 1024;

/** A gitignored folder with more entries than this is linked, unless a config is known to use it. */
const MAX_COPIED_ENTRIES = 500;

/**
 * Maps an absolute path to its place in the copy that lies in `folder`. The whole path is repeated
 * below `folder`, without the colon of a Windows drive, so that the folders above the repository
 * exist there too.
 */
export const placeInCopy = (folder: string, path: string) =>
  platform.resolve(`${folder}/${path.replace(/^(\w):/, "$1")}`);

/** Says which parts of the work tree a run on the copy is going to look at. */
interface CopyPlan {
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
  const isOwn = ({ place }: RecordedFile) => place.workTree === withSlash(top);
  const isStaged = new Set(staged.map(({ path }) => path));
  const differing = [
    ...new Map([...changes.edited.values(), ...staged].map((file) => [file.path, file])).values(),
  ];
  const restored = differing.filter(hasStagedText);
  // A staged file without staged text is in conflict, and is checked as it is in the work tree.
  const absent = differing.filter(({ id, path }) => id === undefined && !isStaged.has(path));
  const leftOut = new Set([
    ...[...restored, ...absent].map(({ path }) => path),
    ...changes.untracked
      .filter((entry) => !entry.endsWith("/node_modules/"))
      .flatMap((entry) => [...changes.newFiles(entry)]),
  ]);
  const untracked = new Set(changes.untracked);
  const onTheWay = new Set(
    [...needed, ...isStaged, ...leftOut].flatMap((path) => ancestors(path, top)),
  );
  const mayLinkFolder = (path: string) =>
    !onTheWay.has(path) && (!isComplete || (untracked.has(`${path}/`) && holdsManyEntries(path)));

  /** A link to a place in the repository must lead into the copy, as a workspace package's does. */
  const copyLink = (path: string) => {
    const target = platform.resolve(platform.dirname(path), fs.readlinkSync(encodeName(path)));
    link(platform.within(top, target) === undefined ? target : inCopy(target), inCopy(path), path);
  };
  // Recreates a node_modules folder out of links to its packages. `.cache` is left out, so that the
  // run on the copy cannot change the real caches.
  const linkPackages = (from: string) => {
    fs.mkdirSync(encodeName(inCopy(from)));
    for (const entry of listDirectory(from)) {
      const path = `${from}/${entry.name}`;
      if (entry.isSymbolicLink() && realPath(from) === from) copyLink(path);
      else if (entry.isDirectory() && entry.name.startsWith("@")) linkPackages(path);
      else if (entry.name !== ".cache") link(path, inCopy(path));
    }
  };
  const holdsPackages = (path: string) =>
    nameOf(path) === "node_modules" &&
    isDirectory(path) &&
    (platform.within(top, path) === undefined || isLink(path) || changes.isUntracked(path));
  const copyFolder = (from: string) => {
    fs.mkdirSync(encodeName(inCopy(from)), { recursive: true });
    for (const entry of listDirectory(from)) {
      const path = withSlash(from) + entry.name;
      if (entry.name === ".git" || leftOut.has(path)) continue;
      if (holdsPackages(path)) linkPackages(path);
      else if (entry.isSymbolicLink()) copyLink(path);
      else if (entry.isDirectory() ? mayLinkFolder(path) : !onTheWay.has(path) && isLarge(path))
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
    // The commit takes a submodule as of its staged commit, whatever the submodule's own index holds.
    for (const [{ path, mode }, bytes] of readBlobs(restored.filter((file) => !isOwn(file)))) {
      fs.mkdirSync(encodeName(platform.dirname(inCopy(path))), { recursive: true });
      if (mode === LINK_MODE) fs.symlinkSync(bytes, encodeName(inCopy(path)));
      else fs.writeFileSync(encodeName(inCopy(path)), bytes);
    }
  } catch (error) {
    throw new MonoignoreError(`cannot copy the staged files to ${folder}: ${causeOf(error)}`);
  }
  checkOut(repositories[0]!.place, restored.filter(isOwn), inCopy(top));
}

function holdsManyEntries(folder: string): boolean {
  const folders = [folder];
  let count = 0;
  for (const each of folders) {
    const entries = attempt("MonoignoreError", () => listDirectory(each));
    count += entries?.length ?? Infinity;
    if (count > MAX_COPIED_ENTRIES) return true;
    for (const entry of entries!) if (entry.isDirectory()) folders.push(`${each}/${entry.name}`);
  }
  return false;
}

const isLarge = (path: string) => (lstat(path)?.size ?? 0) > MAX_COPIED_BYTES;

function copyFile(from: string, to: string): void {
  fs.copyFileSync(encodeName(from), encodeName(to), fs.constants.COPYFILE_FICLONE);
}

/**
 * Creates a symbolic link at `path`. Windows lets ordinary users link only to folders, so if the
 * link fails, the file `original` is copied instead.
 */
function link(target: string, path: string, original = target): void {
  try {
    fs.symlinkSync(
      encodeName(target),
      encodeName(path),
      isDirectory(original) ? "junction" : "file",
    );
  } catch {
    copyFile(original, path);
  }
}

import { readManifest, type Reads } from "@monoignore/adapter";
import {
  ancestors,
  isDirectory,
  isFile,
  isLink,
  listDirectory,
  lstat,
  realPath,
  withSlash,
} from "@monoignore/core";
import { tryRead } from "../git-listings";
import { folderOf, type Changes } from "../work-tree-changes";
import {
  displayPath,
  MANIFEST,
  PROSE_OR_IMAGE,
  SCRIPT,
  widenToAll,
  type Widening,
  type WideningContext,
} from "./context";

/** Matches the files of installed packages, for which the lockfile stands. */
const INSTALLED = /\/(node_modules|\.yarn)(\/|$)|\/\.pnp\./;

const INSTALLED_PACKAGE = /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/;

/** Picks the paths of the repository's own files and folders, before and after links are resolved. */
export function pickSources({ top }: Changes, paths: readonly string[]): string[] {
  const resolve = (path: string) => realPath(path) + (path.endsWith("/") ? "/" : "");
  return [...new Set(paths.flatMap((path) => (lstat(path) ? [path, resolve(path)] : path)))].filter(
    (path) => path.startsWith(withSlash(top)) && !INSTALLED.test(path.slice(top.length)),
  );
}

/**
 * Widens the run if the configs read something that has changed, or that git cannot compare. Configs
 * share their modules, and Node loads each only once, so it is not known which config needs it.
 */
export function findChangedInput(
  context: WideningContext,
  sources: readonly string[],
  reads: Reads,
): Widening | undefined {
  const { changes } = context;
  const files = sources.filter(isFile);
  const ignored = files.find((file) => changes.isGitignored(file));
  if (ignored) {
    const cause = `a config uses ${displayPath(context, ignored)}, which git ignores`;
    return { ...widenToAll(context, ignored), cause };
  }
  const used = findChangedPath(changes, sources) ?? findChangedPackage(changes, files, reads);
  if (used) return widenToAll(context, used, "a config uses it");
  const possible = reads.isIncomplete
    ? changes.find(mayBeReadUnseen)
    : findMovedModule(changes, files);
  return possible ? widenToAll(context, possible, "a config may use it") : undefined;
}

const mayBeReadUnseen = (name: string, path: string) => !PROSE_OR_IMAGE.test(name) || !lstat(path);

function findChangedPath(changes: Changes, sources: readonly string[]): string | undefined {
  const { edited, top } = changes;
  const touched = new Set([...edited.keys()].flatMap((path) => ancestors(path, top)));
  const isNew = (path: string): boolean =>
    changes.isUntracked(path) ||
    (isDirectory(path)
      ? touched.has(path) && listDirectory(path).every(({ name }) => isNew(`${path}/${name}`))
      : edited.has(path) && !edited.get(path)!.id);
  const isChanged = (path: string) => {
    // If a folder was only looked for, all that matters is whether it has come or gone.
    if (isDirectory(path)) return isNew(path);
    if (!lstat(path)) return touched.has(path);
    return changes.isUntracked(path) || ancestors(path, top).some((it) => edited.has(it));
  };
  // A listing changes only if one of the folder's own entries has come or gone.
  const listed = new Set(sources.filter((path) => path.endsWith("/")));
  const altersListing = (entry: string) =>
    listed.has(folderOf(entry)) && (!lstat(entry) || isNew(entry));
  return (
    sources.find(isChanged) ??
    (listed.size > 0
      ? changes.find((_, path) => ancestors(path, top).some(altersListing))
      : undefined)
  );
}

/**
 * Finds a change in a package that the configs use, of the two kinds that a trace does not show. Node
 * reads a package's manifest unseen, and a package manager may install a copy of a workspace package.
 */
function findChangedPackage(changes: Changes, files: readonly string[], { paths }: Reads) {
  const installed = new Set(paths.flatMap((path) => INSTALLED_PACKAGE.exec(path)?.[1] ?? []));
  const folders = new Set([...changes.edited.keys()].flatMap((it) => ancestors(it, changes.top)));
  const manifests = [...folders].map((folder) => `${folder}/package.json`).filter(isFile);
  const copied = manifests
    .filter((file) => installed.has(String(readManifest(file).data.name)))
    .map(folderOf);
  return changes.find(
    (name, path) =>
      (mayBeReadUnseen(name, path) && copied.some((folder) => path.startsWith(folder))) ||
      (MANIFEST.test(name) && files.some((file) => file.startsWith(folderOf(path)))),
  );
}

/**
 * Finds a deleted module, or a changed link that may lie on the path to a module. The trace shows
 * neither, because it sees only the file that Node finds in the end.
 */
function findMovedModule(changes: Changes, files: readonly string[]): string | undefined {
  const texts = files.filter((file) => SCRIPT.test(file)).map((file) => tryRead(file));
  return changes.find((name, path) => {
    if (isLink(path)) return texts.length > 0 && mayBeReadUnseen(name, path);
    const stem = /(\/[^/]+?)(\/index)?\.([cm]?[jt]s|json)$/.exec(path)?.[1];
    return !!stem && !lstat(path) && texts.some((text) => text?.includes(stem));
  });
}

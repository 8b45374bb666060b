import fs from "node:fs";
import {
  ancestors,
  causeOf,
  encodeName,
  isDirectory,
  listDirectory,
  lstat,
  MonoignoreError,
  nameOf,
  platform,
  withSlash,
} from "@monoignore/core";
import type { Changes } from "../changes";
import { SUBMODULE_MODE, type RecordedFile } from "../git/listings";
import { checkOut, hasStagedText } from "./check-out";

/** Larger files are linked and not copied, unless they are staged. */
const MAX_COPIED_BYTES = 1024 * 1024;

/** What formatters look for above the repository, besides their configs. */
const FOUND_ABOVE = ["node_modules", ".config", ".yarn", ".editorconfig", "dotnet-tools.json"];

/**
 * The place of an absolute path within the copy in `folder`. The whole path is repeated there,
 * without a drive's colon.
 */
export const placeInCopy = (folder: string, path: string) =>
  platform.resolve(`${folder}/${path.replace(/^(\w):/, "$1")}`);

/**
 * Fills `folder` with the work tree as a checkout of the index would have it. What git ignores, such
 * as installed packages, is there too. `changes` have the index for their base.
 *
 * Copying a large tree takes seconds. So if it is known which paths are `needed`, the folders that
 * hold none of them and nothing changed are only linked.
 */
export function copyIndex(
  changes: Changes,
  staged: readonly RecordedFile[],
  folder: string,
  isConfig: (name: string) => boolean,
  needed: readonly string[] | undefined,
): void {
  const { top, repositories } = changes;
  const { place, edited, untracked, notable } = repositories[0]!;
  const inCopy = (path: string) => placeInCopy(folder, path);
  const fromIndex = [...new Map([...edited, ...staged].map((file) => [file.path, file])).values()];
  const isStaged = new Set(staged.map(({ path }) => path));

  const leftOut = new Set(
    fromIndex
      .filter((file) => hasStagedText(file) || !isStaged.has(file.path))
      .map(({ path }) => path),
  );
  const linked = new Set(
    notable.filter(({ mode }) => mode === SUBMODULE_MODE).map(({ path }) => path),
  );
  for (const path of linked) leftOut.delete(path);
  for (const entry of untracked) {
    const path = entry.replace(/\/$/, "");
    const isNew = nameOf(path) !== "node_modules" && !changes.newFiles(entry).next().done;
    if (isNew) leftOut.add(path);
    else if (path !== entry) linked.add(path);
  }

  const near =
    needed && new Set([...needed, ...isStaged, ...leftOut].flatMap((path) => ancestors(path, top)));
  const isWorthLinking = (path: string, entry: fs.Dirent) =>
    entry.isDirectory()
      ? linked.has(path) || near?.has(path) === false
      : entry.isFile() && isLarge(path);

  /** A link into the repository leads into the copy, as that of a workspace package must. */
  const copyLink = (path: string) => {
    const target = platform.resolve(platform.dirname(path), fs.readlinkSync(encodeName(path)));
    const isOwn = platform.within(top, target) !== undefined;
    link(isOwn ? inCopy(target) : target, inCopy(path), path);
  };
  const linkPackages = (from: string) => {
    fs.mkdirSync(encodeName(inCopy(from)));
    for (const entry of listDirectory(from)) {
      const path = `${from}/${entry.name}`;
      if (entry.isSymbolicLink()) copyLink(path);
      else if (entry.isDirectory() && entry.name.startsWith("@")) linkPackages(path);
      else link(path, inCopy(path));
    }
  };
  const copyFolder = (from: string) => {
    fs.mkdirSync(encodeName(inCopy(from)), { recursive: true });
    for (const entry of listDirectory(from)) {
      const path = withSlash(from) + entry.name;
      if (entry.name === ".git" || leftOut.has(path)) continue;
      if (entry.isSymbolicLink()) copyLink(path);
      else if (linked.has(path) && entry.name === "node_modules") linkPackages(path);
      else if (isWorthLinking(path, entry)) link(path, inCopy(path));
      else if (entry.isDirectory()) copyFolder(path);
      else if (entry.isFile()) copyFile(path, inCopy(path));
    }
  };

  try {
    copyFolder(top);
    fs.writeFileSync(`${inCopy(top)}/.git`, `gitdir: ${place.directories!.own}\n`);
    for (const above of ancestors(top).slice(1)) {
      for (const name of listNames(above).filter(
        (it) => FOUND_ABOVE.includes(it) || isConfig(it),
      )) {
        const path = withSlash(above) + name;
        if (!lstat(inCopy(path))) link(path, inCopy(path));
      }
    }
  } catch (error) {
    throw new MonoignoreError(`cannot copy the staged files to ${folder}: ${causeOf(error)}`);
  }
  checkOut(place, fromIndex.filter(hasStagedText), inCopy(top));
}

const isLarge = (path: string) => (lstat(path)?.size ?? 0) > MAX_COPIED_BYTES;

function copyFile(from: string, to: string): void {
  fs.copyFileSync(encodeName(from), encodeName(to), fs.constants.COPYFILE_FICLONE);
}

/** Windows lets any user link to a folder, but not to a file. That is then copied from `original`. */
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

/** A folder above the repository need not be readable. */
function listNames(folder: string): string[] {
  try {
    return fs.readdirSync(folder);
  } catch {
    return [];
  }
}

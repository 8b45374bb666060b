import fs from "node:fs";
import { causeOf, codeOf, lstat, MonoignoreError, platform } from "@monoignore/core";

export interface FileState {
  readonly content: Buffer;
  /** Both are unset for a new file, which gets the usual ones. */
  readonly mode?: number;
  readonly owner?: Pick<fs.Stats, "uid" | "gid">;
}

/** Undefined if there is no such file. */
export function readState(path: string): FileState | undefined {
  const stats = lstat(path);
  try {
    return stats && { content: fs.readFileSync(path), mode: stats.mode, owner: stats };
  } catch (error) {
    throw new MonoignoreError(`cannot read ${path}: ${causeOf(error)}`);
  }
}

/** Gives a file this state, or deletes it. `path` has had its links resolved. */
export function replaceFile(path: string, state: FileState | undefined): void {
  try {
    const old = lstat(path);
    // Renaming would get past a read-only file, which its owner means to stay as it is.
    if (old) fs.accessSync(path, fs.constants.W_OK);
    if (!state) fs.rmSync(path, { force: true });
    else if (old && old.nlink > 1) writeInPlace(path, state.content);
    else writeThroughCopy(path, state, old !== undefined);
  } catch (error) {
    throw new MonoignoreError(`cannot write ${path}: ${causeOf(error)}`);
  }
}

/** The copy takes the file's place in one step, so a crash or a full disk leaves no half file. */
function writeThroughCopy(
  path: string,
  { content, mode, owner }: FileState,
  exists: boolean,
): void {
  const copy = `${path}.${process.pid}.tmp`;
  try {
    fs.writeFileSync(copy, content, { flag: "wx" });
    if (owner) fs.chownSync(copy, owner.uid, owner.gid);
    else giveToFolderOwner(copy);
    if (mode !== undefined) fs.chmodSync(copy, mode);
    fs.renameSync(copy, path);
  } catch (error) {
    fs.rmSync(copy, { force: true });
    // We may write to the file, but not to its folder, or not give a file to its owner.
    if (!exists || !["EPERM", "EACCES"].includes(codeOf(error)!)) throw error;
    writeInPlace(path, content);
  }
}

/** What root creates in a user's clone, as from a container, should be that user's. */
export function giveToFolderOwner(path: string): void {
  if (process.getuid?.() !== 0) return;
  const { uid, gid } = fs.statSync(platform.dirname(path));
  try {
    fs.chownSync(path, uid, gid);
  } catch {
    // Some shared and network disks refuse this even to root. The file is usable all the same.
  }
}

/** Keeps hard links and the owner. It is not emptied first, so the old text's space stays ours. */
function writeInPlace(path: string, content: Buffer): void {
  const old = fs.readFileSync(path);
  const overwrite = (bytes: Buffer) => {
    fs.writeFileSync(path, bytes, { flag: "r+" });
    fs.truncateSync(path, bytes.length);
  };
  try {
    overwrite(content);
  } catch (error) {
    overwrite(old);
    throw error;
  }
}

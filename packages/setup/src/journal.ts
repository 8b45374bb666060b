import fs from "node:fs";
import { setImmediate as nextTurn } from "node:timers/promises";
import { SIGNALS, type Edit } from "@monoignore/adapter";
import {
  ancestors,
  attempt,
  causeOf,
  codeOf,
  lstat,
  MonoignoreError,
  platform,
  realPath,
  type Warn,
} from "@monoignore/core";

interface FileChange {
  /** The file's absolute path, with its links resolved. */
  readonly path: string;
  /** The file before and after the change. Each is undefined if the file does not exist then. */
  readonly before: FileState | undefined;
  readonly after: FileState | undefined;
}

const isSame = (a: FileState | undefined, b: FileState | undefined) =>
  a && b ? a.content.equals(b.content) : a === b;

/**
 * Writes the user's files, and remembers how to take each write back. No other code in monoignore
 * writes them.
 */
export class Journal {
  /** The changes made so far, oldest first. */
  private readonly changes: FileChange[] = [];
  private readonly createdFolders: string[] = [];

  /** Checks all the edits, and then makes them. */
  write(edits: readonly Edit[]): void {
    // New files are written first and deletions made last, so that even after a kill no file names
    // one that is missing.
    const rank = ({ before, after }: FileChange) => (before ? (after ? 1 : 2) : 0);
    const planned = edits.map(planChange).sort((a, b) => rank(a) - rank(b));
    for (const change of planned) {
      this.createFolder(platform.dirname(change.path));
      replaceFile(change.path, change.after);
      this.changes.push(change);
    }
  }

  /** Undoes the edits. If someone has changed one of the files since, all stay as they are. */
  takeBack(): void {
    const changes = this.changes.splice(0).reverse();
    const touched = changes.find(({ path, after }) => !isSame(readState(path), after));
    if (touched)
      throw new MonoignoreError(
        `${touched.path} was changed by someone else meanwhile, so monoignore's edits stay. Review them`,
      );
    for (const { path, before } of changes) replaceFile(path, before);
    for (const folder of this.createdFolders.splice(0).reverse())
      if (fs.readdirSync(folder).length === 0) fs.rmdirSync(folder);
  }

  private createFolder(folder: string): void {
    for (const missing of ancestors(folder)
      .filter((each) => !lstat(each))
      .reverse()) {
      try {
        fs.mkdirSync(missing);
      } catch (error) {
        throw new MonoignoreError(`cannot create ${missing}: ${causeOf(error)}`);
      }
      this.createdFolders.push(missing);
      giveToFolderOwner(missing);
    }
  }
}

function planChange({ path: given, content, basedOn, mode }: Edit): FileChange {
  const path = realPath(given);
  const before = readState(path);
  if (basedOn && !basedOn.equals(before?.content ?? Buffer.alloc(0)))
    throw new MonoignoreError(`${given} was changed by someone else. Run this again`);
  try {
    if (before) fs.accessSync(path, fs.constants.W_OK);
  } catch (error) {
    throw new MonoignoreError(`cannot write ${given}: ${causeOf(error)}`);
  }
  const after =
    content === undefined
      ? undefined
      : { ...before, content: Buffer.from(content), ...(mode && { mode }) };
  return { path, before, after };
}

/** Runs `work` with a journal. If it fails or is interrupted, its edits are taken back. */
export async function withJournal<T>(
  warn: Warn,
  work: (journal: Journal) => Promise<T> | T,
): Promise<T> {
  const journal = new Journal();
  const tryTakingBack = () => {
    try {
      journal.takeBack();
      return true;
    } catch (error) {
      warn(causeOf(error));
      return false;
    }
  };
  // Writes are synchronous, so the signal handler never runs in the middle of a group of edits.
  const interrupt = (signal: NodeJS.Signals) => {
    tryTakingBack();
    stopListening();
    process.kill(process.pid, signal);
  };
  const stopListening = () => SIGNALS.forEach((signal) => process.off(signal, interrupt));
  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    const result = await work(journal);
    // Yielding lets a signal that came during the last writes be handled while they can be undone.
    await nextTurn();
    return result;
  } catch (error) {
    if (!tryTakingBack() || !(error instanceof MonoignoreError)) throw error;
    throw new MonoignoreError(`${error.message}. Every file is as it was`);
  } finally {
    stopListening();
  }
}

interface FileState {
  readonly content: Buffer;
  /**
   * These are the file's permissions. They are unset for a new file, which gets the system's
   * defaults.
   */
  readonly mode?: number;
  readonly owner?: Pick<fs.Stats, "uid" | "gid">;
}

/** Reads a file's content, mode and owner, or gives undefined if it does not exist. */
export function readState(path: string): FileState | undefined {
  const stats = lstat(path);
  try {
    return stats && { content: fs.readFileSync(path), mode: stats.mode, owner: stats };
  } catch (error) {
    throw new MonoignoreError(`cannot read ${path}: ${causeOf(error)}`);
  }
}

/** Gives a file this state, or deletes it. `path` has had its links resolved. */
function replaceFile(path: string, state: FileState | undefined): void {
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

/**
 * Writes a temporary copy and renames it over the file, so that a crash or a full disk leaves no
 * half-written file.
 */
function writeThroughCopy(
  path: string,
  { content, mode, owner }: FileState,
  exists: boolean,
): void {
  // The name is fixed, so that the next run clears away a copy that a killed run has left.
  const copy = `${path}.monoignore.tmp`;
  try {
    fs.rmSync(copy, { force: true });
    fs.writeFileSync(copy, content, { flag: "wx" });
    if (owner) fs.chownSync(copy, owner.uid, owner.gid);
    else giveToFolderOwner(copy);
    if (mode !== undefined) fs.chmodSync(copy, mode);
    fs.renameSync(copy, path);
  } catch (error) {
    fs.rmSync(copy, { force: true });
    // An existing file may be writable although no copy can be made in its folder or given to its
    // owner. It is then written in place.
    if (!exists || !["EPERM", "EACCES"].includes(codeOf(error)!)) throw error;
    writeInPlace(path, content);
  }
}

/**
 * When monoignore runs as root, as in a container, this gives a new file to its folder's owner, so
 * that the user can still edit it.
 */
function giveToFolderOwner(path: string): void {
  if (process.getuid?.() !== 0) return;
  const { uid, gid } = fs.statSync(platform.dirname(path));
  // Some shared and network disks refuse this even to root. The file is usable all the same.
  attempt("SystemError", () => fs.chownSync(path, uid, gid));
}

/**
 * Overwrites a file and keeps its hard links and owner. The file is not emptied first, so that its
 * old text can be put back even on a full disk.
 */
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

import fs from "node:fs";
import { setImmediate as nextTurn } from "node:timers/promises";
import { SIGNALS, type Edit } from "@monoignore/adapter";
import {
  ancestors,
  causeOf,
  lstat,
  MonoignoreError,
  platform,
  realPath,
  type Warn,
} from "@monoignore/core";
import { giveToFolderOwner, readState, replaceFile, type FileState } from "./write/replace-file";
import { reverseEdit } from "./write/line-diff";

export interface FileChange {
  /** With its links resolved. */
  readonly path: string;
  /** Undefined where there is no file. */
  readonly before: FileState | undefined;
  after: FileState | undefined;
}

const isSame = (a: FileState | undefined, b: FileState | undefined) =>
  a && b ? a.content.equals(b.content) : a === b;

/** Writes the user's files, and remembers how to take that back. Nothing else writes them. */
export class Journal {
  /** Oldest first. The changes of one group work only together. */
  private groups: FileChange[][] = [];
  private readonly createdFolders: string[] = [];
  /** Why some of our edits could not be taken back. */
  readonly leftovers: string[] = [];

  /** Checks a group of edits, and then makes them. Gives the function that takes them back. */
  write(edits: readonly Edit[]): () => void {
    // New files first and deletions last: even if we are killed, no file names one that is missing.
    const rank = ({ before, after }: FileChange) => (before ? (after ? 1 : 2) : 0);
    const planned = edits.map(planChange).sort((a, b) => rank(a) - rank(b));
    const group: FileChange[] = [];
    this.groups.push(group);
    for (const change of planned) {
      this.createFolder(platform.dirname(change.path));
      replaceFile(change.path, change.after);
      group.push(change);
    }
    return () => this.takeBack(group);
  }

  /** Changes what we last wrote to a file, unless someone has edited it since. */
  amend(path: string, text: string): void {
    const change = this.groups.flat().findLast((each) => each.path === path);
    const current = readState(path);
    if (!change || !current || !isSame(current, change.after)) return;
    const amended = { ...current, content: Buffer.from(text) };
    replaceFile(path, amended);
    change.after = amended;
  }

  /** Each file that we have changed, as it was at the start and as we left it. */
  listChanges(): FileChange[] {
    const byPath = new Map<string, FileChange>();
    for (const change of this.groups.flat())
      byPath.set(change.path, { ...(byPath.get(change.path) ?? change), after: change.after });
    return [...byPath.values()].filter(({ before, after }) => !isSame(before, after));
  }

  takeAllBack(): void {
    for (const group of this.groups.toReversed()) {
      try {
        this.takeBack(group);
      } catch (error) {
        this.leftovers.push(causeOf(error));
      }
    }
    for (const folder of this.createdFolders.splice(0).reverse())
      if (fs.readdirSync(folder).length === 0) fs.rmdirSync(folder);
  }

  /** A group stays whole if any part of it cannot be taken back, since its files name each other. */
  private takeBack(group: FileChange[]): void {
    this.groups = this.groups.filter((other) => other !== group);
    const states = group.map((change) => [change.path, planUndo(change)] as const);
    for (const [path, state] of states.reverse()) replaceFile(path, state);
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
  if (basedOn && !before?.content.equals(basedOn))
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

/** The state that a file has without our change, but with any that others made since. */
function planUndo({ path, before, after }: FileChange): FileState | undefined {
  const current = readState(path);
  if (isSame(current, after) || isSame(current, before)) return before;
  const content =
    before && after && current && reverseEdit(before.content, after.content, current.content);
  if (content) return { ...current, content };
  throw new MonoignoreError(
    `${path} was changed by someone else meanwhile, so monoignore's edit of it stays, with the files that it needs`,
  );
}

/** Runs `work` with a journal. If it fails or is interrupted, its edits are taken back. */
export async function withJournal<T>(
  warn: Warn,
  work: (journal: Journal) => Promise<T> | T,
): Promise<T> {
  const journal = new Journal();
  // Writes are synchronous, so this never runs in the middle of a group.
  const interrupt = (signal: NodeJS.Signals) => {
    journal.takeAllBack();
    journal.leftovers.forEach(warn);
    stopListening();
    process.kill(process.pid, signal);
  };
  const stopListening = () => SIGNALS.forEach((signal) => process.off(signal, interrupt));
  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    const result = await work(journal);
    // Gives a signal that came during the last writes its turn.
    await nextTurn();
    return result;
  } catch (error) {
    journal.takeAllBack();
    journal.leftovers.forEach(warn);
    if (!(error instanceof MonoignoreError) || journal.leftovers.length > 0) throw error;
    throw new MonoignoreError(`${error.message}. Every file is as it was`);
  } finally {
    stopListening();
  }
}

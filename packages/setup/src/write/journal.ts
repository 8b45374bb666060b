import fs from "node:fs";
import { SIGNALS, type Edit, type Undo } from "@monoignore/adapter";
import { causeOf, MonoignoreError, tryStat } from "@monoignore/core";
import { replaceFile } from "./replace-file";

/** A file's whole state. With no content, it does not exist. */
interface State {
  readonly path: string;
  readonly content: Buffer | undefined;
  readonly mode?: number;
}

/** Runs `work` with a way to write files. If it fails or is interrupted, they are all put back. */
export async function withJournal<T>(
  work: (write: (edits: readonly Edit[]) => Undo) => Promise<T>,
): Promise<T> {
  let earlier: State[] = [];
  const restore = (states: readonly State[]) => {
    for (const { path, content, mode } of states.toReversed()) replaceFile(path, content, mode);
    earlier = earlier.filter((state) => !states.includes(state));
  };

  const write = (edits: readonly Edit[]): Undo => {
    const own = new Map<string, State>();
    for (const { path, text } of edits) {
      const state = take(path);
      replaceFile(path, text);
      earlier.push(state);
      own.set(path, state);
    }
    return (only = edits) => restore(only.map(({ path }) => own.get(path)!));
  };

  const interrupt = (signal: NodeJS.Signals) => {
    restore(earlier);
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.once(signal, interrupt);
  try {
    return await work(write);
  } catch (error) {
    restore(earlier);
    if (!(error instanceof MonoignoreError)) throw error;
    throw new MonoignoreError(`${error.message}. Every file is as it was`);
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
}

function take(path: string): State {
  const mode = tryStat(path)?.mode;
  try {
    return { path, mode, content: mode === undefined ? undefined : fs.readFileSync(path) };
  } catch (error) {
    throw new MonoignoreError(`cannot read ${path}: ${causeOf(error)}`);
  }
}

import { spawn, type ChildProcess, type StdioOptions } from "node:child_process";
import { constants } from "node:os";
import { isatty } from "node:tty";
import { causeOf, MonoignoreError } from "@monoignore/core";
import type { Command } from "./command";

/** The signals that ask a process to end, and that it may catch to clean up. */
export const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const TERMINAL_GRACE_MS = 1000;

export interface ChildOptions {
  /** By default the command shares this process's terminal. */
  readonly stdio?: StdioOptions;
  readonly cwd?: string;
  readonly env?: NodeJS.ProcessEnv;
  /** The place to attach to the pipes that `stdio` asked for. */
  readonly onStart?: (child: ChildProcess) => void;
}

/** Resolves to the command's exit code, once all of its output has been read. */
export type StartChild = (command: Command, options?: ChildOptions) => Promise<number>;

export const exitCodeFor = (signal: NodeJS.Signals) => 128 + constants.signals[signal];

/**
 * Calls `work` with a function that runs one command. Until `work`
 * ends, signals go to the running command and not to us, so that `work` can clean up.
 * `interruptAs` replaces SIGINT for a launcher that does not pass that signal on.
 */
export async function withChildren(
  work: (run: StartChild) => Promise<number>,
  interruptAs: NodeJS.Signals = "SIGINT",
): Promise<number> {
  let child: ChildProcess | undefined;
  let received: NodeJS.Signals | undefined;

  const forward = (signal: NodeJS.Signals) => {
    received = signal;
    // A terminal has already sent Ctrl-C to the child. A second one could stop it in the middle of
    // a write, so it gets time to end by itself.
    const delay = signal === "SIGINT" && isatty(0) ? TERMINAL_GRACE_MS : 0;
    setTimeout(() => child?.kill(signal === "SIGINT" ? interruptAs : signal), delay).unref();
  };

  const run: StartChild = ([file, ...args], { stdio = "inherit", cwd, env, onStart } = {}) =>
    new Promise<number>((resolve, reject) => {
      if (received) return resolve(exitCodeFor(received));
      child = spawn(file, args, { stdio, cwd, env });
      child.on("error", (error) =>
        reject(new MonoignoreError(`cannot run ${file}: ${causeOf(error)}`)),
      );
      // A command may answer a signal with any code, and `work` must still learn that it is to stop.
      child.on("close", (code, signal) =>
        resolve(received ? exitCodeFor(received) : (code ?? exitCodeFor(signal!))),
      );
      onStart?.(child);
    });

  for (const signal of SIGNALS) process.on(signal, forward);
  try {
    const code = await work(run);
    return received ? exitCodeFor(received) : code;
  } finally {
    for (const signal of SIGNALS) process.off(signal, forward);
  }
}

import { spawn, type ChildProcess, type StdioOptions } from "node:child_process";
import { constants } from "node:os";
import { isatty } from "node:tty";
import {
  causeOf,
  isFile,
  MonoignoreError,
  platform as thisPlatform,
  readText,
  tryStat,
  type Platform,
} from "@monoignore/core";

/** A command is a program, followed by the arguments that always come first. */
export type Command = readonly [file: string, ...args: string[]];

/** These signals ask a process to end, and the process may catch them to clean up first. */
export const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const TERMINAL_GRACE_MS = 1000;

export interface ChildOptions {
  /** By default the command shares this process's terminal. */
  readonly stdio?: StdioOptions;
  readonly cwd?: string;
  readonly env?: NodeJS.ProcessEnv;
  /**
   * This is called once the process exists, so that the caller can read the pipes that `stdio`
   * asked for.
   */
  readonly onStart?: (child: ChildProcess) => void;
}

/** Runs a command and resolves to its exit code, once all of its output has been read. */
export type StartChild = (command: Command, options?: ChildOptions) => Promise<number>;

export const exitCodeFor = (signal: NodeJS.Signals) => 128 + constants.signals[signal];

/**
 * Calls `work` with a function that runs one command. Until `work` ends, a signal is passed to the
 * running command and does not end this process, so that `work` can clean up.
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
      // After a signal, the signal's exit code is reported. The command may have exited with 0, and
      // `work` would then start the next one.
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

/** Finds a program on PATH, and returns a command that starts it without a shell. */
export function findCommand(
  name: string,
  cwd: string,
  platform: Platform = thisPlatform,
): Command | undefined {
  const files = platform.executableCandidates(name, cwd).filter(isFile);
  // A file that is not executable is passed over if a later one is, as a shell would do.
  const file = files.find((each) => (tryStat(each)?.mode ?? 0) & 0o111) ?? files[0];
  if (!file || !platform.needsShell(file)) return file ? [file] : undefined;

  const command = readShim(readText(file)?.text ?? "", platform.dirname(file), platform);
  if (command) return command;
  throw new MonoignoreError(
    `${file} is a batch file, and cmd.exe would interpret the file names passed to it. Name the program that it starts.`,
  );
}

/**
 * Reads a `.cmd` shim from npm, pnpm, Yarn or `dotnet tool`, and returns the command that it
 * starts.
 */
export function readShim(text: string, directory: string, platform: Platform): Command | undefined {
  const target = /"%(?:~dp0|dp0%)\\?([^"]+)"\s+%\*/.exec(text)?.[1];
  if (!target) return undefined;
  const file = platform.resolve(directory, target);
  if (/\.exe$/i.test(file)) return [file];
  return /\bnode(\.exe)?\b/.test(text) ? [process.execPath, file] : undefined;
}

/** Splits arguments into batches that each fit on one command line after `command`. */
export function splitIntoBatches(
  command: Command,
  args: readonly string[],
  platform: Platform = thisPlatform,
): string[][] {
  // Besides its text, an argument takes quotes and a space on Windows, or a pointer and a NUL.
  const sizeOf = (argument: string) => Buffer.byteLength(argument) + 9;
  const room = command.reduce((left, argument) => left - sizeOf(argument), platform.argumentBudget);
  const batches: string[][] = [];
  let left = 0;
  for (const argument of args) {
    if (sizeOf(argument) > left) {
      batches.push([]);
      left = room;
    }
    batches.at(-1)!.push(argument);
    left -= sizeOf(argument);
  }
  return batches;
}

import type { Readable } from "node:stream";
import type { Invocation, InvocationOptions, Profile } from "@monoignore/core";

/** What the command line lends a runner, since an adapter neither prints nor exits. */
export interface RunnerHost {
  readonly cwd: string;
  /** Reads the top and the configuration afresh. Calls that need no verdict never ask for it. */
  open(
    adjustProfile?: (profile: Profile) => Profile,
    more?: Partial<InvocationOptions>,
  ): Invocation;
  /** One line on standard error. */
  notify(message: string): void;
  print(output: string | Buffer): void;
  /** A formatter's own output, as it is. */
  printError(output: string | Buffer): void;
  input(): Readable;
  /** Copies standard input to standard output, byte for byte. */
  echoInput(): void;
  /** Reports an error and ends the process, for code that a formatter calls. */
  fail(error: unknown): never;
}

/** Resolves to the exit code, or to undefined if the formatter runs in this process and sets it. */
export type Runner = (args: readonly string[], host: RunnerHost) => Promise<number | undefined>;

/** Keeps a name from being read as a flag, a negation or a response file. */
export function asPathArgument(path: string): string {
  return /^[-+!@]/.test(path) ? `./${path}` : path;
}

/**
 * Puts questions to one invocation, opened on first use. An error ends the run, because a
 * formatter in this process would present it as a crash of its own.
 */
export function createAsker(host: RunnerHost, ...options: Parameters<RunnerHost["open"]>) {
  let opened: Invocation | undefined;
  return <T>(question: (invocation: Invocation) => T): T => {
    try {
      return question((opened ??= host.open(...options)));
    } catch (error) {
      return host.fail(error);
    }
  };
}

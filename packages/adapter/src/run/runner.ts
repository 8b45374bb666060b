import type { Readable } from "node:stream";
import type { Invocation, InvocationOptions, Profile } from "@monoignore/core";
import type { VerdictFlags } from "../stand-down";

/**
 * Input, output and exit, which the cli package provides because an adapter neither prints nor
 * exits.
 */
export interface RunnerHost {
  readonly cwd: string;
  /** Under --since or --staged, a command line with no path means the working directory. */
  readonly isAboutChanges: boolean;
  readonly flags: VerdictFlags;
  /**
   * Finds the top and reads the configuration. It is a function so that a call which needs no
   * verdict, such as `--version`, cannot fail on a broken configuration.
   */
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
  /** Ends the process, and with it a formatter that must not go on. */
  exit(code: number): never;
}

/** Resolves to the exit code, or to undefined if the formatter runs in this process and sets it. */
export type Runner = (args: readonly string[], host: RunnerHost) => Promise<number | undefined>;

/** Keeps a name from being read as a flag, a negation or a response file. */
export function asPathArgument(path: string): string {
  return /^[-+!@]/.test(path) ? `./${path}` : path;
}

/**
 * Makes `ask`, which calls a function with the run's invocation, opened on first use. If that
 * function throws, the process ends with our own message: the formatter runs in this process, and
 * would show the error as a crash of its own.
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

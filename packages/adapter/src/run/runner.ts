import Module from "node:module";
import type { Readable } from "node:stream";
import {
  MonoignoreError,
  type Invocation,
  type InvocationOptions,
  type Profile,
  type Rule,
} from "@monoignore/core";
import { disableConfigHook, type VerdictFlags } from "../hosted";
import type { Access } from "./must-skip";
import { describeRefusal, requireFormatter, type NodePackage, type Versions } from "./node-package";

/**
 * The cli package gives a runner its input, output and exit, because an adapter neither prints nor
 * exits.
 */
export interface RunnerHost {
  readonly cwd: string;
  /**
   * This is true under --since or --staged, where a command line with no path means the working
   * directory.
   */
  readonly isAboutChanges: boolean;
  readonly flags: VerdictFlags;
  /** The words that the user typed after `monoignore`. A build has none. */
  readonly commandLine: readonly string[] | undefined;
  /**
   * Finds the repository root and reads monoignore's configuration. It is a function so that a call
   * which needs no ignore rules, such as `--version`, cannot fail on a broken configuration.
   */
  open(
    adjustProfile?: (profile: Profile) => Profile,
    more?: Partial<InvocationOptions>,
  ): Invocation;
  /** Prints a message of monoignore's own, as one line on standard error. */
  notify(message: string): void;
  print(output: string | Buffer): void;
  /** Passes a formatter's own output on to standard error, unchanged. */
  printError(output: string | Buffer): void;
  input(): Readable;
  /** Copies standard input to standard output, byte for byte. */
  echoInput(): void;
  /**
   * Reports an error and ends the process. Code that a formatter calls uses this instead of
   * throwing.
   */
  fail(error: unknown): never;
  /** Ends the process, and with it a formatter that must not go on. */
  exit(code: number): never;
}

/**
 * A runner resolves to the exit code, or to undefined if the formatter runs in this process and
 * sets it.
 */
export type Runner = (args: readonly string[], host: RunnerHost) => Promise<number | undefined>;

export interface Formatter extends NodePackage {
  /** This is true for a version whose internal APIs the runner may use. */
  readonly isTested: boolean;
}

/** A run is the state of one call of `monoignore prettier`, `eslint` or `stylelint`. */
export interface FormatterRun {
  readonly host: RunnerHost;
  readonly formatter: Formatter;
  readonly access: Access;
  /**
   * The invocation is opened on first use, so a run that needs no ignore rules never reads them.
   */
  readonly invocation: Invocation;
  /** Returns the formatter's own flag that switches a rule off, if there is one to advise. */
  readonly flagThatLifts: (rule: Rule) => string | undefined;
}

export const NODE_MODULES_RULE = "node_modules/";

/** With these options no ignore file counts, as a formatter's `--no-ignore` asks. */
export const WITHOUT_IGNORE_FILES: Partial<InvocationOptions> = { tool: "git", gitignore: false };

/**
 * Finds the user's formatter and prepares this process to run it. Throws if it is missing or too
 * old.
 */
export function prepareFormatter(versions: Versions, host: RunnerHost): Formatter {
  const { name } = versions;
  const found = requireFormatter(name);
  const refusal = describeRefusal(versions, found.version);
  if (refusal) throw new MonoignoreError(refusal);
  disableConfigHook(name, host.flags);
  enableCompileCache();
  return { ...found, isTested: versions.isTested(found.version) };
}

/**
 * Turns on Node's cache of compiled code. The formatters' own commands do so too, but only after a
 * runner has already loaded their largest modules.
 */
export function enableCompileCache(): void {
  (Module as { enableCompileCache?: () => void }).enableCompileCache?.();
}

/** Completes a run with its invocation, which `host.open` makes from `options` on first use. */
export function openRun<Parts extends Omit<FormatterRun, "invocation">>(
  parts: Parts,
  ...options: Parameters<RunnerHost["open"]>
): Parts & FormatterRun {
  let opened: Invocation | undefined;
  return {
    ...parts,
    get invocation() {
      return (opened ??= exitOnError(parts, () => parts.host.open(...options)));
    },
  };
}

/**
 * Calls `work`, and ends the process with monoignore's own message if it throws. Code that a
 * formatter calls needs this, because the formatter would show the error as a crash of its own.
 */
export function exitOnError<T>({ host }: Pick<FormatterRun, "host">, work: () => T): T {
  try {
    return work();
  } catch (error) {
    return host.fail(error);
  }
}

export function withoutNodeModulesRule(profile: Profile): Profile {
  return { ...profile, builtIn: profile.builtIn?.filter((rule) => rule !== NODE_MODULES_RULE) };
}

export const isNodeModulesRule = ({ stack, pattern }: Rule) =>
  stack === "built-in" && pattern === NODE_MODULES_RULE;

/** Puts `./` before a path that a formatter would read as a flag, a negation or a response file. */
export function asPathArgument(path: string): string {
  return /^[-+!@]/.test(path) ? `./${path}` : path;
}

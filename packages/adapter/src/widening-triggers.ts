import type { ConfigProbe } from "./config-probe";
import type { Arguments } from "./run/parse-arguments";

/**
 * Describes a formatter to `--since` and `--staged`. Most fields say which changes can alter the
 * formatter's result for files that did not change themselves.
 */
export interface WideningTriggers {
  /** These match the names of the files that configure the formatter for their own folder. */
  readonly configFiles: readonly RegExp[];
  /** This matches the names of further files that may affect the formatter in any folder. */
  readonly sharedFiles?: RegExp;
  /**
   * Parses a command line as the formatter's runner does. It throws a MonoignoreError if it cannot,
   * as when the formatter is not installed.
   */
  readonly readArguments?: (args: readonly string[]) => Arguments | Promise<Arguments>;
  /**
   * Tells whether a command line may rewrite files. Under `--staged`, only a command that does not
   * is run on a copy of the index.
   */
  readonly writes?: (given: Arguments) => boolean;
  /** The value of these flags is a file to which the formatter writes its report. */
  readonly reportFlags?: readonly string[];
  /** The value of these flags is the file or folder in which the formatter keeps its cache. */
  readonly cacheFlags?: readonly string[];
  /** This asks the formatter what its configs depend on. It is not needed if they load nothing. */
  readonly probe?: ConfigProbe;
  /**
   * This names a formatter that one of the linter's rules can run, as `prettier/prettier` runs
   * Prettier. A change to that formatter's config then affects the linter's results too.
   */
  readonly runsFormatter?: string;
  /**
   * Loads the parts of the formatter that these files will need. It is called while git is still
   * looking for changes, so that the two waits overlap.
   */
  readonly warmUp?: (files: readonly string[]) => Promise<unknown>;
}

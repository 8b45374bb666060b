import type { WideningTriggers } from "@monoignore/adapter";
import {
  attempt,
  excludes,
  isRecord,
  parseData,
  platform,
  readText,
  type Invocation,
} from "@monoignore/core";
import type { Changes } from "../work-tree-changes";

/**
 * A reason for `--since` to take unchanged files. It takes `files` if they are given, and otherwise
 * everything in `folder`, which is an absolute path.
 */
export interface Widening {
  readonly folder: string;
  readonly files?: readonly string[];
  /** The reason as a clause for a message, such as "package.json changed". */
  readonly cause: string;
}

export interface WideningContext {
  readonly invocation: Invocation;
  readonly changes: Changes;
  /** The formatter's name. It is undefined if files are only being listed, for no formatter. */
  readonly tool: string | undefined;
  readonly triggers: WideningTriggers;
  /** The formatter that one of a linter's rules can run, such as through a plugin. */
  readonly innerFormatter?: { readonly tool: string; readonly triggers: WideningTriggers };
  /** Whether the formatter is about to run in this process. */
  readonly isRunner?: boolean;
  /**
   * The only files to ask a linter about. By default it is asked about all unchanged files in
   * `runFolder`.
   */
  readonly candidates?: readonly string[];
  /** The folder that contains all the paths on the run's command line. */
  readonly runFolder: string;
}

export const MANIFEST = /^package\.(json|yaml)$/;

export const isInside = (path: string, folder: string) =>
  platform.within(folder, path) !== undefined;

export const displayPath = ({ invocation }: WideningContext, path: string) =>
  platform.relative(invocation.cwd, path) || ".";

/** Whether a config in `folder` can apply to any file of the run that is not ignored. */
export function affectsRun({ invocation, runFolder }: WideningContext, folder: string): boolean {
  if (isInside(runFolder, folder)) return true;
  return isInside(folder, runFolder) && !excludes(invocation.verdict(folder, true));
}

interface BothSides<T> {
  readonly file: string;
  /**
   * These are the values read from the file as it was in the commit being compared with, and as it
   * is now. The pair is undefined if either version cannot be read or parsed.
   */
  readonly sides: readonly [before: T, after: T] | undefined;
}

/**
 * Applies `read` to each file's text in the base and to its current text. A file that does not
 * exist is read as an empty text.
 */
export function readBothSides<T>(
  { changes }: WideningContext,
  files: readonly string[],
  read: (text: string, file: string) => T,
): BothSides<T>[] {
  // Line ends are made uniform, because a checkout may have converted them.
  const readAlike = (text: string | undefined, file: string) =>
    read(text?.replaceAll("\r\n", "\n") ?? "", file);
  const earlier = attempt("MonoignoreError", () => changes.readBefore(files));
  return files.map((file, at) => ({
    file,
    sides:
      earlier &&
      attempt(
        ["MonoignoreError", "SyntaxError", "TypeError"],
        () => [readAlike(earlier[at], file), readAlike(readText(file)?.text, file)] as const,
      ),
  }));
}

export function recordOf(value: unknown): Record<string, unknown> {
  return isRecord(value) ? value : {};
}

export const parseRecord = (text: string, file: string) => recordOf(parseData(file, text));

import type { Arguments, WideningTriggers } from "@monoignore/adapter";
import { platform, withSlash, type Invocation } from "@monoignore/core";
import type { Changes } from "../work-tree-changes";

/** A reason for `--since` to take unchanged files. */
export interface Widening {
  /** These absolute paths are taken. A folder has a final slash. */
  readonly paths: readonly string[];
  /** This is the reason as a clause for a message, such as "package.json changed". */
  readonly cause: string;
}

/** Describes the formatter of a run, and its command line. */
export interface FormatterCall {
  /** This is the formatter's name. It is undefined if files are listed for no formatter. */
  readonly tool: string | undefined;
  readonly triggers: WideningTriggers;
  readonly given: Arguments;
  /** These words of the command may name a file that affects the whole run, as a config does. */
  readonly inputs: readonly string[];
  /** This is true if the formatter is about to run in this process. */
  readonly isRunner: boolean;
  /** One of the linter's rules can run this formatter. */
  readonly inner?: FormatterCall;
}

export interface WideningContext extends FormatterCall {
  readonly invocation: Invocation;
  readonly changes: Changes;
  /** This folder contains all the paths on the run's command line. */
  readonly runFolder: string;
}

export const MANIFEST = /^package\.(json5?|yaml)$/;

/**
 * A lint rule or a config is assumed not to read these files, unless the trace shows that it does.
 * Deleting one still counts as a change, because a rule may check that a link's target exists.
 */
export const PROSE_OR_IMAGE = /\.(md|markdown|png|jpe?g|gif|svg|webp|avif|ico|bmp)$/i;

export const SCRIPT = /\.[cm]?[jt]s$/;

export const displayPath = ({ invocation }: WideningContext, path: string) =>
  platform.relative(invocation.cwd, path) || ".";

/** Makes the widening that takes every file of the run, because `file` has changed. */
export const widenToAll = (context: WideningContext, file: string, link?: string): Widening => ({
  paths: [withSlash(context.changes.top)],
  cause: `${displayPath(context, file)} changed${link ? `, and ${link}` : ""}`,
});

export const covers = (widenings: readonly Widening[], path: string) =>
  widenings.some(
    ({ paths: [first] }) => first!.endsWith("/") && withSlash(path).startsWith(first!),
  );

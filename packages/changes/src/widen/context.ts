import type { WideningTriggers } from "@monoignore/adapter";
import { excludes, platform, type Invocation } from "@monoignore/core";
import type { Changes } from "../changes";

/** A folder, absolute, in which `--since` takes every file, or the given `files`. */
export interface Widening {
  readonly folder: string;
  readonly files?: readonly string[];
  /** A clause such as ".prettierrc changed". */
  readonly cause: string;
}

export interface WideningContext {
  readonly invocation: Invocation;
  readonly changes: Changes;
  /** Undefined where files are only listed, and no formatter is meant. */
  readonly tool: string | undefined;
  readonly triggers: WideningTriggers;
  /** For a linter: Prettier's triggers, since one of its rules may run Prettier. */
  readonly prettier?: WideningTriggers;
  /** The only files of interest, if not all in `runFolder` are. */
  readonly candidates?: readonly string[];
  /** The folder that holds the run's targets. */
  readonly runFolder: string;
}

export const MANIFEST = /^package\.(json|yaml)$/;

export const isInside = (path: string, folder: string) =>
  platform.within(folder, path) !== undefined;

export const spell = ({ invocation }: WideningContext, path: string) =>
  platform.relative(invocation.cwd, path) || ".";

/** Whether what lies in this folder can bear on a kept file of the run. */
export function bearsOnRun({ invocation, runFolder }: WideningContext, folder: string): boolean {
  if (isInside(runFolder, folder)) return true;
  return isInside(folder, runFolder) && !excludes(invocation.verdict(folder, true));
}

import { isOffLimits, WRITES, type Access } from "@monoignore/adapter";
import { BEYOND_LINK_RULE, excludes, isLink, platform, type Invocation } from "@monoignore/core";
import type { CommandLine } from "./arguments";
import { WITHOUT_NODE_MODULES, type Globber, type MayEnter } from "./globber";

export interface Run {
  readonly invocation: Invocation;
  readonly line: CommandLine;
  /** Whether `node_modules` is left to Stylelint, because a configured profile has no such rule. */
  readonly keepsDefaultIgnores: boolean;
  /** Which folders and links are worth a look. An error in it ends the run. */
  readonly mayEnter: MayEnter;
  /** Undefined if Stylelint cannot say. */
  readonly fixes: (file: string) => Promise<boolean | undefined>;
}

/** A run on a tested version, whose own globber can be asked. */
export interface GlobbingRun extends Run {
  readonly globber: Globber;
}

/** What Stylelint is started with, besides the user's flags. */
export interface Plan {
  readonly targets: readonly string[];
  readonly flags?: readonly string[];
  readonly fixesInput?: boolean;
}

export const CHECKS: Access = { writes: false };

/** The files that Stylelint would find if the protected ones did not exist. */
export async function findKeptFiles(
  run: GlobbingRun,
  targets: readonly string[],
): Promise<string[]> {
  const { globber, keepsDefaultIgnores, mayEnter } = run;
  const patterns = keepsDefaultIgnores ? [...targets, WITHOUT_NODE_MODULES] : targets;
  const kept: string[] = [];
  for (const file of await globber.expand(patterns, mayEnter))
    if (await mayTake(run, file)) kept.push(file);
  return kept;
}

async function mayTake({ invocation, fixes }: Run, file: string): Promise<boolean> {
  const rule = invocation.verdict(file, false);
  const isLinked = rule === BEYOND_LINK_RULE || isLink(file);
  const access = isLinked && (await fixes(file)) === false ? CHECKS : WRITES;
  if (!isOffLimits(invocation, file, access)) return true;

  if (!excludes(rule)) {
    const cause = isLinked ? "it is a symbolic link" : "its name is not UTF-8";
    invocation.warn(`skipped ${platform.relative(invocation.cwd, file)}: ${cause}`);
  }
  return false;
}

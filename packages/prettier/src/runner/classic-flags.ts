import { devNull } from "node:os";
import { valueOf } from "./arguments";
import type { Run } from "./run";

/**
 * Starts the classic command line, with `node_modules` left to our verdicts. Should the script
 * start the new one after all, that refuses `--config-precedence` before it reads a file.
 */
export function startClassic(run: Run, targets: readonly string[], flags: readonly string[]) {
  const isGiven = valueOf(run.given, "config-precedence") !== undefined;
  const tripwire = isGiven ? [] : ["--config-precedence=cli-override"];
  return run.start(targets, [...tripwire, "--with-node-modules", ...flags]);
}

/** For a path that has been judged: Prettier reads only the user's `--ignore-path`. */
export function startWithoutIgnoreFiles(run: Run) {
  return run.start([], ["--with-node-modules", ...ownIgnoreFilesOff(run)]);
}

/** Any `--ignore-path` displaces the default files, and Prettier 2 takes only one. */
export function ownIgnoreFilesOff({ given }: Run): string[] {
  const hasOwn =
    valueOf(given, "ignore-path") !== undefined && valueOf(given, "ignore") !== "false";
  return hasOwn ? [] : [`--ignore-path=${devNull}`];
}

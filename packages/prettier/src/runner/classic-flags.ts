import { devNull } from "node:os";
import { valueOf } from "./arguments";
import type { Job } from "./run";

/**
 * Starts the legacy command line, with `node_modules` left to our verdicts. Should the script
 * start the experimental one after all, that refuses `--config-precedence` before it reads a file.
 */
export function startLegacy(job: Job, targets: readonly string[], flags: readonly string[]) {
  const isGiven = valueOf(job.given, "config-precedence") !== undefined;
  const tripwire = isGiven ? [] : ["--config-precedence=cli-override"];
  return job.start(targets, [...tripwire, "--with-node-modules", ...flags]);
}

/** The same, for paths that have all been judged: Prettier reads only the user's `--ignore-path`. */
export function startWithoutIgnoreFiles(
  job: Job,
  targets: readonly string[],
  flags: readonly string[],
) {
  return startLegacy(job, targets, [`--ignore-path=${devNull}`, ...flags]);
}

import { MonoignoreError } from "@monoignore/core";
import { valuesOf } from "./arguments";
import { steerWalk } from "./new-cli-walk";
import type { Job } from "./run";
import { surveyGlobRoughly, type Surveyed } from "./expand";
import type { Route } from "./targets";

/** This command line finds files and configs in one walk, so it gets folders and globs as typed. */
export function createExperimentalRoute(job: Job): Route {
  return {
    surveyGlob(glob, negations) {
      const found = surveyGlobRoughly(job, glob, negations);
      // Under a selection, a glob that we misread would look spent too. Prettier may try it.
      return job.ask(({ options }) => options.selection) ? { ...found, isSpent: false } : found;
    },

    start(targets, flags, spent) {
      // A spent glob finds nothing, but without it a `!glob` would stand for all other files.
      const passed = [...targets, ...spent.filter(({ kind }) => kind === "glob")];
      // Prettier takes quotes off an argument, as we have done already.
      const words = passed.map(({ argument }) => argument.replace(/^['"]/, "./$&"));
      const mustWalk = targets.some(({ kind }) => kind === "folder" || kind === "glob");
      const steering = steerWalk(job, words, (hasWalked) => {
        if (mustWalk && !hasWalked) job.host.fail(cannotSteer(job));
      });
      return job.start(words, [...steering, ...forgiveness(job, targets), ...flags]);
    },
  };
}

/**
 * It forgives unknown file types if any target is free of wildcards. That must not hang on whether
 * that target was dropped, nor, in a commit hook, on a file being named `[id].png`.
 */
function forgiveness({ given, access }: Job, live: readonly Surveyed[]): string[] {
  const isChosen = [...valuesOf(given, "u"), ...valuesOf(given, "ignore-unknown")].length > 0;
  const isForgiving =
    given.targets.some((typed) => !/[*?!^{}[\]]/.test(typed.replace(/\\./gs, ""))) ||
    (access.writes && live.every(({ kind }) => kind === "file"));
  return isForgiving && !isChosen ? ["--ignore-unknown"] : [];
}

function cannotSteer({ prettier, line }: Job): MonoignoreError {
  return new MonoignoreError(
    `the new command line of Prettier ${prettier.version} does not look for files as expected, so nothing was formatted. To use the legacy one, ${line.wayToLegacy}`,
  );
}

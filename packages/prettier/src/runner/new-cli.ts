import { MonoignoreError } from "@monoignore/core";
import { valuesOf } from "./arguments";
import { steerWalk } from "./new-cli-walk";
import type { Run } from "./run";
import { expandGlobRoughly, type PrettierTarget } from "./expand";
import type { Route } from "./targets";

/** This command line finds files and configs in one walk, so it gets folders and globs as typed. */
export function createNewCliRoute(run: Run): Route {
  return {
    async expandGlob(glob, negations) {
      const found = await expandGlobRoughly(run, glob, negations);
      // Under a selection, a glob that we misread would look dropped too. Prettier may try it.
      return run.ask(({ options }) => options.selection) ? { ...found, isDropped: false } : found;
    },

    start(targets, flags, dropped) {
      // A dropped glob finds nothing, but without it a `!glob` would stand for all other files.
      const passed = [...targets, ...dropped.filter(({ kind }) => kind === "glob")];
      // Prettier takes quotes off an argument, as we have done already.
      const words = passed.map(({ argument }) => argument.replace(/^['"]/, "./$&"));
      const mustWalk = targets.some(({ kind }) => kind === "folder" || kind === "glob");
      const steering = steerWalk(run, words, (hasWalked) => {
        if (mustWalk && !hasWalked) run.host.fail(cannotSteer(run));
      });
      return run.start(words, [...steering, ...forgiveness(run, targets), ...flags]);
    },
  };
}

/**
 * It forgives unknown file types if any target is free of wildcards. That must not hang on whether
 * that target was dropped, nor, in a commit hook, on a file being named `[id].png`.
 */
function forgiveness({ given, access }: Run, remaining: readonly PrettierTarget[]): string[] {
  const isChosen = [...valuesOf(given, "u"), ...valuesOf(given, "ignore-unknown")].length > 0;
  const isForgiving =
    given.targets.some((typed) => !/[*?!^{}[\]]/.test(typed.replace(/\\./gs, ""))) ||
    (access.writes && remaining.every(({ kind }) => kind === "file"));
  return isForgiving && !isChosen ? ["--ignore-unknown"] : [];
}

function cannotSteer({ prettier, line }: Run): MonoignoreError {
  return new MonoignoreError(
    `the new command line of Prettier ${prettier.version} does not look for files as expected, so nothing was formatted. To use the legacy one, ${line.wayToClassic}`,
  );
}

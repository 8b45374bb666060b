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
      // Our globber may read a glob differently from Prettier's. Under a selection that would look
      // like "nothing changed", so the glob is always passed on.
      return run.ask(({ options }) => options.selection) ? { ...found, isDropped: false } : found;
    },

    start(targets, flags, dropped) {
      // A dropped glob is still passed. It finds nothing, but a `!glob` left alone would mean "all
      // other files".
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
 * The new command line skips files of unknown type only if some target has no wildcard. This passes
 * `--ignore-unknown` where we dropped that target, or where a commit hook names a file such as
 * `[id].png`, which only looks like a glob.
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

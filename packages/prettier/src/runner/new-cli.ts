import { valuesOf } from "./arguments";
import { steerWalk } from "./new-cli-walk";
import type { Run } from "./run";
import type { PrettierTarget } from "./expand";
import type { Route } from "./targets";

/**
 * This command line finds files and configs in one walk, so it gets folders and globs as typed.
 * If that walk does not come through us, `fallback` takes over before any file is touched.
 */
export function createNewCliRoute(run: Run, fallback: Route): Route {
  return {
    expandGlob: fallback.expandGlob,

    start(targets, flags, dropped) {
      const words = spellForNewCli(targets, dropped);
      const mustWalk = targets.some(({ kind }) => kind === "folder" || kind === "glob");
      const steering = steerWalk(run, words, async (hasWalked) => {
        if (hasWalked || !mustWalk) return;
        const started = fallback.start(targets, flags, dropped);
        run.host.exit((await started.catch((error) => run.host.fail(error)))!);
      });
      return run.start(words, [...steering, ...forgiveness(run, targets), ...flags]);
    },
  };
}

export function spellForNewCli(
  targets: readonly PrettierTarget[],
  dropped: readonly PrettierTarget[],
): string[] {
  // A dropped glob is still passed. It finds nothing, but a `!glob` left alone would mean "all
  // other files".
  const passed = [...targets, ...dropped.filter(({ kind }) => kind === "glob")];
  // Prettier takes quotes off an argument, as we have done already.
  return passed.map(({ argument }) => argument.replace(/^['"]/, "./$&"));
}

/**
 * The new command line skips files of unknown type only if some target has no wildcard. This passes
 * `--ignore-unknown` where we dropped that target, or where a commit hook names a file such as
 * `[id].png`, which only looks like a glob.
 */
export function forgiveness(
  { given, access }: Run,
  remaining: readonly PrettierTarget[],
): string[] {
  const isChosen = [...valuesOf(given, "u"), ...valuesOf(given, "ignore-unknown")].length > 0;
  const isForgiving =
    given.targets.some((typed) => !/[*?!^{}[\]]/.test(typed.replace(/\\./gs, ""))) ||
    (access.writes && remaining.every(({ kind }) => kind === "file"));
  return isForgiving && !isChosen ? ["--ignore-unknown"] : [];
}

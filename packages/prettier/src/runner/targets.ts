import { readFileSync } from "node:fs";
import { describeNothingToDo } from "@monoignore/adapter";
import { BEYOND_LINK_RULE, platform } from "@monoignore/core";
import { isOn } from "./arguments";
import { checks, flagThatLifts, type Run } from "./run";
import { lacksParser } from "./parsers";
import { expandTargets, type PrettierTarget, type ExpandGlob } from "./expand";

/** A way to keep one of Prettier's command lines from the protected files. */
export interface Route {
  readonly expandGlob: ExpandGlob;
  /**
   * Runs Prettier on the `targets` that were not dropped. Resolves to the exit code, or to
   * undefined if Prettier runs in this process and sets it.
   */
  start(
    targets: PrettierTarget[],
    flags: string[],
    dropped: PrettierTarget[],
  ): Promise<number | undefined>;
}

/** Drops the targets that are ignored as a whole, and leaves the rest to Prettier. */
export async function runOnTargets(run: Run, route: Route): Promise<number | undefined> {
  const expanded = await expandTargets(run, route.expandGlob);
  const remaining: PrettierTarget[] = [];
  for (const target of expanded)
    if (!target.isDropped && !(await skipsAsUnknown(run, target))) remaining.push(target);

  const dropped = expanded.filter(({ isDropped }) => isDropped);
  const hasWork = remaining.some(({ kind }) => kind !== "negation");
  if (!hasWork && remaining.length < expanded.length) return doNothing(run, dropped);

  // A selection may leave a folder with no file that Prettier handles.
  const mayBeEmpty =
    run.ask(({ options }) => options.selection) &&
    // The new command line fails only if all of its targets match nothing.
    (remaining.every(({ kind }) => kind !== "missing") ||
      (run.line.isNewCli &&
        expanded.some(({ kind }) => kind !== "missing" && kind !== "negation")));
  return route.start(remaining, mayBeEmpty ? ["--no-error-on-unmatched-pattern"] : [], dropped);
}

/**
 * Skips a named file that Prettier has no parser for, since a commit hook names every staged file.
 * The new command line does that by itself.
 */
async function skipsAsUnknown(run: Run, { kind, typed }: PrettierTarget): Promise<boolean> {
  const wouldFail =
    kind === "file" &&
    run.access.writes &&
    !run.line.isNewCli &&
    !isOn(run.given, "u", "ignore-unknown") &&
    (await lacksParser(run, typed));
  if (wouldFail) run.tell(`skipped ${typed}: Prettier has no parser for it`);
  return wouldFail;
}

function doNothing(run: Run, dropped: readonly PrettierTarget[]): number {
  // The warning for a path beyond a link was printed when the target was read.
  const first = dropped.find(({ ignored }) => ignored && ignored.rule !== BEYOND_LINK_RULE);
  if (first) {
    const options = { target: first.typed, flagThatLifts };
    run.tell(run.ask((invocation) => describeNothingToDo(invocation, first.ignored!, options)));
  }

  // As in plain Prettier, so that `prettier FILE > COPY` never makes an empty copy.
  const printsFiles = !run.access.writes && !checks(run) && !isOn(run.given, "debug-check");
  for (const { kind, typed, ignored } of printsFiles ? dropped : [])
    if (kind === "file" && ignored) run.host.print(readFileSync(platform.resolve(typed)));
  return 0;
}

import { readFileSync } from "node:fs";
import { describeNothingToDo } from "@monoignore/adapter";
import { BEYOND_LINK_RULE, platform } from "@monoignore/core";
import { isOn } from "./arguments";
import { checks, flagThatLifts, type Job } from "./run";
import { lacksParser } from "./parsers";
import { surveyTargets, type Surveyed, type SurveyGlob } from "./expand";

/** A way to keep one of Prettier's command lines from the protected files. */
export interface Route {
  readonly surveyGlob: SurveyGlob;
  /** `targets` are those that are not spent. Resolves as a runner does. */
  start(
    targets: Surveyed[],
    flags: string[],
    spent: Surveyed[],
  ): Promise<number | undefined> | undefined;
}

/** Drops the targets that are ignored as a whole, and leaves the rest to Prettier. */
export async function runOnTargets(job: Job, route: Route): Promise<number | undefined> {
  const surveyed = await surveyTargets(job, route.surveyGlob);
  const live: Surveyed[] = [];
  for (const target of surveyed)
    if (!target.isSpent && !(await skipsAsUnknown(job, target))) live.push(target);

  const spent = surveyed.filter(({ isSpent }) => isSpent);
  const hasWork = live.some(({ kind }) => kind !== "negation");
  if (!hasWork && live.length < surveyed.length) return doNothing(job, spent);

  // A selection may leave a folder with no file that Prettier handles.
  const mayBeEmpty =
    job.ask(({ options }) => options.selection) && live.every(({ kind }) => kind !== "missing");
  return route.start(live, mayBeEmpty ? ["--no-error-on-unmatched-pattern"] : [], spent);
}

/** A commit hook names every staged file. The experimental command line forgives that itself. */
async function skipsAsUnknown(job: Job, { kind, typed }: Surveyed): Promise<boolean> {
  const wouldFail =
    kind === "file" &&
    job.access.writes &&
    !job.line.isExperimental &&
    !isOn(job.given, "u", "ignore-unknown") &&
    (await lacksParser(job, typed));
  if (wouldFail) job.tell(`skipped ${typed}: Prettier has no parser for it`);
  return wouldFail;
}

function doNothing(job: Job, spent: readonly Surveyed[]): number {
  // A path beyond a link has had its line.
  const first = spent.find(({ ignored }) => ignored && ignored.rule !== BEYOND_LINK_RULE);
  if (first) {
    const options = { target: first.typed, flagThatLifts };
    job.tell(job.ask((invocation) => describeNothingToDo(invocation, first.ignored!, options)));
  }

  // As in plain Prettier, so that `prettier FILE > COPY` never makes an empty copy.
  const printsFiles = !job.access.writes && !checks(job) && !isOn(job.given, "debug-check");
  for (const { kind, typed, ignored } of printsFiles ? spent : [])
    if (kind === "file" && ignored) job.host.print(readFileSync(platform.resolve(typed)));
  return 0;
}

import { describeIgnoredInput } from "@monoignore/adapter";
import { isOn, valueOf } from "./arguments";
import { checks, flagThatLifts, type Job } from "./run";
import { startWithoutIgnoreFiles } from "./classic-flags";
import { lacksParser } from "./parsers";
import type { Route } from "./targets";

/** A run with no target, which is about standard input or the one path of `--file-info`. */
export async function runOnInput(job: Job, route: Route): Promise<number | undefined> {
  const described = job.line.isExperimental ? undefined : valueOf(job.given, "file-info");
  if (described) return describeFile(job, described);

  const path = valueOf(job.given, "stdin-filepath");
  const reason = path && (describeIgnored(job, path) ?? (await describeUnknown(job, path)));
  if (!reason) return route.start([], [], []);
  job.host.echoInput();
  job.tell(reason);
  return 0;
}

function describeFile(job: Job, path: string): number | undefined {
  if (!describeIgnored(job, path)) return startWithoutIgnoreFiles(job, [], []);
  job.host.print('{ "ignored": true, "inferredParser": null }\n');
  return 0;
}

function describeIgnored(job: Job, path: string): string | undefined {
  return job.ask((invocation) => describeIgnoredInput(invocation, path, { flagThatLifts }));
}

/** Prettier would print nothing and succeed, and an editor would then empty the file. */
async function describeUnknown(job: Job, path: string): Promise<string | undefined> {
  const isSwallowed =
    !job.line.isExperimental && isOn(job.given, "u", "ignore-unknown") && !checks(job);
  return isSwallowed && (await lacksParser(job, path))
    ? `nothing to do: Prettier has no parser for ${path}`
    : undefined;
}

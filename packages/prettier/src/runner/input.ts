import { describeIgnoredInput } from "@monoignore/adapter";
import { isOn, valueOf } from "./arguments";
import { checks, flagThatLifts, type Run } from "./run";
import { startWithoutIgnoreFiles } from "./classic-flags";
import { lacksParser } from "./parsers";
import type { Route } from "./targets";

/** A run with no target, which is about standard input or the one path of `--file-info`. */
export async function runOnInput(run: Run, route: Route): Promise<number | undefined> {
  const described = run.line.isNewCli ? undefined : valueOf(run.given, "file-info");
  if (described) return describeFile(run, described);

  const path = valueOf(run.given, "stdin-filepath");
  const reason = path && (describeIgnored(run, path) ?? (await describeUnknown(run, path)));
  if (!reason) return route.start([], [], []);
  run.host.echoInput();
  run.tell(reason);
  return 0;
}

async function describeFile(run: Run, path: string): Promise<number | undefined> {
  if (!describeIgnored(run, path)) return startWithoutIgnoreFiles(run);
  run.host.print('{ "ignored": true, "inferredParser": null }\n');
  return 0;
}

function describeIgnored(run: Run, path: string): string | undefined {
  return run.ask((invocation) => describeIgnoredInput(invocation, path, { flagThatLifts }));
}

/** Prettier would print nothing and succeed, and an editor would then empty the file. */
async function describeUnknown(run: Run, path: string): Promise<string | undefined> {
  const isSwallowed = !run.line.isNewCli && isOn(run.given, "u", "ignore-unknown") && !checks(run);
  return isSwallowed && (await lacksParser(run, path))
    ? `nothing to do: Prettier has no parser for ${path}`
    : undefined;
}

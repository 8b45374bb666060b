import {
  enableCompileCache,
  requireNodePackage,
  standHookDown,
  type Runner,
} from "@monoignore/adapter";
import { MonoignoreError } from "@monoignore/core";
import { profile } from "../profile";
import { isOn, readArguments } from "./arguments";
import { createClassicRoute, findInternals, type Internals } from "./classic-cli";
import { chooseCommandLine } from "./command-line";
import { runOnInput } from "./input";
import { createNamedFilesRoute } from "./named-files";
import { createNewCliRoute } from "./new-cli";
import { createRun, type Run } from "./run";
import { runOnTargets, type Route } from "./targets";

export const runner: Runner = async (args, host) => {
  const prettier = requireNodePackage("prettier", 3, host.cwd);
  enableCompileCache();
  standHookDown(profile.name);

  const chosen = chooseCommandLine(prettier, args);
  const isClassicTested = chosen.isTested && !chosen.isNewCli;
  const internals = isClassicTested ? await findInternals(prettier) : undefined;
  const line = isClassicTested && !internals ? { ...chosen, isTested: false } : chosen;
  const run = createRun(host, prettier, line, await readArguments(prettier, line));

  // Prettier gets no target here, so it can write nothing, even if a later version gives these
  // flags another meaning.
  if (isOn(run.given, "h", "help", "v", "version", "support-info")) return run.start([], []);
  const route = chooseRoute(run, internals);
  return run.given.targets.length > 0 ? runOnTargets(run, route) : runOnInput(run, route);
};

function chooseRoute(run: Run, internals: Internals | undefined): Route {
  const { line, prettier } = run;
  if (!line.isNewCli)
    return internals ? createClassicRoute(run, internals) : createNamedFilesRoute(run);
  if (line.isTested) return createNewCliRoute(run);
  // Named files are no way out here: with them it misses the configs of their folders.
  throw new MonoignoreError(
    `monoignore has not been tested with the new command line of Prettier ${prettier.version}. Update monoignore, or ${line.wayToClassic}`,
  );
}

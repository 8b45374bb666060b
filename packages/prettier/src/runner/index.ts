import {
  enableCompileCache,
  standHookDown,
  requireFormatter,
  type Runner,
} from "@monoignore/adapter";
import { profile } from "../prettier-profile";
import { versions } from "../versions";
import { isOn, readArguments } from "./arguments";
import { createClassicRoute, findInternals, type Internals } from "./classic-cli";
import { chooseCommandLine } from "./command-line";
import { runOnInput } from "./input";
import { createNewCliRoute } from "./new-cli";
import { createPublicRoute } from "./public-route";
import { createRun, type Run } from "./run";
import { runOnTargets, type Route } from "./targets";

export const runner: Runner = async (args, host) => {
  const prettier = requireFormatter(versions, host.cwd);
  enableCompileCache();
  standHookDown(profile.name, host.flags);

  const chosen = chooseCommandLine(prettier.version, args);
  const isClassicTested = chosen.isTested && !chosen.isNewCli;
  const internals = isClassicTested ? await findInternals(prettier) : undefined;
  const line = isClassicTested && !internals ? { ...chosen, isTested: false } : chosen;
  const given = await readArguments(prettier, line);
  const takesNoFiles = isOn(given, "stdin-filepath", "file-info", "find-config-path");
  if (host.isAboutChanges && given.targets.length === 0 && !takesNoFiles) given.targets.push(".");
  const run = createRun(host, prettier, line, given);

  // Prettier gets no target here, so it can write nothing, even if a later version gives these
  // flags another meaning.
  if (isOn(run.given, "h", "help", "v", "version", "support-info")) return run.start([], []);
  const route = chooseRoute(run, internals);
  return run.given.targets.length > 0 ? runOnTargets(run, route) : runOnInput(run, route);
};

function chooseRoute(run: Run, internals: Internals | undefined): Route {
  if (internals) return createClassicRoute(run, internals);
  const route = createPublicRoute(run);
  return run.line.isTested ? createNewCliRoute(run, route) : route;
}

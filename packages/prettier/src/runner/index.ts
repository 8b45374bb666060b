import nodeModule from "node:module";
import { requireNodePackage, standHookDown, type Runner } from "@monoignore/adapter";
import { MonoignoreError } from "@monoignore/core";
import { profile } from "../profile";
import { isOn, readArguments } from "./arguments";
import { chooseCommandLine } from "./command-line";
import { createExperimentalRoute } from "./new-cli";
import { runOnInput } from "./input";
import { createJob, type Job } from "./run";
import { createLegacyRoute, findInternals, type Internals } from "./classic-cli";
import { createNamedFilesRoute } from "./named-files";
import { runOnTargets, type Route } from "./targets";

export const run: Runner = async (args, host) => {
  const prettier = requireNodePackage("prettier", 3, host.cwd);
  // Prettier's script does the same, but too late for what we load first.
  (nodeModule as { enableCompileCache?: () => void }).enableCompileCache?.();
  standHookDown(profile.name);

  const chosen = chooseCommandLine(prettier, args);
  const isLegacyTested = chosen.isTested && !chosen.isExperimental;
  const internals = isLegacyTested ? await findInternals(prettier) : undefined;
  const line = isLegacyTested && !internals ? { ...chosen, isTested: false } : chosen;
  const job = createJob(host, prettier, line, await readArguments(prettier, line));

  // With no target, these can write nothing, whatever they may come to mean.
  if (isOn(job.given, "h", "help", "v", "version", "support-info")) return job.start([], []);
  const route = chooseRoute(job, internals);
  return job.given.targets.length > 0 ? runOnTargets(job, route) : runOnInput(job, route);
};

function chooseRoute(job: Job, internals: Internals | undefined): Route {
  const { line, prettier } = job;
  if (!line.isExperimental)
    return internals ? createLegacyRoute(job, internals) : createNamedFilesRoute(job);
  if (line.isTested) return createExperimentalRoute(job);
  // Named files are no way out here: with them it misses the configs of their folders.
  throw new MonoignoreError(
    `monoignore has not been tested with the new command line of Prettier ${prettier.version}. Update monoignore, or ${line.wayToLegacy}`,
  );
}

import { findNodePackage, isOlder } from "@monoignore/adapter";
import { platform } from "@monoignore/core";
import { askChild } from "../child";
import type { Inventory, InventoryFile } from "./inventory";
import { pickSamples, type Samples } from "./samples";
import { findScopes, type ConfigScope } from "./scopes";
import type { Answer, Question, Reply } from "./tool";

/** What the real tool said under one config. */
export interface Observation {
  readonly scope: ConfigScope;
  readonly samples: Samples;
  readonly config: string | undefined;
  /** Why there are no answers. */
  readonly error?: string;
  /** The version of the formatter that was found, and whether it is too old for a hook. */
  readonly version: string | undefined;
  readonly isTooOld: boolean;
  readonly answers: ReadonlyMap<string, Answer>;
  readonly sawHook: boolean;
}

export async function observe(
  inventory: Inventory,
  filesPerKind: number,
  scopes = findScopes(inventory),
): Promise<Observation[]> {
  const { tool, invocation } = inventory;
  const observations: Observation[] = [];
  const questions = new Map<number, Question>();

  for (const scope of scopes) {
    const { directory, passedConfig, candidates } = scope;
    const samples = pickSamples(scope, invocation, filesPerKind);
    const found = findNodePackage(tool.name, directory);
    const isTooOld = found !== undefined && isOlder(found.version, tool.oldestForHook);
    // An old install gets no hook of its own, but must still be able to load the config above it.
    if (found && (!isTooOld || scope.isOtherInstall)) {
      const question = { tool: found.directory, directory, config: passedConfig };
      questions.set(observations.length, { ...question, files: listPaths(samples) });
    }
    const config = passedConfig ?? candidates[0]?.absolute;
    const error = `${tool.name} is not installed there`;
    observations.push({
      scope,
      samples,
      config,
      error,
      isTooOld,
      version: found?.version,
      answers: new Map(),
      sawHook: false,
    });
  }

  const replies = await askChild<Reply>(tool.probe, [...questions.values()], invocation.cwd);
  for (const [index, { files }] of questions) {
    const reply = replies.shift()!;
    const heard =
      "error" in reply
        ? reply
        : {
            error: undefined,
            config: reply.config && platform.resolve(reply.config),
            answers: new Map(reply.answers.map((answer, at) => [files[at]!, answer])),
            sawHook: Boolean(reply.sawHook),
          };
    observations[index] = { ...observations[index]!, ...heard };
  }
  return observations;
}

function listPaths({ kept, pairs, protectedFiles, regained }: Samples): string[] {
  const madeUp = pairs.flatMap(({ canary, control }) => [control, canary]);
  const real = [...protectedFiles, ...regained].map(({ absolute }) => absolute);
  return [...new Set([...madeUp, ...kept, ...real])];
}

export function handles({ answers }: Observation, path: string): boolean {
  return answers.get(path)?.isHandled ?? false;
}

/** The protected files that the plain tool would touch. */
export function findExposed(seen: Observation): InventoryFile[] {
  return seen.samples.protectedFiles.filter(({ absolute }) => handles(seen, absolute));
}

/** Whether the plain tool would touch a protected file, now or once there is one. */
export function lacksProtection(seen: Observation): boolean {
  const isCanaryHandled = seen.samples.pairs.some(({ canary }) => handles(seen, canary));
  return isCanaryHandled || findExposed(seen).length > 0;
}

/** Whether the tool tells a protected file from a kept one. */
export function hasWorkingHook(seen: Observation): boolean {
  return seen.samples.pairs.some(
    ({ canary, control }) => handles(seen, control) && !handles(seen, canary),
  );
}

/** A kept file that gets just the options that a working hook gives a protected one. */
export function findWronglySkipped(seen: Observation): string | undefined {
  const { samples, answers } = seen;
  const marks = samples.pairs.map(({ canary }) => answers.get(canary)?.settings);
  const skipped = samples.kept.find((path) => {
    const { isHandled, settings } = answers.get(path) ?? {};
    return !isHandled && settings !== undefined && marks.includes(settings);
  });
  return seen.sawHook || hasWorkingHook(seen) ? skipped : undefined;
}

/** How kept files fare worse than before, if they do. */
export function findDamage(before: Observation, after: Observation): string | undefined {
  if (before.error !== undefined) return undefined;
  const changed = before.samples.kept.find((path) => {
    const [was, is] = [before, after].map(({ answers }) => answers.get(path));
    return was?.isHandled && (!is?.isHandled || was.settings !== is.settings);
  });
  return after.error ?? (changed && `the options for ${changed} would change`);
}

import { isOlder, type Answer, type Child, type Start } from "@monoignore/adapter";
import { groupBy, platform, readText } from "@monoignore/core";
import type { Call, Inventory } from "./inventory";
import { takeSamples, type Reach, type Sample } from "./samples";
import type { ProbeReply } from "./serve-probe";

/** Stands for the config of the files that have none. */
export const NO_CONFIG = "";

/** A sample with the formatter's answer about it. */
export interface Fact extends Sample, Answer {
  readonly config: string;
}

/** What the real formatter does in one call. */
export interface Observation extends Call, Reach {
  /** The answer about each sample, in order. */
  readonly facts: readonly Fact[];
}

export interface ConfigState {
  /** Whether the formatter takes an ignored file under this config, or would take a new one. */
  readonly isOpen: boolean;
  /** An ignored file that the formatter takes under this config. */
  readonly taken: Fact | undefined;
  readonly error: string | undefined;
  readonly exportKind: Answer["exportKind"];
  /** A version of the formatter that reads this config, and is too old for the hook. */
  readonly oldVersion: string | undefined;
}

export interface Survey extends Inventory {
  readonly observations: readonly Observation[];
  readonly states: ReadonlyMap<string, ConfigState>;
  /** Whether any config calls the hook, or is meant to. */
  readonly usesHook: boolean;
}

export const usesMonoignore = ({ usesHook, teamCalls }: Survey) =>
  usesHook || teamCalls.some(({ kind }) => kind === "wrapped");

export const isTaken = ({ kind, isHandled }: Fact) => kind === "ignored" && isHandled;
export const isSkipped = ({ kind, isHandled }: Fact) => kind === "skipped" && isHandled;
export const isUnguarded = (fact: Fact) =>
  isTaken(fact) || (fact.kind === "canary" && fact.isHandled);

/** Asks the real formatter about the samples of every call. */
export async function survey(inventory: Inventory): Promise<Survey> {
  const reached = inventory.calls.map((call) => ({ ...call, ...takeSamples(inventory, call) }));
  const { observations, sawHook } = await observe(reached, inventory.probe);
  const usesHook = sawHook || inventory.configs.some((path) => importsHook(inventory, path));
  return { ...inventory, observations, states: summarize(inventory, observations), usesHook };
}

export function importsHook({ name }: Inventory, config: string): boolean {
  const line = new RegExp(String.raw`^(?!\s*(//|/?\*|#)).*["']monoignore/${name}["']`, "m");
  return line.test(readText(config)?.text ?? "");
}

export function toStart({ install, directory, flags }: Call): Start | undefined {
  if (typeof install === "string") return undefined;
  return { install: install.directory, directory, config: flags.config, options: flags.options };
}

export async function observe(calls: readonly (Call & Reach)[], probe: Child | undefined) {
  let sawHook = false;
  // Calls that start the formatter in the same way share their answers.
  const known = new Map<string, Answer>();
  const observations: Observation[] = [];
  for (const call of calls) {
    const start = toStart(call);
    const prefix = JSON.stringify(start);
    const keyOf = ({ target, path }: Sample) => `${prefix}\0${target}\0${path}`;
    const fresh = call.samples.filter((sample) => start && probe && !known.has(keyOf(sample)));
    // Each config gets a question of its own, so that one which ends the probe spoils no other.
    for (const samples of groupBy(
      fresh,
      ({ nearest, target }) => `${nearest}\0${target}`,
    ).values()) {
      const files = samples.map(({ path }) => path);
      const reply = await probe!.ask<ProbeReply>({ ...start, files, target: samples[0]!.target });
      sawHook ||= "sawHook" in reply && reply.sawHook;
      const answers =
        "error" in reply ? files.map(() => ({ isHandled: false, ...reply })) : reply.answers;
      samples.forEach((sample, index) => known.set(keyOf(sample), answers[index]!));
    }
    const facts = call.samples.map((sample): Fact => {
      const answer = known.get(keyOf(sample)) ?? { isHandled: start !== undefined };
      const presumed = answer.error && (call.flags.config ?? sample.nearest);
      const config = answer.config ? platform.resolve(answer.config) : (presumed ?? NO_CONFIG);
      return { ...sample, ...answer, config };
    });
    observations.push({ ...call, facts });
  }
  return { observations, sawHook };
}

function summarize({ setup }: Inventory, observations: readonly Observation[]) {
  const facts = observations
    .filter(({ flags }) => !flags.bypassesHook)
    .flatMap(({ facts, install }) => facts.map((fact) => ({ fact, install })))
    .filter(({ fact }) => fact.isHandled || fact.error || fact.config !== NO_CONFIG);
  const states = new Map<string, ConfigState>();
  for (const [config, group] of groupBy(facts, ({ fact }) => fact.config)) {
    const own = group.map(({ fact }) => fact);
    const versions = new Set(
      group.flatMap(({ install }) => (typeof install === "string" ? [] : install.version)),
    );
    states.set(config, {
      isOpen: own.some(isUnguarded),
      taken: own.find(isTaken),
      error: own.find(({ error }) => error)?.error,
      exportKind: own.find(({ exportKind }) => exportKind)?.exportKind,
      oldVersion: [...versions].find((version) => isOlder(version, setup.hook?.oldest ?? "0")),
    });
  }
  return states;
}

// --since and --staged ask a formatter which config applies to some files. That shows which files
// the configs load, and which rules or plugins may read further files later.

import { causeOf } from "@monoignore/core";
import { askChild, serveParent } from "./ask-child";
import type { Arguments } from "./run/parse-arguments";
import { traceReads, type Reads } from "./trace-reads";

/** A rule, plugin or setting that makes the result for one file depend on other files. */
export interface Dependence {
  /** This is a clause for a message, such as "the rule import/named may read other files". */
  readonly reason: string;
  /**
   * This is the kind of file that may be read. "formatter" means the configs of a formatter that a
   * lint rule runs.
   */
  readonly on: "manifests" | "formatter" | "anything";
}

/** Lists the dependences of a file. Resolves to undefined if a linter does not lint the file. */
type AskAboutFile = (file: string) => Promise<Dependence[] | undefined>;

export interface ConfigProbe {
  /** This is the name of the child script that passes `open` to `serveConfigProbe`. */
  readonly script: string;
  /** Loads the formatter for a command line. */
  readonly open: (given: Arguments) => AskAboutFile | Promise<AskAboutFile>;
  /**
   * By default, the formatter is asked about every file. If this is set, it is first asked only
   * about the folders that hold a config, each with a final slash. If this expression then matches
   * the joined text of the files that it loaded, it is asked about every file after all.
   */
  readonly asksByFolderUnless?: RegExp;
}

export interface ProbeAnswer {
  /** Each dependence comes with the files that it applies to. */
  readonly dependences: (Dependence & { readonly files: string[] })[];
  readonly unlinted: string[];
  readonly reads: Reads;
}

export interface ProbeQuestion {
  readonly given: Arguments;
  readonly files: string[];
  /**
   * These files are asked about last, and outside the trace. A formatter may look at a file to find
   * its config, which does not make the file a part of that config.
   */
  readonly untracedFiles: string[];
}

async function askHere(
  open: ConfigProbe["open"],
  { given, files, untracedFiles }: ProbeQuestion,
): Promise<ProbeAnswer> {
  const found = new Map<string, ProbeAnswer["dependences"][number]>();
  const unlinted: string[] = [];
  let ask: AskAboutFile | undefined;
  const askAll = async (list: readonly string[]) => {
    ask ??= await open(given);
    for (const file of list) {
      const dependences = await ask(file).catch((error: unknown) => [cannotAsk(error)]);
      if (!dependences) unlinted.push(file);
      for (const each of dependences ?? []) {
        if (!found.has(each.reason)) found.set(each.reason, { ...each, files: [] });
        found.get(each.reason)!.files.push(file);
      }
    }
  };
  const reads = await traceReads(() => askAll(files));
  await askAll(untracedFiles);
  return { dependences: [...found.values()], unlinted, reads };
}

/**
 * Asks a formatter about some files. In a child process, a config can print or exit without harm.
 * In this one, a run that follows finds the config already loaded.
 */
export async function askFormatter(
  { script, open }: ConfigProbe,
  question: ProbeQuestion,
  where: "here" | "child",
): Promise<ProbeAnswer> {
  const reply = await (where === "here"
    ? askHere(open, question).catch((error: unknown) => ({ error }))
    : askChild<ProbeAnswer>(script, question, process.cwd()));
  if (!("error" in reply)) return reply;
  const reads = { paths: [], isIncomplete: false };
  return {
    dependences: [{ ...cannotAsk(reply.error), files: question.files }],
    unlinted: [],
    reads,
  };
}

export function serveConfigProbe(open: ConfigProbe["open"]): void {
  serveParent((question: ProbeQuestion) => askHere(open, question));
}

function cannotAsk(error: unknown): Dependence {
  const cause = causeOf(error).trim().split("\n")[0];
  return { reason: `the config cannot be loaded (${cause})`, on: "anything" };
}

export const mayReadOtherFiles = (what: string, on: Dependence["on"] = "anything"): Dependence => ({
  reason: `${what} may read other files`,
  on,
});

/** A limit on the number of warnings makes the result for each file depend on all the others. */
export const COUNTS_ALL_WARNINGS: Dependence = {
  reason: "the limit on warnings counts over all files",
  on: "anything",
};

/** This maps each plugin, or "" for the linter itself, to its rules, grouped by what they read. */
type KnownRules = Readonly<Record<string, Readonly<Record<string, readonly string[]>>>>;

/** Looks up what a rule reads in a generated list. A rule that is not listed may read anything. */
export function lookUpRule(known: KnownRules, plugin: string, rule: string) {
  if (plugin === "prettier") return "formatter";
  const { nothing, manifests } = known[plugin] ?? {};
  if (nothing?.includes(rule)) return "nothing";
  return manifests?.includes(rule) ? "manifests" : "anything";
}

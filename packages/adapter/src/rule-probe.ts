// A config is a program that may print or exit, so a linter is asked in a process of its own.

import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { causeOf } from "@monoignore/core";
import { childScript } from "./run/child-script";

/** Something in force for a file that makes its result depend on other files. */
export interface Dependence {
  /** A clause such as "the rule import/named may read other files". */
  readonly reason: string;
  /** Which files: those of one kind, Prettier's configs, or any at all. */
  readonly on: "sources" | "manifests" | "prettier" | "anything";
}

/** With no `files`, it holds for the whole run. */
export type ProbeFinding = Dependence & { readonly files?: string[] };

/** Reads the linter's command line. Gives what holds for the whole run, or a way to ask by file. */
type OpenLinter = (args: string[]) => Promise<string | ((file: string) => Promise<Dependence[]>)>;

/** Sets the answer apart from whatever a config prints. */
const MARK = "\0";

export function runRuleProbe(script: string, args: readonly string[], files: readonly string[]) {
  const input = JSON.stringify([args, files]);
  const options = { input, encoding: "utf8", maxBuffer: Infinity } as const;
  const { stdout, error } = spawnSync(process.execPath, [childScript(script)], options);
  const answer = error ? undefined : stdout.split(MARK).at(-2);
  if (answer) return JSON.parse(answer) as ProbeFinding[];
  return [cannotAsk(error ?? "its config ends the process")] as ProbeFinding[];
}

/** Answers `runRuleProbe`, in the child process that it has started. */
export function serveRuleProbe(open: OpenLinter): void {
  void gather(open)
    .catch((error: unknown) => [cannotAsk(error)])
    .then((found) =>
      process.stdout.write(MARK + JSON.stringify(found) + MARK, () => process.exit()),
    );
}

async function gather(open: OpenLinter): Promise<ProbeFinding[]> {
  const [args, files] = JSON.parse(readFileSync(0, "utf8")) as [string[], string[]];
  const ask = await open(args);
  if (typeof ask === "string") return [{ reason: ask, on: "anything" }];
  const found = new Map<string, Dependence & { files: string[] }>();
  for (const file of files) {
    for (const each of await ask(file).catch((error: unknown) => [cannotAsk(error)])) {
      if (!found.has(each.reason)) found.set(each.reason, { ...each, files: [] });
      found.get(each.reason)!.files.push(file);
    }
  }
  return [...found.values()];
}

function cannotAsk(error: unknown): Dependence {
  const cause = causeOf(error).trim().split("\n")[0];
  return { reason: `the linter cannot say which rules are in force (${cause})`, on: "anything" };
}

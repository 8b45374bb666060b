import { isUtf8 } from "node:buffer";
import type { Edit, InitReport, Setup, WrittenFile } from "@monoignore/adapter";
import { lstat, MonoignoreError, realPath, type Invocation, type Warn } from "@monoignore/core";
import { withJournal, type Journal } from "./journal";
import { findWriteObstacle } from "./write/places";

export interface InitTool {
  readonly title: string;
  readonly setup: Setup;
  readonly invocation: Invocation;
}

export interface InitOptions {
  readonly isDryRun: boolean;
  readonly showProgress: (activity: string) => void;
  readonly warn: Warn;
}

export interface ChangedFile {
  /** Absolute. */
  readonly path: string;
  readonly change: "created" | "edited" | "removed";
  /** What the project's own checks find in init's lines. */
  readonly problems: readonly string[];
}

/** Wires up each tool in turn. If any of them fails, the edits of all are taken back. */
export function initTools(tools: readonly InitTool[], options: InitOptions) {
  const { isDryRun, showProgress, warn } = options;
  return withJournal(warn, async (journal) => {
    const planned: Edit[] = [];
    const problems = new Map<string, string[]>();
    const reports: InitReport[] = [];

    for (const { setup, invocation } of tools) {
      const apply = async (groups: readonly (readonly Edit[])[]) => {
        const edits = groups.flat();
        for (const edit of edits) requireWritable(edit, invocation);
        planned.push(...edits);
        if (isDryRun) return [];
        const undos = groups.map((group) => journal.write(group));
        const paths = edits.map(({ path }) => realPath(path));
        for (const [path, found] of await review(paths, journal, tools, options))
          problems.set(path, found);
        return undos;
      };
      reports.push(await setup.init({ invocation, isDryRun, apply, showProgress }));
    }

    const describe = (path: string, existed: unknown, exists: unknown): ChangedFile => ({
      path,
      change: existed ? (exists ? "edited" : "removed") : "created",
      problems: problems.get(path) ?? [],
    });
    const files = isDryRun
      ? planned.map(({ path, content }) => describe(path, lstat(path), content !== undefined))
      : journal.listChanges().map(({ path, before, after }) => describe(path, before, after));
    return { reports, files };
  });
}

/** Each tool's planner passes over such files. This is the guarantee, should one of them forget. */
function requireWritable({ path }: Edit, invocation: Invocation): void {
  const obstacle = findWriteObstacle(path, invocation);
  if (obstacle) throw new MonoignoreError(`cannot write ${path}, since ${obstacle}`);
}

/** Has every tool mend the written files. Resolves to the problems that remain, by path. */
async function review(
  paths: readonly string[],
  journal: Journal,
  tools: readonly InitTool[],
  { showProgress }: InitOptions,
): Promise<Map<string, string[]>> {
  const problems = new Map(paths.map((path) => [path, [] as string[]]));
  const listWritten = () =>
    journal
      .listChanges()
      .flatMap(({ path, before, after }): WrittenFile[] =>
        after && problems.has(path) && isUtf8(after.content)
          ? [{ path, original: before?.content.toString(), text: after.content.toString() }]
          : [],
      );
  const textOf = (path: string) => listWritten().find((file) => file.path === path)?.text;
  const reviewWith = async ({ title, setup, invocation }: InitTool, files: WrittenFile[]) => {
    if (!setup.review || files.length === 0) return [];
    showProgress(`running ${title} on the written files`);
    return setup.review(files, invocation);
  };

  const accepted = new Map<InitTool, Map<string, string>>();
  for (const tool of tools) {
    const reviews = await reviewWith(tool, listWritten());
    accepted.set(tool, new Map(reviews.map(({ path, text }) => [path, text])));
    for (const { path, text, problems: found } of reviews) {
      if (text !== textOf(path)) journal.amend(path, text);
      problems.get(path)!.push(...found.map((problem) => `${tool.title}: ${problem}`));
    }
  }

  // A later tool's mend may undo an earlier one's. Then no text suits both, and the user is told.
  for (const [tool, texts] of accepted) {
    const mendedSince = listWritten().filter(
      ({ path, text }) => (texts.get(path) ?? text) !== text,
    );
    for (const { path, text } of await reviewWith(tool, mendedSince))
      if (text !== textOf(path))
        problems.get(path)!.push(`${tool.title} would format it otherwise than another tool does`);
  }
  return problems;
}

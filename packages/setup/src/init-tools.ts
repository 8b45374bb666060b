import type { Edit, InitReport, ReviewedEdit, Setup, WrittenFile } from "@monoignore/adapter";
import { lstat, MonoignoreError, type Invocation, type Warn } from "@monoignore/core";
import { readState, withJournal } from "./journal";
import { findWriteObstacle } from "./project";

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
  /** This is the absolute path of the file that init created, edited or removed. */
  readonly path: string;
  readonly change: "created" | "edited" | "removed";
  /**
   * These are the problems that the project's own formatters and linters find in the lines that
   * init wrote.
   */
  readonly problems: readonly string[];
}

/** Sets up each tool in turn. If any of them fails, the edits of all are taken back. */
export function initTools(tools: readonly InitTool[], options: InitOptions) {
  const { isDryRun, showProgress, warn } = options;
  return withJournal(warn, async (journal) => {
    const files = new Set<ChangedFile>();
    const reports: InitReport[] = [];
    const review = (edits: readonly Edit[]) => reviewEdits(edits, tools, options);

    for (const { setup, invocation } of tools) {
      const apply = (edits: readonly (Edit | ReviewedEdit)[]) => {
        for (const edit of edits) requireWritable(edit, invocation);
        const changes = edits.map(describeChange);
        const undo = isDryRun ? undefined : journal.write(edits);
        for (const change of changes) files.add(change);
        return () => {
          undo?.();
          for (const change of changes) files.delete(change);
        };
      };
      reports.push(await setup.init({ invocation, isDryRun, review, apply, showProgress }));
    }
    return { reports, files: [...files] };
  });
}

function describeChange(edit: Edit | ReviewedEdit): ChangedFile {
  const { path, content } = edit;
  const change = content === undefined ? "removed" : lstat(path) ? "edited" : "created";
  return { path, change, problems: "problems" in edit ? edit.problems : [] };
}

/**
 * Throws if init must not write this file. Each tool's planner should already leave such files out,
 * so this is a safety net.
 */
function requireWritable({ path }: Edit, invocation: Invocation): void {
  const obstacle = findWriteObstacle(path, invocation);
  if (obstacle) throw new MonoignoreError(`cannot write ${path}, since ${obstacle}`);
}

/** Has each formatter in turn check the planned texts, and fix what it can in init's own lines. */
async function reviewEdits(
  edits: readonly Edit[],
  tools: readonly InitTool[],
  { isDryRun, showProgress }: InitOptions,
): Promise<ReviewedEdit[]> {
  const originals = edits.map(({ path }) => readState(path)?.content);
  const files = new Map<string, WrittenFile & { text: string; problems: string[] }>();
  for (const [index, { path, content }] of edits.entries()) {
    // To stay quick, a dry run checks only new files. Edits of existing ones seldom fail, and
    // linting with types takes seconds.
    if (typeof content === "string" && !(isDryRun && originals[index]))
      files.set(path, {
        path,
        original: originals[index]?.toString(),
        text: content,
        problems: [],
      });
  }
  const reviewWith = async ({ title, setup, invocation }: InitTool, some: WrittenFile[]) => {
    if (!setup.review || some.length === 0) return [];
    showProgress(`running ${title} on the planned edits`);
    return setup.review(some, invocation);
  };

  const accepted = new Map<InitTool, Map<string, string>>();
  for (const tool of tools) {
    const reviews = await reviewWith(tool, [...files.values()]);
    accepted.set(tool, new Map(reviews.map(({ path, text }) => [path, text])));
    for (const { path, text, problems } of reviews) {
      const file = files.get(path)!;
      file.text = text;
      file.problems.push(...problems.map((problem) => `${tool.title}: ${problem}`));
    }
  }

  // One tool's fix may undo another's, so each tool checks again the files that changed after its
  // turn.
  for (const [tool, texts] of accepted) {
    const fixed = [...files.values()].filter(
      ({ path, text }) => (texts.get(path) ?? text) !== text,
    );
    for (const { path, text } of await reviewWith(tool, fixed)) {
      const file = files.get(path)!;
      if (text !== file.text) file.problems.push(`${tool.title} and another tool disagree on it`);
    }
  }

  return edits.map((edit, index) => ({
    // The edit records the content that it was planned on, because the user may save the file while
    // the review runs.
    basedOn: originals[index] ?? Buffer.alloc(0),
    ...edit,
    content: files.get(edit.path)?.text ?? edit.content,
    problems: files.get(edit.path)?.problems ?? [],
  }));
}

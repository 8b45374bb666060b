// A commit takes the staged text, and a formatter reads the working copy. Where the two differ, a
// check runs on a copy of the index, and any other run says what it did not see.

import {
  Changes,
  findNeededPaths,
  findPartlyStaged,
  findUnstagedInput,
  isAsRecorded,
  listStaged,
  repositoryOf,
  type RecordedFile,
} from "@monoignore/changes";
import { excludes, lstat, platform, quotePath, type Invocation } from "@monoignore/core";
import { findTriggers } from "../find-triggers";
import { notify, warn } from "../io";
import { openInvocation, type ToolFlags } from "../options";
import { isInCopy, runOnCopy } from "./run-on-copy";

/**
 * For a runner. Resolves to the exit code if the run has been done on a copy, and to undefined if it
 * is to go ahead in the working copy.
 */
export async function judgeStagedText(
  flags: ToolFlags & { tool: string },
  args: readonly string[],
) {
  const invocation = openInvocation(flags, { onWarning: undefined });
  if (isInCopy(invocation)) return undefined;
  const { triggers } = await findTriggers(invocation, flags.tool, args);
  if (triggers.writes?.(args)) return watchStagedFiles(flags, args);

  const staged = await listStaged(repositoryOf(invocation));
  if (staged.length === 0) return undefined;
  const compared = await compareWithIndex(invocation, flags, args, staged, true);
  const { partly, context } = compared;
  const input = findUnstagedInput(context, args, staged);
  const cause = partly.length > 0 ? `${nameAll(invocation, partly)} changed` : input;
  if (!cause) return reportRewrites(invocation, staged);
  notify(`checking the staged text, not the working copy, where ${cause}`);
  const needed = input ? undefined : findNeededPaths(context, args);
  return runOnCopy({ ...context, isNotable: compared.isNotable, flags, args, staged, needed });
}

/** For a run in the working copy. `files` are those that it gets, if that is known. */
export async function watchStagedFiles(
  flags: ToolFlags,
  command: readonly string[],
  files?: readonly string[],
) {
  const invocation = openInvocation(flags, { onWarning: undefined });
  const given = files && new Set(files.map((file) => platform.resolve(invocation.cwd, file)));
  const staged = (await listStaged(repositoryOf(invocation))).filter(({ path }) =>
    given ? given.has(path) || !lstat(path) : !excludes(invocation.verdict(path, false)),
  );
  if (staged.length === 0) return undefined;
  const { partly, context } = await compareWithIndex(invocation, flags, command, staged, false);
  const input = findUnstagedInput(context, command, staged);
  if (input) warn(`this run uses the working copy, where ${input} and is not staged`);
  return reportRewrites(invocation, staged, partly);
}

async function compareWithIndex(
  invocation: Invocation,
  flags: ToolFlags,
  command: readonly string[],
  staged: readonly RecordedFile[],
  asksLinter: boolean,
) {
  const { isNotable, ...formatter } = await findTriggers(invocation, flags.tool, command);
  const [changes, partly] = await Promise.all([
    Changes.since(invocation, undefined, { warn, isNotable }),
    findPartlyStaged(repositoryOf(invocation), staged),
  ]);
  const candidates = asksLinter ? staged.map(({ path }) => path) : [];
  const context = { ...formatter, invocation, changes, runFolder: changes.top, candidates };
  return { context, partly, isNotable };
}

/** The formatter may run in this process and end it, so the lines are printed on exit. */
function reportRewrites(
  invocation: Invocation,
  staged: readonly RecordedFile[],
  partly: readonly RecordedFile[] = [],
): undefined {
  const stampOf = ({ path }: RecordedFile) => {
    const { mtimeMs, ctimeMs, size } = lstat(path) ?? {};
    return [mtimeMs, ctimeMs, size].join();
  };
  const before = staged.map(stampOf);
  process.once("exit", () => {
    const touched = staged.filter((file, at) => stampOf(file) !== before[at]);
    const rewritten = touched.filter((file) => !isAsRecorded(file));
    const mixed = rewritten.filter((file) => partly.includes(file));
    const caution =
      mixed.length > 0 ? ` (with changes that were not staged: ${nameAll(invocation, mixed)})` : "";
    if (rewritten.length > 0)
      notify(`rewritten, and to be staged again: ${nameAll(invocation, rewritten)}${caution}`);
    const unseen = partly.filter((file) => !touched.includes(file));
    if (unseen.length > 0)
      warn(
        `the staged text was not checked, as the working copy differs: ${nameAll(invocation, unseen)}`,
      );
  });
}

function nameAll({ cwd }: Invocation, files: readonly RecordedFile[]): string {
  return files.map(({ path }) => quotePath(platform.relative(cwd, path), false)).join(", ");
}

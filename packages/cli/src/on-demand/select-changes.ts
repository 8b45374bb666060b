// This module is bundled separately, so that only a run with --since or --staged spends time
// loading it.

import { lastValueOf, WITHOUT_IGNORE_FILES } from "@monoignore/adapter";
import {
  Changes,
  createSelection,
  findMergeBase,
  findWidenings,
  isZeroBase,
  listStaged,
  repositoryOf,
  selectAffected,
} from "@monoignore/changes";
import { platform, warnOnce, type InvocationOptions, type Selection } from "@monoignore/core";
import { findTriggers } from "../find-triggers";
import { notify, warn } from "../io";
import { openInvocation, type ToolFlags } from "../options";

export { checkStagedText } from "../staged-run";

/**
 * Returns the selected files, or undefined if the run takes every file. A runner passes options if
 * it changes the ignore rules, as it does for `--no-ignore`.
 */
type Select = (more?: Partial<InvocationOptions>) => Selection | undefined;

export async function selectChanges(
  flags: ToolFlags,
  targets: readonly string[],
  command: readonly string[],
  isRunner: boolean,
): Promise<Select> {
  // These invocations print no warnings, because the run opens its own, which would print them a
  // second time.
  const open = (more = {}) => openInvocation(flags, { ...more, onWarning: undefined });
  const first = open();
  const repository = repositoryOf(first);
  const mayLeave = targets.some(
    (target) => target.includes("..") || platform.isAbsolute(target) || target.startsWith("@"),
  );
  const runFolder = mayLeave || flags.staged ? first.top.path : first.cwd;
  const select = (paths: readonly string[]) =>
    createSelection(paths, runFolder, repository.ignoreCase);

  if (flags.since === undefined) {
    const staged = (await listStaged(repository)).map(({ path }) => path);
    return () => ({ ...select(staged), state: "staged" });
  }

  if (isZeroBase(flags.since)) {
    notify("taking all files, because the base is all zeros, as for a first push");
    return () => undefined;
  }
  const base = findMergeBase(repository, flags.since);
  const { isWatchedName, ...formatter } = await findTriggers(first, flags.tool, command, isRunner);
  // Errors while warming up are dropped, because the runner reports a formatter that fails to load.
  const onEdited = (files: string[]) => {
    if (isRunner) void formatter.triggers.warmUp?.(files).catch(() => undefined);
  };
  setImmediate(onEdited, []);
  const changes = await Changes.since(first, base, { warn, onEdited, isWatchedName });
  if (flags["no-widen"]) {
    const changed = changes.files.filter((file) => changes.has(file));
    return () => ({ ...select(changed), state: "changed" });
  }

  // The formatter is asked now, because a runner settles its ignore rules in a synchronous call.
  const liftsRules = lastValueOf(formatter.given, "ignore") === "false";
  const invocation = liftsRules ? open(WITHOUT_IGNORE_FILES) : first;
  const context = { ...formatter, invocation, changes, runFolder };
  const { widenings } = await findWidenings(context);
  const tell = warnOnce(notify);
  return (more) => {
    const { selection, reason } = selectAffected({ ...context, invocation: open(more) }, widenings);
    if (reason) tell(reason);
    return selection && { ...selection, state: "changed" };
  };
}

// This module is bundled separately, so that only a run with --since or --staged spends time
// loading it.

import {
  Changes,
  createSelection,
  findMergeBase,
  prepareSelection,
  isZeroBase,
  listChanged,
  listStaged,
  repositoryOf,
} from "@monoignore/changes";
import { platform, warnOnce, type InvocationOptions, type Selection } from "@monoignore/core";
import { findTriggers } from "../find-triggers";
import { notify, warn } from "../io";
import { openInvocation, type ToolFlags } from "../options";

export { checkStagedText, watchStagedFiles } from "../staged-run";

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
  const { isWatchedName, ...formatter } = await findTriggers(first, flags.tool, command);
  // Errors while warming up are dropped, because the runner reports a formatter that fails to load.
  const onEdited = (files: string[]) => {
    if (isRunner) void formatter.triggers.warmUp?.(first.cwd, files).catch(() => undefined);
  };
  setImmediate(onEdited, []);
  if (flags["no-widen"]) {
    const changed = await listChanged(repository, base, { warn, onEdited });
    return () => ({ ...select(changed), state: "changed" });
  }

  const changes = await Changes.since(first, base, { warn, onEdited, isWatchedName });
  const context = { ...formatter, invocation: first, changes, runFolder, isRunner };
  const selectAffected = await prepareSelection(context, command);
  const tell = warnOnce(notify);
  return (more = {}) => {
    const changesRules = Object.values(more).some((value) => value !== undefined);
    const { selection, reason } = selectAffected(changesRules ? open(more) : first);
    if (reason) tell(reason);
    return selection && { ...selection, state: "changed" };
  };
}

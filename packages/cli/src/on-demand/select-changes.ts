// A bundle of its own, so that only a run with --since or --staged pays for loading it.

import {
  Changes,
  createSelection,
  findAffectedPaths,
  findLinksInto,
  findMergeBase,
  isZeroBase,
  listChanged,
  listStaged,
  repositoryOf,
} from "@monoignore/changes";
import { platform, warnOnce, type InvocationOptions, type Selection } from "@monoignore/core";
import { findTriggers } from "../find-triggers";
import { notify, warn } from "../io";
import { openInvocation, type ToolFlags } from "../options";

export { listStaged };
export { judgeStagedText, watchStagedFiles } from "../staged/staged-text";

/**
 * Gives the selection, or undefined for a full run. A runner passes its own options if it changes the rules, as for
 * `--no-ignore`.
 */
type Select = (more?: Partial<InvocationOptions>) => Selection | undefined;

export async function selectChanges(
  flags: ToolFlags,
  targets: readonly string[],
  command: readonly string[],
  isRunner: boolean,
): Promise<Select> {
  // No warnings here: the run opens its own invocation, which would print them a second time.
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
  const { isNotable, ...formatter } = await findTriggers(first, flags.tool, command);
  // The runner reports a formatter that does not load.
  const onEdited = (files: string[]) => {
    if (isRunner) void formatter.triggers.warmUp?.(first.cwd, files).catch(() => undefined);
  };
  setImmediate(onEdited, []);
  if (flags["no-widen"]) {
    const changed = await listChanged(repository, base, { warn, onEdited });
    return () => ({ ...select(changed), state: "changed" });
  }

  const changes = await Changes.since(first, base, { warn, onEdited, isNotable });
  const tell = warnOnce(notify);
  return (more) => {
    const invocation = more ? open(more) : first;
    const { paths, isAll, reason } = findAffectedPaths(
      { ...formatter, invocation, changes, runFolder },
      command,
    );
    if (reason) tell(reason);
    if (isAll) return undefined;
    const links = findLinksInto(select(paths), changes, runFolder);
    return { ...select([...paths, ...links]), state: "changed" };
  };
}

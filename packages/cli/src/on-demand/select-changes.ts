// A bundle of its own, so that only a run with --since or --staged pays for loading it.

import type { WideningTriggers } from "@monoignore/adapter";
import {
  Changes,
  createConfigTest,
  createSelection,
  findAffectedPaths,
  findLinksInto,
  findMergeBase,
  guessTriggers,
  listStaged,
  repositoryOf,
} from "@monoignore/changes";
import {
  isIgnoreFile,
  nameOf,
  platform,
  warnOnce,
  type InvocationOptions,
  type Selection,
} from "@monoignore/core";
import { findAdapter } from "../adapters";
import { notify, warn } from "../io";
import { openInvocation, type ToolFlags } from "../options";

/**
 * Gives the selection. A runner passes its own options if it changes the rules, as for
 * `--no-ignore`.
 */
type Select = (more?: Partial<InvocationOptions>) => Selection;

export async function selectChanges(
  flags: ToolFlags,
  targets: readonly string[],
  command: readonly string[],
): Promise<Select> {
  // No warnings here: the run opens its own invocation, which would print them a second time.
  const open = (more = {}) => openInvocation(flags, { ...more, onWarning: undefined });
  const first = open();
  const repository = repositoryOf(first);
  const mayLeave = targets.some(
    (target) => target.includes("..") || platform.isAbsolute(target) || target.startsWith("@"),
  );
  const scope = mayLeave || flags.staged ? first.top.path : first.cwd;
  const select = (paths: readonly string[]) => createSelection(paths, scope, repository.ignoreCase);

  if (flags.since === undefined) {
    const staged = await listStaged(repository);
    return () => ({ ...select(staged), state: "staged" });
  }

  const { tool, triggers } = await findTriggers(flags.tool, command);
  const mayBeConfig = createConfigTest(triggers);

  const isNotable = (name: string) => isIgnoreFile(first, name) || mayBeConfig(name);
  const changes = await Changes.since(first, findMergeBase(repository, flags.since), {
    warn,
    isNotable,
  });
  const tell = warnOnce(notify);
  return (more) => {
    const invocation = more ? open(more) : first;
    const { paths, reason } = findAffectedPaths(
      { invocation, changes, tool, triggers, scope },
      command,
    );
    if (reason) tell(reason);
    const links = findLinksInto(select(paths), changes, scope);
    return { ...select([...paths, ...links]), state: "changed" };
  };
}

async function findTriggers(
  given: ToolFlags["tool"],
  command: readonly string[],
): Promise<{ tool?: string; triggers: WideningTriggers }> {
  const named = typeof given === "string" ? given : undefined;
  const words = [...(named && named !== "git" ? [named] : []), ...command.map(nameOf)];
  const adapter = findAdapter(named) ?? words.map(findAdapter).find(Boolean);
  if (adapter?.loadTriggers)
    return { tool: adapter.profile.name, ...(await adapter.loadTriggers()) };
  return { tool: words[0], triggers: guessTriggers(words) };
}

// A bundle of its own, so that only a run with --since or --staged pays for loading it.

import type { Stakes } from "@monoignore/adapter";
import {
  Changes,
  createConfigTest,
  createSelection,
  findAtStake,
  findLinksInto,
  findMergeBase,
  guessStakes,
  listStaged,
  repositoryOf,
} from "@monoignore/changes";
import {
  nameOf,
  platform,
  warnOnce,
  type InvocationOptions,
  type Selection,
} from "@monoignore/core";
import { findAdapter } from "../adapters";
import { notify, warn } from "../io";
import { openInvocation, type ToolFlags } from "../options";

/** A runner may judge by other rules than the flags alone give, and then selects by those. */
type Select = (more?: Partial<InvocationOptions>) => Selection;

export async function narrow(
  flags: ToolFlags,
  targets: readonly string[],
  command: readonly string[],
): Promise<Select> {
  // The invocation that does the run warns of whatever bears on it.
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

  const { tool, stakes } = await findStakes(flags.tool, command);
  const mayBeConfig = createConfigTest(stakes);
  const ignoreFiles = [".gitignore", ...first.settings.toolFiles];
  const isNotable = (name: string) => ignoreFiles.includes(name) || mayBeConfig(name);
  const changes = await Changes.since(first, findMergeBase(repository, flags.since), {
    warn,
    isNotable,
  });
  const tell = warnOnce(notify);
  return (more) => {
    const invocation = more ? open(more) : first;
    const { paths, reason } = findAtStake({ invocation, changes, tool, stakes, scope }, command);
    if (reason) tell(reason);
    const links = findLinksInto(select(paths), changes, scope);
    return { ...select([...paths, ...links]), state: "changed" };
  };
}

async function findStakes(
  given: ToolFlags["tool"],
  command: readonly string[],
): Promise<{ tool?: string; stakes: Stakes }> {
  const named = typeof given === "string" ? given : undefined;
  const words = [...(named && named !== "git" ? [named] : []), ...command.map(nameOf)];
  const adapter = findAdapter(named) ?? words.map(findAdapter).find(Boolean);
  if (adapter?.loadStakes) return { tool: adapter.profile.name, ...(await adapter.loadStakes()) };
  return { tool: words[0], stakes: guessStakes(words) };
}

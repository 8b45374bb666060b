import type { WideningTriggers } from "@monoignore/adapter";
import { createConfigTest, guessTriggers } from "@monoignore/changes";
import { isIgnoreFile, nameOf, type Invocation } from "@monoignore/core";
import { findAdapter } from "./adapters";
import type { ToolFlags } from "./options";

/**
 * Which formatter a run is for, and which changes bear on its results. `isNotable` accepts the
 * names of all its ignore files and configs.
 */
export async function findTriggers(
  invocation: Invocation,
  given: ToolFlags["tool"],
  command: readonly string[],
) {
  const named = typeof given === "string" ? given : undefined;
  const words = [...(named && named !== "git" ? [named] : []), ...command.map(nameOf)];
  const adapter = findAdapter(named) ?? words.map(findAdapter).find(Boolean);
  const triggers = (await adapter?.loadTriggers?.())?.triggers ?? guessTriggers(words);
  const prettier = triggers.ruleProbe ? await loadPrettierTriggers() : undefined;
  const tests = [triggers, prettier ?? []].flat().map(createConfigTest);
  return {
    tool: adapter?.profile.name ?? words[0],
    triggers,
    prettier,
    isNotable: (name: string) => isIgnoreFile(invocation, name) || tests.some((test) => test(name)),
  };
}

/** A linter's rule that runs Prettier also obeys `.prettierignore`. */
async function loadPrettierTriggers(): Promise<WideningTriggers> {
  const { triggers } = await findAdapter("prettier")!.loadTriggers!();
  return { ...triggers, isConfig: (name) => name === ".prettierignore" || triggers.isConfig(name) };
}

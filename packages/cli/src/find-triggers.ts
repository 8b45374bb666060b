import type { WideningTriggers } from "@monoignore/adapter";
import { listConfigNames } from "@monoignore/changes";
import { nameOf, type Invocation } from "@monoignore/core";
import { findAdapter } from "./adapters";
import type { ToolFlags } from "./options";

/**
 * Works out which formatter a run is for, and loads the description of what affects its results.
 * The result's `isWatchedName` accepts the names of that formatter's ignore files and configs.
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
  const innerFormatter = triggers.runsFormatter
    ? await loadInnerFormatter(triggers.runsFormatter)
    : undefined;
  // The patterns are joined into one expression for speed, since the name of every tracked file is
  // tested.
  const patterns = [
    ...[triggers, innerFormatter?.triggers ?? []].flat().flatMap(listConfigNames),
    ...[".gitignore", ...invocation.settings.toolFiles].map(matchExactly),
  ];
  const watched = new RegExp(patterns.map(({ source }) => source).join("|"));
  return {
    tool: adapter?.profile.name ?? words[0],
    triggers,
    innerFormatter,
    isWatchedName: (name: string) => watched.test(name),
  };
}

/**
 * A lint rule can run a formatter, as `prettier/prettier` does. This loads that formatter's
 * triggers: the list of changes, such as an edited config, that affect unchanged files. Its ignore
 * files are added to them, because the rule obeys those too.
 */
async function loadInnerFormatter(tool: string) {
  const { profile, loadTriggers } = findAdapter(tool)!;
  const { triggers } = await loadTriggers!();
  const configFiles = [...triggers.configFiles, ...(profile.ignoreFiles ?? []).map(matchExactly)];
  return { tool, triggers: { ...triggers, configFiles } };
}

const matchExactly = (name: string) => new RegExp(`^${name.replace(/\W/g, "\\$&")}$`);

/** Matches the files in which Python's formatters keep their settings or pin their versions. */
const SHARED_BY_PYTHON = /^(pyproject\.toml|setup\.cfg|(poetry|uv|pdm)\.lock|requirements.*\.txt)$/;

/**
 * Guesses the triggers of a formatter that has no adapter. By custom, its config file, its key in
 * package.json and its package are named after it. Any plain word of the command may be that name,
 * as in `npx biome check`.
 */
function guessTriggers(words: readonly string[]): WideningTriggers {
  const names = words.filter((word) => /^[a-z][\w-]*$/i.test(word));
  const name = `(${names.join("|") || "(?!)"})`;
  const config = new RegExp(
    `^(\\.${name}(rc)?(\\.\\w+)?|${name}(\\.config\\.\\w+|\\.(jsonc?|toml|ya?ml|ini|cfg)))$`,
  );
  const mention = new RegExp(`\\b${name}\\b`);
  return {
    configFiles: [config],
    manifestKeys: names,
    packages: new RegExp(`(^|/)${name}$`),
    pins: { file: SHARED_BY_PYTHON, read: (text) => (mention.test(text) ? text : undefined) },
  };
}

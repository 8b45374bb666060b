import type { Arguments, WideningTriggers } from "@monoignore/adapter";
import { MANIFEST, type FormatterCall } from "@monoignore/changes";
import { baseName, isErrorOf, type Invocation } from "@monoignore/core";
import { findAdapter } from "./adapters";
import type { ToolFlags } from "./options";

const NO_ARGUMENTS: Arguments = { flags: [], targets: [] };

/**
 * Works out which formatter a run is for, and what affects its results. `isRunner` is false if
 * `command` also names the program, as under `exec`. The result's `isWatchedName` accepts the names
 * of that formatter's ignore files and configs.
 */
export async function findTriggers(
  invocation: Invocation,
  named: ToolFlags["tool"],
  command: readonly string[],
  isRunner: boolean,
): Promise<FormatterCall & { isWatchedName: (name: string) => boolean }> {
  const words = [
    ...(typeof named === "string" && named !== "git" ? [named] : []),
    ...command.map(baseName),
  ];
  const adapter = words.map(findAdapter).find(Boolean);
  const triggers = (await adapter?.loadTriggers?.())?.triggers ?? guessTriggers(words);
  const given = await readArguments(triggers, command);
  const outputs = [...(triggers.reportFlags ?? []), ...(triggers.cacheFlags ?? [])];
  const inputs = [
    ...given.flags.flatMap(({ names, value }) => (outputs.includes(names.at(-1)!) ? [] : value)),
    // A word such as `@args` names a file of arguments. Under `exec`, any word may name a config.
    ...command
      .filter((word) => !isRunner || word.startsWith("@"))
      .map((word) => word.replace(/^(@|-[^=]*=)/, "")),
  ];
  const inner = triggers.runsFormatter
    ? await describeInnerFormatter(triggers.runsFormatter)
    : undefined;
  // The patterns are joined into one expression for speed, since the name of every tracked file is
  // tested.
  const patterns = [
    ...triggers.configFiles,
    ...(inner?.triggers.configFiles ?? []),
    ...[".gitignore", ...invocation.settings.toolFiles].map(matchExactly),
    MANIFEST,
    /^\.?monoignore/,
  ];
  const watched = new RegExp(patterns.map(({ source }) => source).join("|"));
  const tool = adapter?.profile.name ?? words[0];
  return {
    tool,
    triggers,
    given,
    inputs,
    isRunner,
    inner,
    isWatchedName: (name) => watched.test(name),
  };
}

/** An error, such as a missing formatter, is left for the run to report. */
async function readArguments(triggers: WideningTriggers, command: readonly string[]) {
  try {
    return (await triggers.readArguments?.(command)) ?? NO_ARGUMENTS;
  } catch (error) {
    if (isErrorOf("MonoignoreError", error)) return NO_ARGUMENTS;
    throw error;
  }
}

/**
 * A lint rule can run a formatter, as `prettier/prettier` does. That formatter's ignore files count
 * as its configs, because the rule obeys those too.
 */
async function describeInnerFormatter(tool: string): Promise<FormatterCall> {
  const { profile, loadTriggers } = findAdapter(tool)!;
  const own = (await loadTriggers!()).triggers;
  const ignoreFiles = [".gitignore", ".monoignore", ...profile.ignoreFiles!].map(matchExactly);
  const triggers = { ...own, configFiles: [...own.configFiles, ...ignoreFiles] };
  return { tool, triggers, given: NO_ARGUMENTS, inputs: [], isRunner: false, inner: undefined };
}

const matchExactly = (name: string) => new RegExp(`^${name.replace(/\W/g, "\\$&")}$`);

/**
 * Guesses the triggers of a formatter that has no adapter, and so cannot be asked. Any file of
 * settings may be its config, or one that its config extends. A config that is a script is by custom
 * named after the formatter, and any plain word of the command may be that name, as in `npx oxfmt`.
 */
function guessTriggers(words: readonly string[]): WideningTriggers {
  const names = words.filter((word) => /^[a-z][\w-]*$/i.test(word)).join("|") || "(?!)";
  return {
    configFiles: [new RegExp(`^([._](${names})(rc)?(\\.\\w+)?|(${names})\\.config\\.\\w+)$`)],
    sharedFiles:
      /^(?!package\.json$).*\.(json[5c]?|ya?ml|toml|ini|cfg|conf)$|^\.(?!.*ignore$)|^requirements.*\.txt$/,
  };
}

import type { WideningTriggers } from "@monoignore/adapter";

/** Python's formatters share one file for their settings, and some for their version. */
const SHARED_BY_PYTHON = /^(pyproject\.toml|setup\.cfg|(poetry|uv|pdm)\.lock|requirements.*\.txt)$/;

/**
 * For a tool with no adapter: by custom, its config, manifest key and package bear its name.
 * Any plain word of the command may be that name, as in `npx biome check`.
 */
export function guessTriggers(words: readonly string[]): WideningTriggers {
  const names = words.filter((word) => /^[a-z][\w-]*$/i.test(word));
  const name = `(${names.join("|") || "(?!)"})`;
  const config = new RegExp(
    `^(\\.${name}(rc)?(\\.\\w+)?|${name}(\\.config\\.\\w+|\\.(jsonc?|toml|ya?ml|ini|cfg)))$`,
  );
  const mention = new RegExp(`\\b${name}\\b`);
  return {
    isConfig: (file) => config.test(file),
    manifestKeys: names,
    packages: new RegExp(`(^|/)${name}$`),
    pins: { file: SHARED_BY_PYTHON, read: (text) => (mention.test(text) ? text : undefined) },
  };
}

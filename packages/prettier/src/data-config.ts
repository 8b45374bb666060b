import { attempt, MonoignoreError, parseData, readText } from "@monoignore/core";

/**
 * Matches the name of a config that is data and not a script: it ends in a data format's extension,
 * or has none, like `.prettierrc`.
 */
export const DATA_FILE = /\.(json5?|ya?ml|toml)$|^\.?[^.]+$/;

/** Reads a config that is only data, as Prettier does. It holds options, or another config's name. */
export function readDataConfig(file: string): unknown {
  const text = readText(file)?.text;
  if (text === undefined) throw new MonoignoreError("there is no such file");
  // Each parser is loaded only for its own format, since a hook is loaded at every start.
  if (file.endsWith(".toml"))
    return (require("smol-toml") as typeof import("smol-toml")).parse(text);
  if (file.endsWith(".json5"))
    return (require("json5") as typeof import("json5")).parse<unknown>(text);
  // A file with any other ending, or none, is YAML unless it parses as JSON.
  return attempt<unknown>("SyntaxError", () => JSON.parse(text)) ?? parseData(file, text);
}

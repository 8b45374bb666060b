import { parseData, readText } from "@monoignore/core";

/** A name with the ending of a data format, or with none, such as `.prettierrc`. */
export const DATA_FILE = /\.(json5?|ya?ml|toml)$|^\.?[^.]+$/;

/** Whether a data file's format can hold nothing but the name of another config. */
export const canHoldLoneName = (file: string) => !file.endsWith(".toml");

/** Whether Prettier prefers this data file to a `prettier.config.*` beside it. */
export const outranksModule = (file: string) => !file.endsWith(".toml");

/** Reads a config that is only data, as Prettier does. It holds options, or another config's name. */
export function readDataConfig(file: string): unknown {
  const text = readText(file)?.text;
  if (text === undefined) throw new Error("there is no such file");
  // Each parser is loaded only for its own format, since a hook is loaded at every start.
  if (file.endsWith(".toml"))
    return (require("smol-toml") as typeof import("smol-toml")).parse(text);
  if (file.endsWith(".json5"))
    return (require("json5") as typeof import("json5")).parse<unknown>(text);
  try {
    return JSON.parse(text);
  } catch {
    // With any other ending, or none, it is YAML.
    return parseData(file, text);
  }
}

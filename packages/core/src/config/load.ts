import { existsSync } from "node:fs";
import { causeOf, MonoignoreError, type Warn } from "../errors";
import { readText } from "../files";
import { loadCosmiconfig } from "../lazy";
import { ancestors, withSlash } from "../platform";
import { validateConfig, type Config } from "./validate";

const SCRIPT_ENDINGS = [".js", ".ts", ".cjs", ".mjs"];
const ENDINGS = ["", ".json", ".yaml", ".yml", ...SCRIPT_ENDINGS];

/** cosmiconfig's places, in its order. They are probed here so that it loads only when needed. */
const PLACES = [
  "package.json",
  ...ENDINGS.map((ending) => `.monoignorerc${ending}`),
  ...ENDINGS.map((ending) => `.config/monoignorerc${ending}`),
  ...SCRIPT_ENDINGS.map((ending) => `monoignore.config${ending}`),
];

export interface FoundConfig extends Config {
  /** The directory that the configuration belongs to. */
  readonly directory?: string;
}

/** The nearest configuration from `start` up to `top`. */
export function findConfig(start: string, top: string, warn: Warn): FoundConfig {
  for (const directory of ancestors(start, top)) {
    for (const place of PLACES) {
      const file = withSlash(directory) + place;
      const decoded = existsSync(file) ? readText(file) : undefined;
      if (!decoded || (place === "package.json" && !mentionsConfig(decoded.text))) continue;
      if (decoded.oddity === "Windows-1252") warn(`${file} is not UTF-8; read it as Windows-1252`);

      const value = loadConfig(file, decoded.text, decoded.oddity);
      if (value !== undefined && value !== null)
        return { ...validateConfig(value, file), directory };
    }
  }
  return {};
}

function mentionsConfig(manifest: string): boolean {
  if (!manifest.includes('"monoignore"')) return false;
  try {
    return "monoignore" in (JSON.parse(manifest) as object);
  } catch {
    return /"monoignore"\s*:\s*\{/.test(manifest);
  }
}

function loadConfig(file: string, text: string, oddity: string | undefined): unknown {
  const { cosmiconfigSync, defaultLoadersSync: loaders } = loadCosmiconfig();
  // cosmiconfig reads every file as UTF-8, so data loaders are handed the text as decoded here.
  const fromText =
    (ending: ".json" | ".yaml") =>
    (path: string, content: string): unknown =>
      parseData(ending, path, path.replaceAll("\\", "/") === file ? text : content);
  const fromScript =
    (ending: ".js" | ".ts") =>
    (path: string, content: string): unknown => {
      if (oddity?.startsWith("UTF")) throw new Error(`it is saved as ${oddity}; save it as UTF-8`);
      const exported: unknown = loaders[ending](path, content);
      return (exported as { default?: unknown } | undefined)?.default ?? exported;
    };

  try {
    return cosmiconfigSync("monoignore", {
      cache: false,
      loaders: {
        noExt: fromText(".yaml"),
        ".yaml": fromText(".yaml"),
        ".yml": fromText(".yaml"),
        ".json": fromText(".json"),
        ".js": fromScript(".js"),
        ".cjs": fromScript(".js"),
        ".mjs": fromScript(".js"),
        ".ts": fromScript(".ts"),
      },
    }).load(file)?.config;
  } catch (error) {
    throw cannotParse(file, error);
  }
}

/** Reads a JSON or YAML file that belongs to another tool. Undefined if it is absent. */
export function readData(file: string): unknown {
  const text = readText(file)?.text;
  if (text === undefined) return undefined;
  try {
    return parseData(file.endsWith(".json") ? ".json" : ".yaml", file, text);
  } catch (error) {
    throw cannotParse(file, error);
  }
}

function parseData(ending: ".json" | ".yaml", file: string, text: string): unknown {
  // cosmiconfig's JSON loader buries the cause between two excerpts, and refuses a blank file.
  if (ending === ".json") return text.trim() === "" ? undefined : JSON.parse(text);
  return loadCosmiconfig().defaultLoadersSync[ending](file, text);
}

function cannotParse(file: string, error: unknown): MonoignoreError {
  const cause = causeOf(error).replace(/^YAML Error in .*\n/, "");
  // The excerpt that JSON.parse quotes may span lines; from other causes, the first says it all.
  const line = cause.endsWith("valid JSON") ? cause.replace(/\s+/g, " ") : cause.split("\n")[0];
  return new MonoignoreError(`cannot load ${file}: ${line}`);
}

import { existsSync } from "node:fs";
import { causeOf, MonoignoreError, type Warn } from "../errors";
import { readText } from "../files";
import { loadCosmiconfig } from "../lazy";
import { ancestors, withSlash } from "../platform";
import type { DecodedText } from "../text/decode";
import type { Overlay } from "../tree/ignore-files";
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
export function findConfig(start: string, top: string, warn: Warn, overlay?: Overlay): FoundConfig {
  for (const directory of ancestors(start, top)) {
    for (const [file, decoded] of configFilesIn(directory, overlay)) {
      if (decoded.oddity === "Windows-1252") warn(`${file} is not UTF-8; read it as Windows-1252`);
      const value = loadConfig(file, decoded);
      if (value !== undefined && value !== null)
        return { ...validateConfig(value, file), directory };
    }
  }
  return {};
}

let names: Set<string> | undefined;

/** Whether this is the name of a monoignore configuration file. `package.json` does not count. */
export function isMonoignoreConfigName(name: string): boolean {
  names ??= new Set(PLACES.map((place) => place.slice(place.indexOf("/") + 1)));
  return name !== "package.json" && names.has(name);
}

export function holdsConfig(directory: string): boolean {
  return !configFilesIn(directory).next().done;
}

function* configFilesIn(directory: string, overlay?: Overlay): Generator<[string, DecodedText]> {
  for (const place of PLACES) {
    const file = withSlash(directory) + place;
    const decoded = readConfigFile(file, overlay?.(file));
    if (decoded && (place !== "package.json" || mentionsConfig(decoded.text)))
      yield [file, decoded];
  }
}

function readConfigFile(file: string, text: ReturnType<Overlay>): DecodedText | undefined {
  if (text === null) return undefined;
  const onDisk = existsSync(file) ? readText(file) : undefined;
  if (text === undefined || text === onDisk?.text) return onDisk;
  if (isScript(file))
    throw new MonoignoreError(
      `cannot load another version of ${file}: a script runs only from disk`,
    );
  return { text };
}

const isScript = (file: string) => SCRIPT_ENDINGS.some((ending) => file.endsWith(ending));

function mentionsConfig(manifest: string): boolean {
  if (!manifest.includes('"monoignore"')) return false;
  try {
    return "monoignore" in (JSON.parse(manifest) as object);
  } catch {
    return /"monoignore"\s*:\s*\{/.test(manifest);
  }
}

/**
 * Uses cosmiconfig's loaders but not its explorer, which reads every file as UTF-8 and first runs
 * any `.config/config.js` in the working directory to configure itself.
 */
function loadConfig(file: string, { text, oddity }: DecodedText): unknown {
  try {
    if (!isScript(file)) {
      const data = parseData(file, text);
      return file.endsWith("/package.json") ? (data as { monoignore: unknown }).monoignore : data;
    }
    if (oddity?.startsWith("UTF")) throw new Error(`it is saved as ${oddity}; save it as UTF-8`);
    const load = loadCosmiconfig().defaultLoadersSync[file.endsWith(".ts") ? ".ts" : ".js"];
    const exported: unknown = load(file, text);
    return (exported as { default?: unknown } | undefined)?.default ?? exported;
  } catch (error) {
    throw cannotParse(file, error);
  }
}

/** Reads a JSON or YAML file that belongs to another tool. Undefined if it is absent. */
export function readData(file: string): unknown {
  const text = readText(file)?.text;
  if (text === undefined) return undefined;
  try {
    return parseData(file, text);
  } catch (error) {
    throw cannotParse(file, error);
  }
}

export function parseData(file: string, text: string): unknown {
  // cosmiconfig's JSON loader buries the cause between two excerpts, and refuses a blank file.
  if (file.endsWith(".json")) return text.trim() === "" ? undefined : JSON.parse(text);
  return loadCosmiconfig().defaultLoadersSync[".yaml"](file, text);
}

function cannotParse(file: string, error: unknown): MonoignoreError {
  const cause = causeOf(error).replace(/^(YAML|TypeScript) Error in .*\n/, "");
  // The excerpt that JSON.parse quotes may span lines; from other causes, the first says it all.
  const line = cause.endsWith("valid JSON") ? cause.replace(/\s+/g, " ") : cause.split("\n")[0];
  return new MonoignoreError(`cannot load ${file}: ${line}`);
}

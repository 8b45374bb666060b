import { existsSync } from "node:fs";
import { attempt, causeOf, MonoignoreError } from "../errors";
import { readText } from "../files";
import { loadCosmiconfig } from "../lazy";
import { ancestors, withSlash } from "../platform";
import { NOT_TEXT, type DecodedText } from "../text/decode";
import type { Overlay } from "../tree/ignore-files";
import type { Profile } from "../types";
import { loadTypeScript } from "./load-typescript";

const MAX_CONFIG_LENGTH = 1024 * 1024;
const MAX_GLOB_LENGTH = 8192;
const MAX_NESTING = 100;
const MAX_VALUES = 1_000_000;

const SCRIPT_ENDINGS = [".js", ".ts", ".cjs", ".mjs"];
const ENDINGS = ["", ".json", ".yaml", ".yml", ...SCRIPT_ENDINGS];

/**
 * The places where cosmiconfig looks for a configuration, in its order. They are checked here so
 * that cosmiconfig, which is slow to load, is loaded only when there is a file to parse.
 */
const PLACES = [
  "package.json",
  ...ENDINGS.map((ending) => `.monoignorerc${ending}`),
  ...ENDINGS.map((ending) => `.config/monoignorerc${ending}`),
  ...SCRIPT_ENDINGS.map((ending) => `monoignore.config${ending}`),
];

export interface FoundConfig extends Config {
  /**
   * The directory in which the configuration was found. Its globs are relative to this directory.
   */
  readonly directory?: string;
}

/** Loads the nearest monoignore configuration, searching from the folder `start` up to `top`. */
export function findConfig(start: string, top: string, overlay?: Overlay): FoundConfig {
  for (const directory of ancestors(start, top)) {
    for (const [file, decoded] of configFilesIn(directory, overlay)) {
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

export function hasConfigFile(directory: string): boolean {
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
  const hasKey = attempt("SyntaxError", () => "monoignore" in (JSON.parse(manifest) as object));
  return hasKey ?? /"monoignore"\s*:\s*\{/.test(manifest);
}

/**
 * Parses or runs a configuration file with cosmiconfig's loaders. Its explorer is not used, because
 * that reads every file as UTF-8, and first runs any `.config/config.js` in the working directory
 * to configure itself.
 */
function loadConfig(file: string, { text, isUtf16 }: DecodedText): unknown {
  try {
    if (file.endsWith("/package.json"))
      return (parseData(file, text) as { monoignore: unknown }).monoignore;
    if (text.length > MAX_CONFIG_LENGTH) throw new Error("it is larger than 1 MiB");
    if (text.includes("\0") || (isUtf16 && isScript(file)))
      throw new Error("it is saved as UTF-16 or UTF-32. Save it as UTF-8");
    if (!isScript(file)) return parseData(file, text);
    const load = file.endsWith(".ts")
      ? loadTypeScript
      : loadCosmiconfig().defaultLoadersSync[".js"];
    const exported: unknown = load(file, text);
    return (exported as { default?: unknown } | undefined)?.default ?? exported;
  } catch (error) {
    throw cannotParse(file, error);
  }
}

/** Reads another tool's JSON or YAML file. Returns undefined if the file does not exist. */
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
  // JSON is parsed directly, because cosmiconfig's JSON loader rejects a blank file and hides the
  // cause of an error between two excerpts.
  const data: unknown = file.endsWith(".json")
    ? JSON.parse(text.trim() === "" ? "null" : text)
    : loadCosmiconfig().defaultLoadersSync[".yaml"](file, text);
  requireWithinLimits(data);
  return data ?? undefined;
}

/** A few lines of YAML aliases can stand for billions of values, or for a value inside itself. */
function requireWithinLimits(data: unknown): void {
  let count = 0;
  const visit = (value: unknown, depth: number) => {
    if (depth > MAX_NESTING) throw new SyntaxError("it is nested more than 100 levels deep");
    if (++count > MAX_VALUES)
      throw new SyntaxError("it holds more than a million values, with its aliases written out");
    if (typeof value === "object")
      for (const item of Object.values(value ?? {})) visit(item, depth + 1);
  };
  visit(data, 0);
}

function cannotParse(file: string, error: unknown): MonoignoreError {
  const cause = causeOf(error).replace(/^(YAML|TypeScript) Error in .*\n/, "");
  // The error must fit on one line. JSON.parse quotes an excerpt that may span lines, so its
  // message is flattened. For any other error, the first line is enough.
  const line = cause.endsWith("valid JSON") ? cause.replace(/\s+/g, " ") : cause.split("\n")[0];
  return new MonoignoreError(`cannot load ${file}: ${line}`);
}

interface Config {
  readonly gitignore?: boolean;
  readonly subprojects?: "ignore-file" | "workspace" | "none" | readonly string[];
  readonly nestedRepositories?: "enter" | "skip";
  readonly tools?: Readonly<Record<string, Omit<Profile, "name" | "builtIn">>>;
}

type Check = readonly [expected: string, accepts: (value: unknown) => boolean];

const listOf = (syntax: RegExp) => (value: unknown) =>
  Array.isArray(value) && value.every((item) => typeof item === "string" && syntax.test(item));

const oneOf =
  (...words: unknown[]) =>
  (value: unknown) =>
    words.includes(value);

const BOOLEAN: Check = ["true or false", (value) => typeof value === "boolean"];
const OBJECT: Check = ["an object", isRecord];

// schema.json states the same rules for editors; a test keeps the two in step.
const TOP_KEYS: Record<string, Check> = {
  $schema: ["a string", (value) => typeof value === "string"],
  gitignore: BOOLEAN,
  subprojects: [
    '"ignore-file", "workspace", "none" or a list of globs',
    (value) => oneOf("ignore-file", "workspace", "none")(value) || listOf(/./)(value),
  ],
  nestedRepositories: ['"enter" or "skip"', oneOf("enter", "skip")],
  tools: OBJECT,
};
const GIT_KEYS: Record<string, Check> = { files: ["a list of globs", listOf(/./)] };
const TOOL_KEYS: Record<string, Check> = {
  ignoreFiles: ["a list of file names without folders", listOf(/^[^/\\]+$/)],
  ignoreCase: BOOLEAN,
  ...GIT_KEYS,
};

export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === "[object Object]";
}

export function validateConfig(value: unknown, file: string): Config {
  const checkKeys = (object: unknown, known: Record<string, Check>, path: string) => {
    if (!isRecord(object)) {
      throw new MonoignoreError(
        `${file}: ${path ? `"${path}"` : "the configuration"} must be an object`,
      );
    }
    for (const [key, item] of Object.entries(object)) {
      const name = path ? `${path}.${key}` : key;
      if (!Object.hasOwn(known, key)) {
        const keys = Object.keys(known).filter((other) => other !== "$schema");
        throw new MonoignoreError(
          `${file}: unknown key "${name}"; the keys are ${keys.join(", ")}`,
        );
      }
      const [expected, accepts] = known[key]!;
      if (item !== undefined && !accepts(item))
        throw new MonoignoreError(`${file}: "${name}" must be ${expected}`);
      if (Array.isArray(item) && item.some((each: string) => each.length > MAX_GLOB_LENGTH))
        throw new MonoignoreError(`${file}: "${name}" has an entry longer than 8,192 characters`);
      if (Array.isArray(item) && NOT_TEXT.test(item.join()))
        throw new MonoignoreError(`${file}: "${name}" is not valid text. Save the file as UTF-8`);
    }
  };

  checkKeys(value, TOP_KEYS, "");
  const config = value as Config;
  for (const [name, tool] of Object.entries(config.tools ?? {})) {
    checkKeys(tool, name === "git" ? GIT_KEYS : TOOL_KEYS, `tools.${name}`);
  }
  return config;
}

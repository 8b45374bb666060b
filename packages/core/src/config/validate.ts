import { MonoignoreError } from "../errors";
import type { Profile } from "../types";

export interface Config {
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
    }
  };

  checkKeys(value, TOP_KEYS, "");
  const config = value as Config;
  for (const [name, tool] of Object.entries(config.tools ?? {})) {
    checkKeys(tool, name === "git" ? GIT_KEYS : TOOL_KEYS, `tools.${name}`);
  }
  return config;
}

// The Prettier plugin that a protected file is given.
import { MonoignoreError } from "@monoignore/core";
import { LOST_HOOK_PARSER, lostHookError } from "./parsers";

const parser = {
  astFormat: "monoignore",
  hasPragma: () => false,
  locStart: () => 0,
  locEnd: () => 0,
  parse(_text: string, options: { requirePragma: boolean; filepath?: string }) {
    // While the pragma is required, only `--debug-check` and its kind parse.
    if (options.requirePragma) return { type: "protected" };
    throw new MonoignoreError(
      `${options.filepath ?? "the file"} is protected, and the hook needs requirePragma to leave it alone`,
    );
  },
};

function stop(): never {
  throw lostHookError();
}

const parserNamed = (name: PropertyKey) => (name === LOST_HOOK_PARSER ? stop : parser);

/** Stands in for every parser, since a flag or an editor may name any. */
export const parsers = new Proxy(
  {},
  {
    get: (_target, name) => parserNamed(name),
    getOwnPropertyDescriptor: (_target, name) => ({ value: parserNamed(name), configurable: true }),
  },
);

export const printers = { monoignore: { print: () => "" } };

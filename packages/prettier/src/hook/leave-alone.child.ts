// The config hook gives this Prettier plugin to ignored files. Its parser and printer return the
// text unchanged.
import { MonoignoreError } from "@monoignore/core";
import { LOST_HOOK_PARSER, lostHookError } from "./hook-parsers";

interface Options {
  readonly requirePragma: boolean;
  readonly filepath?: string;
  readonly endOfLine?: string;
  readonly originalText?: string;
}

interface Tree {
  readonly protectedText?: string;
}

const PRETTIER_2_PARSERS =
  "acorn angular babel babel-flow babel-ts css espree flow glimmer graphql html json json-stringify json5 less lwc markdown mdx meriyah scss typescript vue yaml";

const LINE_ENDS: Partial<Record<string, string>> = { crlf: "\r\n", cr: "\r" };

function refuse({ filepath = "the file" }: Options, need: string): never {
  throw new MonoignoreError(
    `${filepath} is ignored, and the config hook needs ${need} to leave it unchanged`,
  );
}

// This parser wraps an ignored file's text, so that the printer can give it back unchanged.
// Prettier's `format` never calls it, because the hook sets `requirePragma` and `hasPragma` is
// false. But Jest and `--debug-check` call the parser and printer directly, and Jest writes the
// result to the file.
const parser = {
  astFormat: "monoignore",
  hasPragma: () => false,
  locStart: () => 0,
  locEnd: () => 0,
  // By now Prettier has dropped the byte-order mark and made every line end LF. Jest also hands
  // over the untouched text; for other callers, the kind of line end that Prettier saw is put back.
  preprocess: (text: string, { originalText, endOfLine = "" }: Options) =>
    originalText ?? text.replace(/(?<!\r)\n/g, LINE_ENDS[endOfLine] ?? "\n"),
  parse: (protectedText: string, options: Options) =>
    options.requirePragma ? { type: "protected", protectedText } : refuse(options, "requirePragma"),
};

function stop(): never {
  throw lostHookError();
}

const parserNamed = (name: PropertyKey) => (name === LOST_HOOK_PARSER ? stop : parser);

/**
 * The plugin offers the same do-nothing parser under every name, because a flag or an editor may
 * ask for any parser.
 */
export const parsers = new Proxy(
  {},
  {
    get: (_target, name) => parserNamed(name),
    getOwnPropertyDescriptor: (_target, name) => ({
      value: parserNamed(name),
      configurable: true,
      enumerable: true,
    }),
    // Prettier 2 lists a plugin's parsers instead of asking for one by name, so the names of its
    // built-in parsers are reported here.
    ownKeys: () => [LOST_HOOK_PARSER, ...PRETTIER_2_PARSERS.split(" ")],
  },
);

export const printers = {
  monoignore: {
    print: ({ stack: [tree] }: { stack: [Tree] }, options: Options) =>
      tree.protectedText ?? options.originalText ?? refuse(options, "its text"),
  },
};

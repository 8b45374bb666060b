// What the common plugins read besides the linted file. Whatever is not here may read anything.

import type { Dependence } from "@monoignore/adapter";

type Reads = Dependence["on"] | "nothing";

/**
 * Plugins whose rules look at one file only, but for those in `BY_RULE`. A rule that needs types
 * gets them from the parser, whose options say whether it has any.
 */
const ONE_FILE_PLUGINS = new Set(
  `@eslint-community/eslint-comments @eslint/css @eslint/json @eslint/markdown @stylistic
  @typescript-eslint cypress jest jsdoc jsx-a11y mocha no-only-tests perfectionist playwright
  promise react react-hooks react-refresh regexp security simple-import-sort testing-library
  unicorn unused-imports vitest vue`.split(/\s+/),
);

const BY_RULE: [RegExp, Reads][] = [
  [/^prettier\/prettier$/, "prettier"],
  // These look up the installed version of their library, or the project's targets.
  [/^(react\/|jest\/no-deprecated-functions$|jsdoc\/imports-as-dependencies$)/, "manifests"],
  [/^unicorn\/(expiring-todo-comments|no-unnecessary-polyfills)$/, "manifests"],
  [/^perfectionist\/sort-imports$/, "sources"],
  [/^(jest\/valid-mock-module-path|vue\/no-restricted-call-after-await)$/, "anything"],
  [/^import(-x)?\/(first|exports-last|newline-after-import|no-(amd|mutable-exports))$/, "nothing"],
];

const ONE_FILE_PARSER =
  /(^|[/\\@])(espree|typescript-eslint[/\\]parser|vue-eslint-parser)($|[/\\])/;

/** `plugin` is a package's name, in full or as the usual prefix of its rules. */
export function whatRuleReads(plugin: string, rule: string): Reads {
  const name = plugin.replace(/\/eslint-plugin$|(?<=^|\/)eslint-plugin-/, "");
  const listed = BY_RULE.find(([pattern]) => pattern.test(`${name}/${rule}`))?.[1];
  return listed ?? (ONE_FILE_PLUGINS.has(name) ? "nothing" : "anything");
}

/** `parser` is a package's name, or the path of its main file. */
export const isOneFileParser = (parser: string) => ONE_FILE_PARSER.test(parser);

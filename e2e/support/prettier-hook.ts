import { prettierHooked, sandbox, UGLY } from "./sandbox";

/** Protected files that some way of leaving a file alone gets wrong. */
export const AWKWARD = {
  "gen/mark.js": `\ufeff${UGLY}`,
  "gen/only-mark.js": "\ufeff",
  "gen/crlf.js": "\r\nlet  a\r\nlet  b\rlet  c\n",
  "gen/blank.js": "\n\n",
  "gen/empty.js": "",
  "gen/one.js": "a",
  "gen/broken.js": "let = = 1",
  "gen/pragma.js": `/** @format */\n${UGLY}`,
  "gen/pragma.css": "/** @prettier */\na{b:c}",
  "gen/pragma.yml": "# @format\n\na:    1\n",
  "gen/pragma.graphql": "# @format\nquery   { a }",
  "gen/pragma.md": "<!-- @format -->\n\n*  a\n",
  "gen/data.json": '{"a":1}',
  "gen/data.json5": '{"a":1}',
  "gen/page.hbs": "<a   b>x</a>",
  "gen/page.vue": "<template><a   b>x</a></template>",
  "gen/notes.md": "*  a\n",
  "gen/api.proto": "message  A {}",
};

const commandLine = (name, version, flags = [], env = {}) => ({ name, version, flags, env });

export const CLASSIC_LINES = [
  commandLine("Prettier 3.0", "prettier-3.0"),
  commandLine("Prettier 3.10", "prettier"),
  commandLine("Prettier 4's classic command line", "prettier-4", [], { PRETTIER_LEGACY_CLI: "1" }),
];
export const NEW_LINES = [
  commandLine("--experimental-cli", "prettier", ["--experimental-cli"]),
  commandLine("Prettier 4", "prettier-4"),
];
export const COMMAND_LINES = [...CLASSIC_LINES, ...NEW_LINES];

/** A repository with the hook at its top and `gen/` protected. `prettier` runs one command line. */
export function hookedSandbox({ version, flags, env }, files = {}, packages = {}) {
  const box = sandbox(
    { "prettier.config.mjs": prettierHooked(), ".monoignore": "gen/\n", ...files },
    { packages: { prettier: version, ...packages } },
  );
  const prettier = (args, options) =>
    box.plain("prettier", [...flags, ...args], { env, ...options });
  const rewrite = (watched, args = ["."], options = {}) =>
    box.watch(watched, () => prettier(["--write", ...args], options));
  return { ...box, prettier, rewrite };
}

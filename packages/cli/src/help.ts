import { adapters } from "./adapters";

const COMMON = `  --root DIR       Judge as if run from this subproject (or, at the top, from the top)
  --no-gitignore   Leave git's ignore files out
`;

export const CHANGE_HELP = `  --since REF      Only what differs from the merge base with REF, and what that bears on
  --no-widen       With --since: the changed files and nothing else
  --staged         Only the files that are staged; a check reads their staged text`;

export function commandHelp(text: string): string {
  return `Usage: monoignore ${text}\n${COMMON}`;
}

export function overview(): string {
  const runners = adapters.map(
    ({ profile, usualArguments }) => `  monoignore ${profile.name} ${usualArguments}\n`,
  );
  const adapterCommands = adapters
    .flatMap(({ commands = {} }) => Object.entries(commands))
    .map(([name, { summary }]) => `  ${name}\n${" ".repeat(17)}${summary}\n`);

  return `Usage: monoignore [--root DIR] [--no-gitignore] [--since REF [--no-widen] | --staged] COMMAND ...

Layers every .gitignore, .monoignore and tool ignore file from the top of the repository down,
so that a formatter skips the same files wherever it is run.

Put it in front of the command that you already have:
${runners.join("")}  monoignore exec [--tool T] [PATH...] -- COMMAND...   Any other formatter

Ask what is skipped, and why:
  ls             List the kept files            monoignore ls --tool prettier src
  explain        Show the rules behind a path   monoignore explain src/api.gen.ts
  diff           Show what an edit of the ignore files does
  check-ignore   git check-ignore, for any tool
  doctor         Find rules that do not do what their author meant

Set up:
  init           Wire monoignore into your formatters' configs
  export         Print one flat ignore file, for tools that take a single ignore path
${adapterCommands.join("")}
Options:
${COMMON}${CHANGE_HELP}
  -h, --help       Show this, or after a command, that command's help
  -v, --version    Show the version

A folder with its own .monoignore or tool ignore file, even an empty one, is a subproject.
Run from inside it, and rules from above that exclude it as a whole are set aside.
`;
}

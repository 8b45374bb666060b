import { adapters } from "./adapters";

/** The help lines for the flags that change which ignore rules apply. */
export const RULE_HELP = `  --root DIR       Set aside the rules that ignore the folder DIR as a whole
  --no-gitignore   Do not read git's ignore files`;

export const SINCE_HELP = `  --since REF      Take only the files changed since REF, and those that the changes affect
  --no-widen       With --since, take only the changed files`;

export const CHANGE_HELP = `${SINCE_HELP}
  --staged         Take only the staged files`;

export function overview(): string {
  const runners = adapters.map(
    ({ profile, usualArguments }) => `  monoignore ${profile.name} ${usualArguments}\n`,
  );
  const adapterCommands = adapters
    .flatMap(({ commands = {} }) => Object.entries(commands))
    .map(([name, { summary }]) => (summary ? `  ${name}\n${" ".repeat(17)}${summary}\n` : ""));

  return `Usage: monoignore [OPTION...] COMMAND ...

Makes a formatter respect every .gitignore, .monoignore and tool ignore file in the repository,
whichever folder you run it from. To see what that would change, run: monoignore init --dry-run

Run a formatter without the ignored files:
${runners.join("")}  monoignore exec [--tool T] [PATH...] -- COMMAND...   (any other formatter)

Find out what is ignored, and why:
  ls             List the files that are not ignored
  explain        Show which rules apply to a path
  diff           Show which files an edit of the ignore files affects
  check-ignore   Like git check-ignore, for any tool
  doctor         Find mistakes in ignore files and in the setup

Set up:
  init           Add monoignore to your formatters' configs
  export         Print all rules as one ignore file
${adapterCommands.join("")}
Options, which go before the command:
${RULE_HELP}
  --no-ignore      Read no ignore file at all, to format an ignored file once
${CHANGE_HELP}
  -h, --help       Show this text. After a command, show that command's help
  -v, --version    Show the version
`;
}

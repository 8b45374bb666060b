const COMMON = `  --root DIR       Judge as if run from this subproject (or, at the top, from the top)
  --no-gitignore   Leave git's ignore files out
`;

const TOOL =
  "  --tool T         git (the default), prettier, eslint, csharpier, or a configured tool";

const OVERVIEW = `Usage: monoignore [--root DIR] [--no-gitignore] COMMAND ...

Layers every .gitignore, .monoignore and tool ignore file from the top of the repository down,
so that a formatter skips the same files wherever it is run.

Put it in front of the command that you already have:
  monoignore prettier --write .
  monoignore eslint --fix .
  monoignore csharpier format .
  monoignore exec --tool T [PATH...] -- COMMAND...   Any other formatter

Ask what is skipped, and why:
  ls             List the kept files            monoignore ls --tool prettier src
  explain        Show the rules behind a path   monoignore explain src/api.gen.ts
  check-ignore   git check-ignore, for any tool
  doctor         Find rules that do not do what their author meant

Set up:
  init           Add the hook to your Prettier and ESLint configs
  export         Print one flat ignore file, for tools that take a single ignore path

Options:
${COMMON}  -h, --help       Show this, or after a command, that command's help
  -v, --version    Show the version

A folder with its own .monoignore or tool ignore file, even an empty one, is a subproject.
Run from inside it, and rules from above that exclude it as a whole are set aside.
`;

const COMMANDS = new Map(
  Object.entries({
    ls: `ls [--tool T] [--ignored] [-z] [--json] [PATH|GLOB...]

Lists the kept files, of any type, relative to the working directory. !GLOB leaves files out.

${TOOL}
  --ignored        List what is ignored instead; a folder ends in / and is not entered
  -z               End each name with NUL and never quote it
  --json           Print a JSON array`,
    explain: `explain [--tool T] [--json] PATH...

Gives the verdict on each path and every rule that bore on it. The path need not exist.

  --tool T         One tool; by default git and each tool in use
  --json           Print a JSON array`,
    "check-ignore": `check-ignore [--tool T] [-q] [-v] [-n] [-z] [--stdin] [--no-index] [PATH...]

git check-ignore, for any tool. Exits 0 if a path is ignored, 1 if none is, 128 on an error.

  --tool T         Give this tool's verdict; without it, answer exactly as git does
  -q, --quiet      Print nothing
  -v, --verbose    Print source:line:pattern before each path, for ! rules too
  -n, --non-matching  With -v, also print the paths that no rule matches
  --stdin          Read paths from standard input and answer each at once
  -z               With --stdin, end paths and fields with NUL
  --no-index       Do not leave out the paths that git tracks`,
    exec: `exec --tool T [PATH|GLOB...] -- COMMAND...

Runs COMMAND with the kept files as its last arguments, in batches and with no shell, and exits
with the worst exit code. The tool's "files" setting narrows the list.

${TOOL.replace(" (the default)", "")}`,
    export: `export --tool T [--check FILE]

Prints one ignore file, anchored at the working directory, that gives the tool's verdicts.

${TOOL.replace(" (the default)", "")}
  --check FILE     Print nothing, and exit 1 if FILE is stale`,
    doctor: `doctor [--tool T] [--json]

Finds rules that do not do what their author meant, in the whole repository. Exits 1 if any.

  --tool T         Git's files and this tool's; by default, those of each tool in use
  --json           Print a JSON array`,
    init: `init [--dry-run]

Adds the hook to the Prettier and ESLint configs that it can edit safely, prints a snippet for
the others, and lists the files that plain Prettier would have treated differently.

  --dry-run        Write nothing`,
  }),
);

export function helpFor(command: string | undefined): string {
  const text = COMMANDS.get(command ?? "");
  return text ? `Usage: monoignore ${text}\n${COMMON}` : OVERVIEW;
}

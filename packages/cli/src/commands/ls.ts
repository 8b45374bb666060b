import { excludes, isKeptFile, MonoignoreError, quotePath, selectEntries } from "@monoignore/core";
import { TOOL_NAMES } from "../adapters";
import { CHANGE_OPTIONS, prepareToOpen } from "../change-flags";
import { CHANGE_HELP, RULE_HELP } from "../help";
import { isTerminal, notify, OutputBuffer, printJson } from "../io";
import { JSON_OPTION, parseOptions, TOOL_OPTION, type Command } from "../options";

// These patterns decide which names are printed in quotes. In a pipe, that is only a name that
// would break the one-name-a-line format. On a terminal, it is any name with a control character.
const BREAKS_LINES = /[\n\r]|^"/;
const STEERS_TERMINALS = /[\0-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\udc80-\udcff]|^"/u;

export const help = `ls [--tool T] [--ignored] [-z] [--json] [PATH|GLOB...]

Lists the files that are not ignored, of any type, relative to the working directory.
A glob that starts with ! leaves files out.

  --tool T         git (the default), ${TOOL_NAMES}, or a configured tool
  --ignored        List the ignored files instead. An ignored folder is listed once, with a final /
  -z               End each name with NUL, and never quote it
  --json           Print a JSON array
${CHANGE_HELP}
${RULE_HELP}`;

export const takesChanges = true;

export const command: Command = async (args, common) => {
  const { flags, paths } = parseOptions("ls", args, common, {
    ...TOOL_OPTION,
    ...JSON_OPTION,
    ...CHANGE_OPTIONS,
    ignored: { type: "boolean" },
    null: { type: "boolean", short: "z" },
  });
  if (flags.ignored && (flags.since !== undefined || flags.staged))
    throw new MonoignoreError(
      "--since and --staged select kept files, so they do not go with --ignored",
    );
  const invocation = (await prepareToOpen(flags, paths))();
  const onTerminal = isTerminal();
  const needsQuotes = onTerminal ? STEERS_TERMINALS : flags.null ? undefined : BREAKS_LINES;
  const ending = flags.null ? "\0" : "\n";
  const output = new OutputBuffer();
  const listed: string[] = [];
  let isEmpty = true;

  for (const entry of selectEntries(invocation, paths)) {
    if (flags.ignored ? !excludes(entry.rule) : !isKeptFile(entry)) continue;
    const path = entry.type === "directory" ? `${entry.path}/` : entry.path;
    isEmpty = false;
    if (flags.json) listed.push(path);
    else output.add((needsQuotes?.test(path) ? quotePath(path, true) : path) + ending);
  }
  if (flags.json) printJson(listed);
  output.flush();
  if (isEmpty && invocation.options.selection)
    notify(`nothing to list: no kept file ${flags.staged ? "is staged" : "has changed"}`);
  return 0;
};

import { excludes, isKeptFile, quotePath, selectEntries } from "@monoignore/core";
import { TOOL_NAMES } from "../adapters";
import { isTerminal, OutputBuffer, printJson } from "../io";
import { JSON_OPTION, openInvocation, parseOptions, TOOL_OPTION, type Command } from "../options";

// In a pipe, only what would break "one name a line" is quoted; on a terminal, every control.
const BREAKS_LINES = /[\n\r]|^"/;
const STEERS_TERMINALS = /[\0-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\udc80-\udcff]|^"/u;

export const help = `ls [--tool T] [--ignored] [-z] [--json] [PATH|GLOB...]

Lists the kept files, of any type, relative to the working directory. !GLOB leaves files out.

  --tool T         git (the default), ${TOOL_NAMES}, or a configured tool
  --ignored        List what is ignored instead; a folder ends in / and is not entered
  -z               End each name with NUL and never quote it
  --json           Print a JSON array`;

export const command: Command = (args, common) => {
  const { flags, paths } = parseOptions("ls", args, common, {
    ...TOOL_OPTION,
    ...JSON_OPTION,
    ignored: { type: "boolean" },
    null: { type: "boolean", short: "z" },
  });
  const onTerminal = isTerminal();
  const needsQuotes = onTerminal ? STEERS_TERMINALS : flags.null ? undefined : BREAKS_LINES;
  const ending = flags.null ? "\0" : "\n";
  const output = new OutputBuffer();
  const listed: string[] = [];

  for (const entry of selectEntries(openInvocation(flags), paths)) {
    if (flags.ignored ? !excludes(entry.rule) : !isKeptFile(entry)) continue;
    const path = entry.type === "directory" ? `${entry.path}/` : entry.path;
    if (flags.json) listed.push(path);
    else output.add((needsQuotes?.test(path) ? quotePath(path, true) : path) + ending);
  }
  if (flags.json) printJson(listed);
  output.flush();
  return 0;
};

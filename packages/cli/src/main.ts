import { causeOf, MonoignoreError } from "@monoignore/core";
import { commandHelp, overview } from "./help";
import { notify, print } from "./io";
import type { Command, CommonFlags } from "./options";
import { COMMAND_NAMES, loadCommand } from "./registry";

declare const MONOIGNORE_VERSION: string;

export async function main(args: string[]): Promise<void> {
  try {
    const code = await dispatch(args);
    if (code !== undefined) process.exitCode = code;
  } catch (error) {
    notify(causeOf(error));
    process.exitCode = 2;
  }
}

function dispatch(args: string[]): ReturnType<Command> {
  const common: CommonFlags = {};
  let name = args.shift();
  for (; name?.startsWith("-"); name = args.shift()) {
    if (name === "--help" || name === "-h") return showHelp(undefined, 0);
    if (name === "--version" || name === "-v") {
      print(`${MONOIGNORE_VERSION}\n`);
      return 0;
    }
    readFlag(name, args, common);
  }

  if (name === undefined) return showHelp(undefined, 2);
  if (name === "help") return showHelp(loadCommand(args[0])?.help, 0);
  const loaded = loadCommand(name);
  if (!loaded)
    throw new MonoignoreError(
      `unknown command "${name}"; the commands are ${COMMAND_NAMES.join(", ")}`,
    );

  const own = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
  if (loaded.help && (own.includes("--help") || own.includes("-h")))
    return showHelp(loaded.help, 0);
  const given = (["staged", "since", "no-widen"] as const).find(
    (flag) => common[flag] !== undefined,
  );
  if (given && !loaded.takesChanges) {
    throw new MonoignoreError(`--${given} is for the runners, exec and ls, and not for ${name}`);
  }
  return loaded.command(args, common);
}

/** Takes the flag's value off `args`, if it has one there. */
function readFlag(flag: string, args: string[], common: CommonFlags): void {
  const [, name, attached] = /^--(root|since)(?:=(.*))?$/s.exec(flag) ?? [];
  if (flag === "--no-gitignore") common["no-gitignore"] = true;
  else if (flag === "--no-widen") common["no-widen"] = true;
  else if (flag === "--staged") common.staged = true;
  else if (name !== "root" && name !== "since")
    throw new MonoignoreError(`unknown option ${flag} before the command. See: monoignore --help`);
  else if (attached !== undefined || args.length > 0) common[name] = attached ?? args.shift();
  else throw new MonoignoreError(`--${name} needs a ${name === "root" ? "folder" : "REF"}`);
}

function showHelp(ofCommand: string | undefined, code: number): number {
  const text = ofCommand ? commandHelp(ofCommand) : overview();
  if (code === 0) print(text);
  else process.stderr.write(text);
  return code;
}

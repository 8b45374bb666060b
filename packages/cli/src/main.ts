import { MonoignoreError } from "@monoignore/core";
import { adapters } from "./adapters";
import { overview } from "./help";
import { print, reportError } from "./io";
import type { Command, CommandModule, CommonFlags } from "./options";
import { adviseExec, suggest } from "./suggest";

declare const MONOIGNORE_VERSION: string;

export async function main(args: string[]): Promise<void> {
  try {
    const code = await dispatch(args);
    if (code !== undefined) process.exitCode = code;
  } catch (error) {
    reportError(error);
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
  if (name === "help") return showHelp(args[0] && loadCommand(args[0], []).help, 0);
  const loaded = loadCommand(name, args);

  const own = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
  if (loaded.help && (own.includes("--help") || own.includes("-h")))
    return showHelp(loaded.help, 0);
  const given = (["staged", "since", "no-widen", "no-ignore"] as const).find(
    (flag) => common[flag] !== undefined,
  );
  if (given && !loaded.takesChanges) {
    throw new MonoignoreError(
      `--${given} works with a formatter, exec and ls, but not with ${name}`,
    );
  }
  return loaded.command(args, common);
}

const SWITCHES = ["no-gitignore", "no-ignore", "no-widen", "staged"] as const;

/**
 * Records one of monoignore's own flags in `common`. If its value is the next argument, that is
 * removed from `args`.
 */
function readFlag(flag: string, args: string[], common: CommonFlags): void {
  const [, name, attached] = /^--(root|since)(?:=(.*))?$/s.exec(flag) ?? [];
  const switched = SWITCHES.find((each) => flag === `--${each}`);
  if (switched) common[switched] = true;
  else if (name !== "root" && name !== "since") {
    const known = [...SWITCHES, "root", "since", "help", "version"].map((each) => `--${each}`);
    const hint = flag.startsWith("--tool")
      ? " Put it after the command's name."
      : suggest(flag.split("=")[0]!, known);
    throw new MonoignoreError(
      `unknown option ${flag} before the command.${hint} See: monoignore --help`,
    );
  } else if (attached !== undefined || args.length > 0) common[name] = attached ?? args.shift();
  else throw new MonoignoreError(`--${name} needs a ${name === "root" ? "folder" : "REF"}`);
}

function showHelp(ofCommand: string | undefined, code: number): number {
  const text = ofCommand ? `Usage: monoignore ${ofCommand.trimEnd()}\n` : overview();
  if (code === 0) print(text);
  else process.stderr.write(text);
  return code;
}

// Each command is a separate bundle and is loaded only when it runs, which keeps start-up fast.
// `require` is used because `import()` would also have to start Node's ES module loader.
const OWN_COMMANDS: Record<string, () => unknown> = {
  exec: () => require("./commands/exec") as unknown,
  ls: () => require("./commands/ls") as unknown,
  explain: () => require("./commands/explain") as unknown,
  diff: () => require("./commands/diff") as unknown,
  "check-ignore": () => require("./commands/check-ignore") as unknown,
  export: () => require("./commands/export") as unknown,
  doctor: () => require("./commands/doctor") as unknown,
  init: () => require("./commands/init") as unknown,
};

function loadCommand(name: string, args: readonly string[]): CommandModule {
  if (Object.hasOwn(OWN_COMMANDS, name)) return OWN_COMMANDS[name]!() as CommandModule;
  const adapter = adapters.find(
    ({ profile, commands = {} }) => profile.name === name || Object.hasOwn(commands, name),
  );
  if (!adapter) {
    const extra = adapters.flatMap(({ profile, commands }) => [
      profile.name,
      ...Object.keys(commands ?? {}),
    ]);
    const hint = suggest(name, ["help", ...Object.keys(OWN_COMMANDS), ...extra]);
    // A real program's name can be close to a command's, as oxlint is to eslint.
    throw new MonoignoreError(`unknown command "${name}".${hint} ${adviseExec(name, args)}`);
  }
  const { adapterCommand } = require("./commands/run") as typeof import("./commands/run");
  return adapterCommand(adapter.profile.name, name);
}

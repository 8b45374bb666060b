import { causeOf, MonoignoreError } from "@monoignore/core/errors";
import { helpFor } from "./help";
import { notify, print } from "./io";
import type { Command, CommonFlags } from "./options";

declare const MONOIGNORE_VERSION: string;

// Each is a bundle of its own, so that a single query pays for no other. `import()` would also
// have to start Node's module loader.
const loadRunners = () => require("./commands/run") as typeof import("./commands/run");
const COMMANDS = new Map<string, () => Command>([
  ["prettier", () => loadRunners().prettier],
  ["eslint", () => loadRunners().eslint],
  ["csharpier", () => loadRunners().csharpier],
  ["exec", () => commandOf(require("./commands/exec"))],
  ["ls", () => commandOf(require("./commands/ls"))],
  ["explain", () => commandOf(require("./commands/explain"))],
  ["check-ignore", () => commandOf(require("./commands/check-ignore"))],
  ["export", () => commandOf(require("./commands/export"))],
  ["doctor", () => commandOf(require("./commands/doctor"))],
  ["init", () => commandOf(require("./commands/init"))],
]);

const commandOf = (module: unknown) => (module as { command: Command }).command;

const RUNNERS = ["prettier", "eslint", "csharpier"];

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
    if (name === "--no-gitignore") common["no-gitignore"] = true;
    else if (name.startsWith("--root=")) common.root = name.slice("--root=".length);
    else if (name === "--root" && args.length > 0) common.root = args.shift();
    else if (name === "--root") throw new MonoignoreError("--root needs a folder");
    else
      throw new MonoignoreError(
        `unknown option ${name} before the command. See: monoignore --help`,
      );
  }

  if (name === undefined) return showHelp(undefined, 2);
  if (name === "help") return showHelp(args[0], 0);
  const load = COMMANDS.get(name);
  if (!load)
    throw new MonoignoreError(
      `unknown command "${name}"; the commands are ${[...COMMANDS.keys()].join(", ")}`,
    );

  const own = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
  if (!RUNNERS.includes(name) && (own.includes("--help") || own.includes("-h")))
    return showHelp(name, 0);
  return load()(args, common);
}

function showHelp(command: string | undefined, code: number): number {
  const text = helpFor(command);
  if (code === 0) print(text);
  else process.stderr.write(text);
  return code;
}

import { causeOf, MonoignoreError } from "@monoignore/core/errors";
import { notify, print } from "./io";
import type { Command, CommonFlags } from "./options";

declare const MONOIGNORE_VERSION: string;

// Each command is loaded on demand, so that a single query pays for no other.
const COMMANDS = new Map<string, () => Promise<Command>>([
  ["prettier", async () => (await import("./commands/run")).prettier],
  ["eslint", async () => (await import("./commands/run")).eslint],
  ["csharpier", async () => (await import("./commands/run")).csharpier],
  ["exec", async () => (await import("./commands/exec")).exec],
  ["ls", async () => (await import("./commands/ls")).ls],
  ["explain", async () => (await import("./commands/explain")).explain],
  ["check-ignore", async () => (await import("./commands/check-ignore")).checkIgnore],
  ["export", async () => (await import("./commands/export")).exportRules],
  ["doctor", async () => (await import("./commands/doctor")).doctor],
  ["init", async () => (await import("./commands/init")).init],
]);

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

async function dispatch(args: string[]): Promise<number | undefined> {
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
  return (await load())(args, common);
}

async function showHelp(command: string | undefined, code: number): Promise<number> {
  const text = (await import("./help")).helpFor(command);
  if (code === 0) print(text);
  else process.stderr.write(text);
  return code;
}

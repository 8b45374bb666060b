import { adapters } from "./adapters";
import type { CommandModule } from "./options";

type Load = () => unknown;

// Each is a bundle of its own, so that a single query pays for no other. `import()` would also
// have to start Node's module loader.
const OWN: Record<string, Load> = {
  exec: () => require("./commands/exec") as unknown,
  ls: () => require("./commands/ls") as unknown,
  explain: () => require("./commands/explain") as unknown,
  diff: () => require("./commands/diff") as unknown,
  "check-ignore": () => require("./commands/check-ignore") as unknown,
  export: () => require("./commands/export") as unknown,
  doctor: () => require("./commands/doctor") as unknown,
  init: () => require("./commands/init") as unknown,
};

export const COMMAND_NAMES = [
  ...adapters.map(({ profile }) => profile.name),
  ...Object.keys(OWN),
  ...adapters.flatMap(({ commands = {} }) => Object.keys(commands)),
];

export function loadCommand(name: string | undefined): CommandModule | undefined {
  if (name === undefined || !COMMAND_NAMES.includes(name)) return undefined;
  if (Object.hasOwn(OWN, name)) return OWN[name]!() as CommandModule;
  return (require("./commands/run") as typeof import("./commands/run")).adapterCommand(name);
}

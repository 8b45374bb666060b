import type { RunnerHost } from "@monoignore/adapter";
import { causeOf, platform } from "@monoignore/core";
import { adapters } from "../adapters";
import { prepareToOpen } from "../change-flags";
import { notify, print, printError, readInput } from "../io";
import { rejectMisplacedFlags } from "../misplaced-flags";
import type { CommandModule } from "../options";

/** A formatter's runner, or another command that its adapter brings. */
export function adapterCommand(name: string): CommandModule {
  const adapter = adapters.find(
    ({ profile, commands }) => profile.name === name || commands?.[name],
  )!;
  const extra = adapter.commands?.[name];
  return {
    help: extra?.help,
    takesChanges: !extra,
    async command(args, common) {
      if (!extra) rejectMisplacedFlags(name, args);
      const open = await prepareToOpen({ ...common, tool: adapter.profile.name }, args, args);
      const { runner } = await (extra?.load ?? adapter.loadRunner)();
      return runner(
        args,
        createHost((adjustProfile, more) => open({ adjustProfile, ...more })),
      );
    },
  };
}

function createHost(open: RunnerHost["open"]): RunnerHost {
  return {
    cwd: platform.resolve("."),
    open,
    notify,
    print,
    printError,
    input: () => process.stdin,
    echoInput() {
      for (const chunk of readInput()) print(Buffer.from(chunk));
    },
    fail(error) {
      notify(causeOf(error));
      process.exit(2);
    },
  };
}

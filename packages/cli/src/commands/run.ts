import type { RunnerHost } from "@monoignore/adapter";
import { causeOf, platform } from "@monoignore/core";
import { adapters } from "../adapters";
import { notify, print, printError, readInput } from "../io";
import { rejectMisplacedFlags } from "../misplaced-flags";
import { openInvocation, type CommonFlags } from "../options";
import type { CommandModule } from "../registry";

/** A formatter's runner, or another command that its adapter brings. */
export function adapterCommand(name: string): CommandModule {
  const adapter = adapters.find(
    ({ profile, commands }) => profile.name === name || commands?.[name],
  )!;
  const extra = adapter.commands?.[name];
  return {
    help: extra?.help,
    async command(args, common) {
      if (!extra) rejectMisplacedFlags(name, args);
      const { run } = await (extra?.load ?? adapter.loadRunner)();
      return run(args, createHost(adapter.profile.name, common));
    },
  };
}

function createHost(tool: string, common: CommonFlags): RunnerHost {
  return {
    cwd: platform.resolve("."),
    open: (adjustProfile, more) => openInvocation({ ...common, tool }, { adjustProfile, ...more }),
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

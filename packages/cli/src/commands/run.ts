import type { RunnerHost } from "@monoignore/adapter";
import { causeOf, platform } from "@monoignore/core";
import { adapters } from "../adapters";
import { loadChanges, prepareToOpen } from "../change-flags";
import { replaceProtectedCopies } from "../host-copies";
import { notify, print, printError, readInput } from "../io";
import { rejectMisplacedFlags } from "../misplaced-flags";
import type { CommandModule, CommonFlags } from "../options";

/** A formatter's runner, or another command that its adapter brings. */
export function adapterCommand(name: string): CommandModule {
  const adapter = adapters.find(
    ({ profile, commands }) => profile.name === name || commands?.[name],
  )!;
  const extra = adapter.commands?.[name];
  return {
    help: extra?.help,
    takesChanges: !extra,
    async command(typed, common) {
      if (!extra) rejectMisplacedFlags(name, typed);
      const flags = { ...common, tool: adapter.profile.name };
      const args = replaceProtectedCopies(flags, typed);
      const open = await prepareToOpen(flags, args, args, { isRunner: true });
      const status = flags.staged ? await loadChanges().judgeStagedText(flags, args) : undefined;
      if (status !== undefined) return status;
      const { runner } = await (extra?.load ?? adapter.loadRunner)();
      return runner(
        args,
        createHost(common, (adjustProfile, more) => open({ adjustProfile, ...more })),
      );
    },
  };
}

function createHost(flags: CommonFlags, open: RunnerHost["open"]): RunnerHost {
  return {
    cwd: platform.resolve("."),
    isAboutChanges: flags.since !== undefined || Boolean(flags.staged),
    flags: {
      root: flags.root && platform.resolve(flags.root),
      gitignore: flags["no-gitignore"] ? false : undefined,
    },
    open,
    notify,
    print,
    printError,
    input: () => process.stdin,
    echoInput() {
      for (const chunk of readInput()) print(Buffer.from(chunk));
    },
    exit: (code) => process.exit(code),
    fail(error) {
      notify(causeOf(error));
      process.exit(2);
    },
  };
}

import type { RunnerHost } from "@monoignore/adapter";
import { lstat, MonoignoreError, platform } from "@monoignore/core";
import { findAdapter } from "../adapters";
import { loadChanges, prepareToOpen } from "../change-flags";
import { fail, notify, print, printError, readInput } from "../io";
import { toHookFlags, type CommandModule, type CommonFlags } from "../options";

/**
 * Builds the command that an adapter provides under this name: `monoignore prettier` and the like,
 * or an extra command such as `csharpier-launcher`.
 */
export function adapterCommand(tool: string, name: string): CommandModule {
  const adapter = findAdapter(tool)!;
  const extra = adapter.commands?.[name];
  return {
    help: extra?.help,
    takesChanges: !extra,
    async command(args, common) {
      if (!extra) rejectMisplacedFlags(name, args);
      const flags = { ...common, tool };
      const open = await prepareToOpen(flags, args, args, { isRunner: true });
      const status = flags.staged ? await loadChanges().checkStagedText(flags, args) : undefined;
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
    flags: toHookFlags(flags),
    commandLine: process.argv.slice(2),
    open,
    notify,
    print,
    printError,
    input: () => process.stdin,
    echoInput() {
      for (const chunk of readInput()) print(Buffer.from(chunk));
    },
    exit: (code) => process.exit(code),
    fail,
  };
}

const OURS = /^(--root|--since|--staged|--no-widen|--no-gitignore)(=|$)/;
const VALUES: Record<string, string> = { "--root": " DIR", "--since": " REF" };

/**
 * Throws if one of monoignore's own flags, such as `--since`, comes after the tool's name. The
 * formatter might only warn about the unknown flag, and then format its value as if it were a path.
 */
function rejectMisplacedFlags(tool: string, args: readonly string[]): void {
  const flags = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
  const misplaced = flags.find((flag) => OURS.test(flag) && !lstat(flag))?.split("=")[0];
  if (!misplaced) return;
  throw new MonoignoreError(
    `${misplaced} is monoignore's flag, so it goes before the tool's name: monoignore ${misplaced}${VALUES[misplaced] ?? ""} ${tool} ...`,
  );
}

import { parseArgs, type ParseArgsConfig } from "node:util";
import type { VerdictFlags } from "@monoignore/adapter";
import {
  causeOf,
  Invocation,
  MonoignoreError,
  platform,
  type InvocationOptions,
} from "@monoignore/core";
import { profiles } from "./adapters";
import { warn } from "./io";
import { suggest } from "./suggest";

/** monoignore's own flags, which may come before the name of the command. */
export interface CommonFlags {
  root?: string;
  "no-gitignore"?: boolean;
  /**
   * This flag and the following ones are accepted only by the commands that set `takesChanges`.
   */
  "no-ignore"?: boolean;
  since?: string;
  staged?: boolean;
  "no-widen"?: boolean;
}

export type ToolFlags = CommonFlags & Pick<InvocationOptions, "tool">;

export type Command = (args: string[], common: CommonFlags) => Promise<number | undefined> | number;

export interface CommandModule {
  readonly command: Command;
  /**
   * The text for `--help`. A formatter's wrapper command has none, so that `--help` reaches the
   * formatter.
   */
  readonly help?: string;
  /** Whether the command accepts `--since` and `--staged`. */
  readonly takesChanges?: boolean;
}

const COMMON = { root: { type: "string" }, "no-gitignore": { type: "boolean" } } as const;

export const TOOL_OPTION = { tool: { type: "string" } } as const;
export const JSON_OPTION = { json: { type: "boolean" } } as const;

export function parseOptions<const Options extends NonNullable<ParseArgsConfig["options"]>>(
  command: string,
  args: string[],
  common: CommonFlags,
  options: Options,
  allowPositionals = true,
) {
  try {
    const { values, positionals } = parseArgs({
      args,
      options: { ...COMMON, ...options },
      allowPositionals,
    });
    return { flags: { ...common, ...values }, paths: positionals };
  } catch (error) {
    const cause = causeOf(error).split(/\.\s/)[0]!;
    const unknown = /^Unknown option '(--.*)'$/.exec(cause)?.[1];
    const known = Object.keys({ ...COMMON, ...options }).map((name) => `--${name}`);
    const hint = unknown ? suggest(unknown, known) : "";
    throw new MonoignoreError(`${cause}.${hint} See: monoignore ${command} --help`);
  }
}

function toVerdictFlags(flags: CommonFlags): VerdictFlags {
  return {
    root: flags.root,
    gitignore: flags["no-gitignore"] ? false : undefined,
    readsIgnoreFiles: !flags["no-ignore"],
  };
}

/** Returns the flags for a config hook, whose process may have another working directory. */
export function toHookFlags(flags: CommonFlags): VerdictFlags {
  return toVerdictFlags({ ...flags, root: flags.root && platform.resolve(flags.root) });
}

export function openInvocation(flags: ToolFlags, more: Partial<InvocationOptions> = {}) {
  const { tool } = flags;
  return new Invocation({ profiles, tool, ...toVerdictFlags(flags), onWarning: warn, ...more });
}

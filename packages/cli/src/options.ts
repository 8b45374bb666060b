import { parseArgs, type ParseArgsConfig } from "node:util";
import { causeOf, Invocation, MonoignoreError, type InvocationOptions } from "@monoignore/core";
import { warn } from "./io";
import { profiles } from "./adapters";

/** The flags that every command takes. */
export interface CommonFlags {
  root?: string;
  "no-gitignore"?: boolean;
  /** Only for the commands that `takesChanges`. */
  since?: string;
  staged?: boolean;
  "no-widen"?: boolean;
}

export type ToolFlags = CommonFlags & Pick<InvocationOptions, "tool">;

export type Command = (args: string[], common: CommonFlags) => Promise<number | undefined> | number;

export interface CommandModule {
  readonly command: Command;
  /** Missing for a runner, whose `--help` is the formatter's. */
  readonly help?: string;
  /** Whether --since and --staged apply. */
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
    throw new MonoignoreError(`${cause}. See: monoignore ${command} --help`);
  }
}

export function openInvocation(flags: ToolFlags, more: Partial<InvocationOptions> = {}) {
  const gitignore = flags["no-gitignore"] ? false : undefined;
  return new Invocation({
    profiles,
    tool: flags.tool,
    root: flags.root,
    gitignore,
    onWarning: warn,
    ...more,
  });
}

export function requireTool(command: string, tool: string | undefined): string {
  if (tool === undefined)
    throw new MonoignoreError(`${command} needs --tool. See: monoignore ${command} --help`);
  return tool;
}

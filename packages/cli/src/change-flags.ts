import { MonoignoreError, type InvocationOptions } from "@monoignore/core";
import { openInvocation, type ToolFlags } from "./options";

export const CHANGE_OPTIONS = {
  since: { type: "string" },
  staged: { type: "boolean" },
  "no-widen": { type: "boolean" },
} as const;

export const loadChanges = () =>
  require("./on-demand/select-changes") as typeof import("./on-demand/select-changes");

type More = Partial<InvocationOptions>;

/**
 * Resolves to a function that opens an invocation for these flags. Under --since or --staged, that
 * invocation keeps only the selected files. `command` is the formatter's command line, and
 * `targets` must include all the paths and globs of the run.
 */
export async function prepareToOpen(
  flags: ToolFlags,
  targets: readonly string[],
  command: readonly string[] = [],
  { isRunner = false } = {},
) {
  if (flags["no-widen"] && flags.since === undefined)
    throw new MonoignoreError("--no-widen goes with --since REF");
  if (flags.since === undefined && !flags.staged)
    return (more?: More) => openInvocation(flags, more);
  if (flags.since !== undefined && flags.staged)
    throw new MonoignoreError(
      "--since and --staged cannot be combined; --since takes staged files too",
    );

  const select = await loadChanges().selectChanges(flags, targets, command, isRunner);
  return (more?: More) => openInvocation(flags, { ...more, selection: select(more) });
}

// This file serves code that runs inside another program, its host: a config hook in a formatter,
// or monoignore's stand-in for a formatter in an editor.

import { Invocation, warnOnce, type InvocationOptions, type Profile } from "@monoignore/core";
import { mustSkip, type Access } from "./run/must-skip";

/** These of monoignore's flags change which files are ignored. `root` is an absolute path. */
export type VerdictFlags = Pick<InvocationOptions, "root" | "gitignore" | "readsIgnoreFiles">;

// A runner talks to config hooks through environment variables, because worker threads inherit
// those. The first one names a process, so that a program which a plugin starts does not obey it.
const RUNNER_VARIABLE = "MONOIGNORE_RUNNER";
const FLAGS_VARIABLE = "MONOIGNORE_FLAGS";

const FRESH_FOR_MS = 1000;

/**
 * Makes this tool's config hook let every file through, because the runner chooses the files and
 * the hook does not know monoignore's flags. The hook of another tool, such as Prettier's under
 * eslint-plugin-prettier, stays on and is told the flags. `where` is the formatter's process.
 */
export function disableConfigHook(
  tool: string,
  flags: VerdictFlags = {},
  where: "here" | "child" = "here",
) {
  process.env[RUNNER_VARIABLE] = `${tool}:${where === "child" ? "child-of-" : ""}${process.pid}`;
  process.env[FLAGS_VARIABLE] = JSON.stringify(flags);
}

function findRunningTool(): string | undefined {
  const [tool, owner] = process.env[RUNNER_VARIABLE]?.split(":") ?? [];
  return owner === String(process.pid) || owner === `child-of-${process.ppid}` ? tool : undefined;
}

/**
 * Caches the invocation that `open` gives for a working directory, for one second. A hook or a
 * server may live for days, and this way it sees edited rules with no watcher to keep it alive.
 */
export function cacheBriefly(open: (cwd: string) => Invocation) {
  let current: { invocation: Invocation; cwd: string; since: number } | undefined;
  // The working directory is read on every call, because editors change it from file to file.
  return (cwd = process.cwd()): Invocation => {
    const now = Date.now();
    if (current?.cwd !== cwd || Math.abs(now - current.since) > FRESH_FOR_MS)
      current = { invocation: open(cwd), cwd, since: now };
    return current.invocation;
  };
}

/** Makes the object that tells a config hook or an editor which files the tool must skip. */
export function createHostedJudge(tool: string, profiles: readonly Profile[]) {
  // `doctor` listens for this event to learn that a config made a hook, even if it then drops it.
  (process as NodeJS.EventEmitter).emit("monoignore:hook");
  const onWarning = warnOnce((message) => process.emitWarning(message, "MonoignoreWarning"));
  const open = cacheBriefly((cwd) => {
    const flags = JSON.parse((findRunningTool() && process.env[FLAGS_VARIABLE]) || "{}") as object;
    return new Invocation({ ...flags, tool, profiles, cwd, onWarning, isHosted: true });
  });
  const isDisabled = () => findRunningTool() === tool;

  return {
    open,
    isDisabled,
    mustSkip: (path: string, access?: Access) => !isDisabled() && mustSkip(open(), path, access),
  };
}

export type HostedJudge = ReturnType<typeof createHostedJudge>;

/**
 * What a config hook's function turns into when another program saves the config as JSON, as the
 * migration commands of Biome, oxlint and oxfmt do. It is a valid glob that matches no real file.
 */
export const PLACEHOLDER_GLOB = ".monoignore-placeholder";

/** Adds methods to an object that are not enumerable, so that a copy of the object lacks them. */
export function withHiddenMethods<T extends object>(
  object: T,
  methods: Record<string, unknown>,
): T {
  for (const [name, value] of Object.entries(methods))
    Object.defineProperty(object, name, { value });
  return object;
}

import { Invocation, warnOnce, type Profile } from "@monoignore/core";
import { isOffLimits, type Access } from "./run/off-limits";
import { isHookStoodDown, readRunnerFlags } from "./stand-down";

const FRESH_FOR_MS = 1000;

/**
 * Caches the invocation that `open` gives for a working directory, for one second. A hook or a
 * server may live for days, and this way it sees edited rules with no watcher to keep it alive.
 */
export function cacheBriefly(open: (cwd: string) => Invocation) {
  let current: { invocation: Invocation; cwd: string; since: number } | undefined;
  // Editors change directory from one file to the next.
  return (cwd = process.cwd()): Invocation => {
    const now = Date.now();
    if (current?.cwd !== cwd || Math.abs(now - current.since) > FRESH_FOR_MS)
      current = { invocation: open(cwd), cwd, since: now };
    return current.invocation;
  };
}

/** Gives verdicts to a config hook, inside the process of a formatter or an editor. */
export function createHostedJudge(tool: string, profiles: readonly Profile[]) {
  // Doctor listens for this event. It shows that a hook was made, even if the config then drops it.
  (process as NodeJS.EventEmitter).emit("monoignore:hook");
  const onWarning = warnOnce((message) => process.emitWarning(message, "MonoignoreWarning"));
  const open = cacheBriefly(
    (cwd) =>
      new Invocation({ ...readRunnerFlags(), tool, profiles, cwd, onWarning, isHosted: true }),
  );
  const isStoodDown = () => isHookStoodDown(tool);

  return {
    open,
    isStoodDown,
    isOffLimits: (path: string, access?: Access) =>
      !isStoodDown() && isOffLimits(open(), path, access),
  };
}

export type HostedJudge = ReturnType<typeof createHostedJudge>;

import { Invocation, warnOnce, type Profile } from "@monoignore/core";
import { isOffLimits, type Access } from "./run/off-limits";
import { isHookStoodDown } from "./stand-down";

const FRESH_FOR_MS = 1000;

/**
 * `isOffLimits` for a config hook, whose process may live for days. What was read expires after
 * a second, so edits take effect with no watcher to keep the process alive.
 */
export function createHostedJudge(tool: string, profiles: readonly Profile[]) {
  // Lets doctor tell a hook that a config has dropped from none at all.
  (process as NodeJS.EventEmitter).emit("monoignore:hook");
  const onWarning = warnOnce((message) => process.emitWarning(message, "MonoignoreWarning"));
  let current: { invocation: Invocation; cwd: string; since: number } | undefined;

  // Editors change directory from one file to the next.
  const open = (cwd = process.cwd()): Invocation => {
    const now = Date.now();
    if (current?.cwd !== cwd || Math.abs(now - current.since) > FRESH_FOR_MS) {
      const invocation = new Invocation({ tool, profiles, cwd, onWarning, isHosted: true });
      current = { invocation, cwd, since: now };
    }
    return current.invocation;
  };
  const isStoodDown = () => isHookStoodDown(tool);

  return {
    open,
    isStoodDown,
    isOffLimits: (path: string, access?: Access) =>
      !isStoodDown() && isOffLimits(open(), path, access),
  };
}

export type HostedJudge = ReturnType<typeof createHostedJudge>;

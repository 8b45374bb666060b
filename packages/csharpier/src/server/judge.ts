import { isOffLimits, type RunnerHost } from "@monoignore/adapter";
import { MonoignoreError, warnOnce, type Invocation } from "@monoignore/core";

const FRESH_FOR_MS = 1000;

/**
 * Whether an absolute path is protected; throws if that cannot be told. What was read expires
 * after a second, since an editor keeps its server for days.
 */
export function createJudge(host: RunnerHost): (path: string) => boolean {
  // Some editors never read standard error, and a full pipe would halt us.
  const onWarning = warnOnce((message) => host.notify(`warning: ${message}`));
  let current: { invocation: Invocation; since: number } | undefined;

  return (path) => {
    if (path.includes("\0")) throw new MonoignoreError("a file name cannot hold a NUL");
    const now = Date.now();
    if (!current || Math.abs(now - current.since) > FRESH_FOR_MS)
      current = { invocation: host.open(undefined, { isHosted: true, onWarning }), since: now };
    return isOffLimits(current.invocation, path);
  };
}

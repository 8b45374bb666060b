import {
  BEYOND_LINK_RULE,
  excludes,
  Invocation,
  isLink,
  lstat,
  saysDirectory,
  warnOnce,
  type Profile,
} from "@monoignore/core";

/** Holds the tool's name while its runner, which knows the flags, is judging the files. */
export const RUNNER_VARIABLE = "MONOIGNORE_RUNNER";

const FRESH_FOR_MS = 1000;

/** Whether a formatter must leave an absolute path alone. A final `/` says directory. */
export function isOffLimits(invocation: Invocation, path: string): boolean {
  const isDirectory = saysDirectory(path);
  const rule = invocation.verdict(path, isDirectory);
  if (rule === BEYOND_LINK_RULE) invocation.warn(`skipped ${path}: it is beyond a symbolic link`);
  if (excludes(rule)) return true;
  if (path.includes("\ufffd") && !lstat(path)) {
    // A runner has already said so, with the name's real bytes.
    if (invocation.options.isHosted) invocation.warn(`skipped ${path}: its name is not UTF-8`);
    return true;
  }
  // Writing to a link rewrites its target, which may be protected.
  return !isDirectory && isLink(path);
}

/**
 * `isOffLimits` for a config hook, whose process may live for days. What was read expires after
 * a second, so edits take effect with no watcher to keep the process alive.
 */
export function createHostedJudge(tool: string, profiles: readonly Profile[]) {
  const onWarning = warnOnce((message) => process.emitWarning(message, "MonoignoreWarning"));
  let current: { invocation: Invocation; cwd: string; since: number } | undefined;

  const open = (): Invocation => {
    // Editors change directory from one file to the next.
    const cwd = process.cwd();
    const now = Date.now();
    if (current?.cwd !== cwd || Math.abs(now - current.since) > FRESH_FOR_MS) {
      const invocation = new Invocation({ tool, profiles, cwd, onWarning, isHosted: true });
      current = { invocation, cwd, since: now };
    }
    return current.invocation;
  };
  const isStoodDown = () => process.env[RUNNER_VARIABLE] === tool;

  return {
    open,
    isStoodDown,
    isOffLimits: (path: string) => !isStoodDown() && isOffLimits(open(), path),
  };
}

export type HostedJudge = ReturnType<typeof createHostedJudge>;

// A runner knows monoignore's flags, and a config hook does not. So inside a runner, that tool's
// hook stands down: it lets every file through. The signal is an environment variable, which worker
// threads inherit. It includes the process id, so that child processes do not obey it.
const VARIABLE = "MONOIGNORE_RUNNER";

export function standHookDown(tool: string): void {
  process.env[VARIABLE] = `${tool}:${process.pid}`;
}

export function isHookStoodDown(tool: string): boolean {
  return process.env[VARIABLE] === `${tool}:${process.pid}`;
}

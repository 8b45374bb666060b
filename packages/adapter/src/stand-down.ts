// A runner knows the flags, so while it judges, the tool's config hook stands down. The sign is in
// the environment, which worker threads copy. It names this process, since children inherit it too.
const VARIABLE = "MONOIGNORE_RUNNER";

export function standHookDown(tool: string): void {
  process.env[VARIABLE] = `${tool}:${process.pid}`;
}

export function isHookStoodDown(tool: string): boolean {
  return process.env[VARIABLE] === `${tool}:${process.pid}`;
}

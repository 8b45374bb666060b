import type { InvocationOptions } from "@monoignore/core";

// A runner knows monoignore's flags, and a config hook does not. So inside a runner, that tool's
// hook stands down: it lets every file through. The hook of another tool, such as Prettier's under
// eslint-plugin-prettier, is told the flags. Both signals are environment variables, which worker
// threads inherit. They name the process, so that a program which a plugin starts does not obey.
const TOOL = "MONOIGNORE_RUNNER";
const FLAGS = "MONOIGNORE_FLAGS";

/** The flags that change verdicts. `root` is absolute. */
export type VerdictFlags = Pick<InvocationOptions, "root" | "gitignore">;

const namesOfThisProcess = () => [String(process.pid), `child-of-${process.ppid}`];

/** `where` is the process in which the formatter will run. */
export function standHookDown(
  tool: string,
  flags: VerdictFlags = {},
  where: "here" | "child" = "here",
) {
  process.env[TOOL] = `${tool}:${where === "child" ? "child-of-" : ""}${process.pid}`;
  process.env[FLAGS] = JSON.stringify(flags);
}

function findRunningTool(): string | undefined {
  const [tool, owner = ""] = process.env[TOOL]?.split(":") ?? [];
  return namesOfThisProcess().includes(owner) ? tool : undefined;
}

export const isHookStoodDown = (tool: string) => findRunningTool() === tool;

export function readRunnerFlags(): VerdictFlags {
  return findRunningTool() ? (JSON.parse(process.env[FLAGS] ?? "{}") as VerdictFlags) : {};
}

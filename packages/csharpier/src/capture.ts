import type { ChildProcess } from "node:child_process";
import type { ChildOptions } from "@monoignore/adapter";

/** Options that gather a child's output, to be read once it has ended. `feed` gets its input pipe. */
export function capture(feed?: (input: NonNullable<ChildProcess["stdin"]>) => void) {
  const [output, errors]: [Buffer[], Buffer[]] = [[], []];
  const options = {
    stdio: [feed ? "pipe" : "ignore", "pipe", "pipe"],
    onStart(child: ChildProcess) {
      child.stdout?.on("data", (chunk: Buffer) => output.push(chunk));
      child.stderr?.on("data", (chunk: Buffer) => errors.push(chunk));
      // A child that ends early shows it in its exit code.
      if (child.stdin) feed?.(child.stdin.on("error", () => {}));
    },
  } satisfies ChildOptions;
  return {
    options,
    stdout: () => Buffer.concat(output).toString(),
    stderr: () => Buffer.concat(errors).toString(),
  };
}

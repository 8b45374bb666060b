import { spawnSync } from "node:child_process";
import { buffer } from "node:stream/consumers";
import type { NodePackage, RunnerHost } from "@monoignore/adapter";
import { causeOf, MonoignoreError } from "@monoignore/core";

/** Stylelint prints no code if it skips or cannot parse its input, and an editor would save that. */
export async function fixInput(
  { bin }: NodePackage,
  args: readonly string[],
  host: RunnerHost,
): Promise<number> {
  const input = await buffer(host.input());
  const { status, stdout, error } = spawnSync(process.execPath, [bin, ...args], {
    input,
    stdio: ["pipe", "pipe", "inherit"],
    maxBuffer: Infinity,
  });
  if (status === null)
    throw new MonoignoreError(`stylelint stopped: ${causeOf(error ?? "killed")}`);
  host.print(stdout.length > 0 ? stdout : input);
  return status;
}

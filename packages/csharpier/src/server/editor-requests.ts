import { spawn } from "node:child_process";
import { once } from "node:events";
import { basename } from "node:path";
import { withTemporaryFiles } from "@monoignore/adapter";
import { capture } from "../capture";
import { skipsByItself } from "../generated";
import type { Csharpier } from "../locate";
import { IGNORE_NOTHING, toCommand } from "../runner/csharpier-process";
import { takesIgnorePath } from "../versions";

export interface Printed {
  readonly isOk: boolean;
  readonly stdout: string;
  readonly stderr: string;
}

/** Whether it may be CSharpier's own ignore handling that skipped a file, and can be got round. */
export function mayFormatAnyway({ version }: Csharpier, path: string): boolean {
  return takesIgnorePath(version) && !skipsByItself(basename(path));
}

/** Neither `server` nor `pipe-files` takes `--ignore-path`, so such a file costs a run of its own. */
export function formatAnyway(
  csharpier: Csharpier,
  path: string,
  text: string | Buffer,
  signal?: AbortSignal,
): Promise<Printed> {
  return withTemporaryFiles(async (make) => {
    // A warning would be printed in front of the code.
    const flags = ["--skip-validation", "--log-level=Error", "--stdin-path", path];
    const call = { start: ["format"], rules: IGNORE_NOTHING, paths: [], flags };
    const [file, ...args] = toCommand(csharpier, call, make);
    const { options, stdout, stderr } = capture((input) => input.end(text));
    const child = spawn(file, args, { stdio: options.stdio, signal, windowsHide: true });
    options.onStart(child);
    const [code] = (await once(child, "close")) as [number | null];
    return { isOk: code === 0, stdout: stdout(), stderr: stderr() };
  });
}

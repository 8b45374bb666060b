import { spawn } from "node:child_process";
import { once } from "node:events";
import { basename } from "node:path";
import { cacheBriefly, mustSkip, withTemporaryFiles, type RunnerHost } from "@monoignore/adapter";
import { MonoignoreError, warnOnce } from "@monoignore/core";
import { skipsByItself } from "../csharpier-profile";
import { takesIgnorePath, type Csharpier } from "../locate";
import { capture, IGNORE_NOTHING, toCommand } from "../runner/csharpier-process";

export const MAX_REQUEST_BYTES = 32 * 1024 * 1024;

/**
 * Returns a function that tells whether an editor's request for an absolute path must be skipped.
 * The function throws if the ignore files cannot be read.
 */
export function createJudge(host: RunnerHost): (path: string) => boolean {
  // Each warning is printed only once. Some editors never read standard error, and a full pipe
  // would block this process.
  const onWarning = warnOnce((message) => host.notify(`warning: ${message}`));
  const open = cacheBriefly(() => host.open(undefined, { isHosted: true, onWarning }));

  return (path) => {
    if (path.includes("\0")) throw new MonoignoreError("a file name cannot hold a NUL");
    return mustSkip(open(host.cwd), path);
  };
}

export interface FormatOutput {
  readonly isOk: boolean;
  readonly stdout: string;
  readonly stderr: string;
}

/**
 * Whether `formatAnyway` is worth trying on a file that CSharpier skipped. It is not if this
 * CSharpier has no `--ignore-path`, or if the file's name looks generated.
 */
export function mayFormatAnyway({ version }: Csharpier, path: string): boolean {
  return takesIgnorePath(version) && !skipsByItself(basename(path));
}

/**
 * Formats a kept file that CSharpier's own ignore files would skip. This needs a separate
 * `csharpier format` process, because `server` and `pipe-files` do not accept `--ignore-path`.
 */
export function formatAnyway(
  csharpier: Csharpier,
  path: string,
  text: string | Buffer,
  signal?: AbortSignal,
): Promise<FormatOutput> {
  return withTemporaryFiles(async (make) => {
    // The log level is raised because CSharpier prints warnings on standard output, where they
    // would end up in the formatted code.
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

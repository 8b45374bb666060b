import type { ChildProcess } from "node:child_process";
import {
  splitIntoBatches,
  withChildren,
  withTemporaryFiles,
  type ChildOptions,
  type Command,
  type MakeTemporary,
} from "@monoignore/adapter";
import { takesIgnorePath, type Csharpier } from "../locate";

/**
 * Ignore rules that make CSharpier skip nothing, not even `bin`, `obj` and `node_modules`, which it
 * adds to every ignore file.
 */
export const IGNORE_NOTHING = ["!*"];

interface Call {
  /** The subcommand, with any directives before it. */
  readonly start: readonly string[];
  /**
   * The lines of a temporary ignore file, which CSharpier is told to use instead of the files that
   * it would find.
   */
  readonly rules: readonly string[];
  readonly paths: readonly string[];
  readonly flags: readonly string[];
}

export interface CsharpierSession {
  call(call: Call, options?: ChildOptions): Promise<number>;
  readonly makeTemporary: MakeTemporary;
}

/**
 * The signal that interrupts CSharpier. A local tool runs under `dotnet`, which forwards SIGTERM
 * but not SIGINT.
 */
export const interruptSignalOf = ({ isLocalTool }: Csharpier) =>
  isLocalTool ? "SIGTERM" : "SIGINT";

/**
 * Runs `work` with a way to start CSharpier. The temporary files are removed afterwards, also after
 * Ctrl-C.
 */
export function withRun(csharpier: Csharpier, work: (run: CsharpierSession) => Promise<number>) {
  return withChildren(
    (startChild) =>
      withTemporaryFiles((makeTemporary) =>
        work({
          makeTemporary,
          call: (call, options) => startChild(toCommand(csharpier, call, makeTemporary), options),
        }),
      ),
    interruptSignalOf(csharpier),
  );
}

export function toCommand(
  { command, version }: Csharpier,
  { start, rules, paths, flags }: Call,
  make: MakeTemporary,
): Command {
  const ownRules = takesIgnorePath(version)
    ? ["--ignore-path", make("ignore", `${rules.join("\n")}\n`)]
    : [];
  const front: Command = [...command, ...start, ...ownRules];
  const fits = splitIntoBatches([...front, ...flags], paths).length <= 1;
  // The options go after the paths, so that an option cannot take a path as its value.
  return [...front, ...(fits ? paths : throughResponseFile(paths, make)), ...flags];
}

/**
 * Writes the paths to a response file, and returns the arguments that refer to it. A list too long
 * for a command line then still needs only one CSharpier process.
 */
function throughResponseFile(paths: readonly string[], make: MakeTemporary): string[] {
  // A response file cannot escape quotes or line breaks, so paths that contain them stay on the
  // command line.
  const isQuotable = (path: string) => /^[^"\r\n]+$/.test(path);
  const lines = paths.filter(isQuotable).map((path) => `"${path}"\n`);
  return [`@${make("paths.rsp", lines.join(""))}`, ...paths.filter((path) => !isQuotable(path))];
}

/**
 * Returns spawn options that collect a child process's output, and functions that read the output
 * after it has ended. If `feed` is given, it is called with the child's standard input.
 */
export function capture(feed?: (input: NonNullable<ChildProcess["stdin"]>) => void) {
  const [output, errors]: [Buffer[], Buffer[]] = [[], []];
  const options = {
    stdio: [feed ? "pipe" : "ignore", "pipe", "pipe"],
    onStart(child: ChildProcess) {
      child.stdout?.on("data", (chunk: Buffer) => output.push(chunk));
      child.stderr?.on("data", (chunk: Buffer) => errors.push(chunk));
      // A write error on the child's input is not handled. It means that the child ended early, and
      // its exit code reports that.
      if (child.stdin) feed?.(child.stdin.on("error", () => {}));
    },
  } satisfies ChildOptions;
  return {
    options,
    stdout: () => Buffer.concat(output).toString(),
    stderr: () => Buffer.concat(errors).toString(),
  };
}

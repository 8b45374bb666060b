import {
  splitIntoBatches,
  withChildren,
  withTemporaryFiles,
  type ChildOptions,
  type Command,
  type MakeTemporary,
} from "@monoignore/adapter";
import type { Csharpier } from "../locate";
import { takesIgnorePath } from "../versions";

/** Undoes the `bin`, `obj` and `node_modules` that CSharpier adds to every ignore file. */
export const IGNORE_NOTHING = ["!*"];

export interface Call {
  /** The subcommand, with any directives before it. */
  readonly start: readonly string[];
  /** The ignore file to use in place of those that CSharpier would find. */
  readonly rules: readonly string[];
  readonly paths: readonly string[];
  readonly flags: readonly string[];
}

export interface Run {
  call(call: Call, options?: ChildOptions): Promise<number>;
  readonly makeTemporary: MakeTemporary;
}

/**
 * The signal that interrupts CSharpier. A local tool runs under `dotnet`, which forwards SIGTERM
 * but not SIGINT.
 */
export const interruptSignalOf = ({ isLocalTool }: Csharpier) =>
  isLocalTool ? "SIGTERM" : "SIGINT";

/** Lets `work` start CSharpier, and clears the temporary files away even after a signal. */
export function withRun(csharpier: Csharpier, work: (run: Run) => Promise<number>) {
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
  // Flags come last, so that none takes a path for its value.
  return [...front, ...(fits ? paths : throughResponseFile(paths, make)), ...flags];
}

/** One process and one summary for any number of paths. */
function throughResponseFile(paths: readonly string[], make: MakeTemporary): string[] {
  // A response file has no escapes.
  const isQuotable = (path: string) => /^[^"\r\n]+$/.test(path);
  const lines = paths.filter(isQuotable).map((path) => `"${path}"\n`);
  return [`@${make("paths.rsp", lines.join(""))}`, ...paths.filter((path) => !isQuotable(path))];
}

import { isatty } from "node:tty";
import { withChildren, type Runner } from "@monoignore/adapter";
import { lstat, MonoignoreError } from "@monoignore/core";
import { locateCsharpier, type Csharpier } from "../locate";
import { isUnknown } from "../versions";
import { parseArguments, type Arguments } from "./csharpier-arguments";
import { runOnInput } from "./format-input";
import { runOnPaths } from "./paths";
import { interruptSignalOf } from "./csharpier-process";

const ASKS_FOR_TEXT = /^(|--version|-h|-\?|([\w-]+ )?--help)$/;

export const runner: Runner = async (args, host) => {
  const csharpier = locateCsharpier(host.cwd);
  const parsed = parseArguments(args);
  if (host.isAboutChanges && !("passOn" in parsed) && lacksPath(parsed)) parsed.paths.push(".");
  if (isUnknown(csharpier.version)) requireUnderstood(csharpier, parsed);
  const passOn = (list: readonly string[]) =>
    withChildren(
      (startChild) => startChild([...csharpier.command, ...list]),
      interruptSignalOf(csharpier),
    );

  if ("passOn" in parsed) return passOn(parsed.passOn);
  if (parsed.subcommand === "server")
    return (await import("../server/serve")).serveHttp(csharpier, parsed, host);
  if (parsed.subcommand === "pipe-files" && !isatty(0))
    return (await import("../server/pipe-files")).servePipe(csharpier, parsed, host);
  if (parsed.paths.length > 0) return runOnPaths(csharpier, parsed, host);
  // With neither a path nor input, CSharpier says what it needs.
  return isatty(0) ? passOn(parsed.start) : runOnInput(csharpier, parsed, host);
};

function lacksPath({ subcommand, paths, values }: Arguments): boolean {
  return (
    ["format", "check"].includes(subcommand) && paths.length === 0 && !values.has("--stdin-path")
  );
}

/** In a later CSharpier, a new command, option or default might reach files that we never saw. */
function requireUnderstood(
  { version }: Csharpier,
  parsed: Arguments | { passOn: readonly string[] },
) {
  const strange =
    "passOn" in parsed ? findStrangeCommand(parsed.passOn) : findStrangeOption(parsed);
  if (strange === undefined) return;
  throw new MonoignoreError(
    `csharpier ${version} is newer than monoignore knows, so ${strange} might write to protected files. Update monoignore, or use CSharpier 1.4`,
  );
}

function findStrangeCommand(args: readonly string[]): string | undefined {
  const line = args.join(" ");
  return ASKS_FOR_TEXT.test(line) ? undefined : line;
}

function findStrangeOption({ subcommand, paths, values }: Arguments): string | undefined {
  if (subcommand === "format" && paths.length === 0 && !values.has("--stdin-path"))
    return "format with no path";
  return paths.find((path) => path.startsWith("-") && !lstat(path));
}

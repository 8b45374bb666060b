import { isatty } from "node:tty";
import { withChildren, type Runner } from "@monoignore/adapter";
import { lstat, MonoignoreError } from "@monoignore/core";
import { isNewerThanKnown, locateCsharpier, type Csharpier } from "../locate";
import { parseArguments, type Arguments } from "./csharpier-arguments";
import { interruptSignalOf } from "./csharpier-process";
import { runOnInput } from "./format-input";
import { runOnPaths } from "./format-paths";

const ASKS_FOR_TEXT = /^(|--version|-h|-\?|([\w-]+ )?--help)$/;

export const runner: Runner = async (args, host) => {
  const csharpier = locateCsharpier(host.cwd);
  const parsed = parseArguments(args);
  if (host.isAboutChanges && !("passOn" in parsed) && lacksPath(parsed)) parsed.paths.push(".");
  if (isNewerThanKnown(csharpier.version)) requireUnderstood(csharpier, parsed);
  const passOn = (list: readonly string[]) =>
    withChildren(
      (startChild) => startChild([...csharpier.command, ...list]),
      interruptSignalOf(csharpier),
    );

  if ("passOn" in parsed) return passOn(parsed.passOn);
  if (parsed.subcommand === "server")
    return (await import("../server/http-server")).serveHttp(csharpier, parsed, host);
  if (parsed.subcommand === "pipe-files" && !isatty(0))
    return (await import("../server/pipe-files")).servePipe(csharpier, parsed, host);
  if (parsed.paths.length > 0) return runOnPaths(csharpier, parsed, host);
  // If there is no path and no piped input, CSharpier is run without options so that it prints its
  // own usage error.
  return isatty(0) ? passOn(parsed.start) : runOnInput(csharpier, parsed, host);
};

function lacksPath({ subcommand, paths, values }: Arguments): boolean {
  return (
    ["format", "check"].includes(subcommand) && paths.length === 0 && !values.has("--stdin-path")
  );
}

/**
 * Stops the run if a CSharpier newer than monoignore knows is given an unfamiliar command or
 * option, since that might format ignored files.
 */
function requireUnderstood(
  { version }: Csharpier,
  parsed: Arguments | { passOn: readonly string[] },
) {
  const strange =
    "passOn" in parsed ? findStrangeCommand(parsed.passOn) : findStrangeOption(parsed);
  if (strange === undefined) return;
  throw new MonoignoreError(
    `csharpier ${version} is newer than monoignore knows, so ${strange} might write to ignored files. Update monoignore, or use CSharpier 1.4`,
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

import { isatty } from "node:tty";
import { withChildren, type Runner } from "@monoignore/adapter";
import { MonoignoreError } from "@monoignore/core";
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
  if (isNewerThanKnown(csharpier.version)) requireKnownCommand(csharpier, parsed);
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
 * Stops the run if a CSharpier newer than monoignore knows could choose its own files, as it might
 * under a new command, or under `format` with no path.
 */
function requireKnownCommand({ version }: Csharpier, parsed: ReturnType<typeof parseArguments>) {
  const line = "passOn" in parsed ? parsed.passOn.join(" ") : "format with no path";
  if (
    "passOn" in parsed
      ? ASKS_FOR_TEXT.test(line)
      : !lacksPath(parsed) || parsed.subcommand === "check"
  )
    return;
  throw new MonoignoreError(
    `csharpier ${version} is newer than monoignore knows, so ${line} might write to ignored files. Update monoignore, or use CSharpier 1.4`,
  );
}

import { finished } from "node:stream/promises";
import { stripVTControlCharacters } from "node:util";
import { describeIgnoredInput, exitCodeFor, SIGNALS, type RunnerHost } from "@monoignore/adapter";
import { platform } from "@monoignore/core";
import type { Csharpier } from "../locate";
import type { Arguments } from "./csharpier-arguments";
import { capture, IGNORE_NOTHING, withRun } from "./csharpier-process";
import { readUserIgnoreFile } from "./user-ignore";

// https://github.com/belav/csharpier/blob/1.3.0/Src/CSharpier.Cli/CommandLineFormatter.cs
const PREAMBLE =
  /^((Warning )?The configuration file at .* was empty\.|(Formatting|Checking) - .*)\r?\n/;

/**
 * Formats standard input with CSharpier. If the input is ignored or cannot be formatted, it is
 * printed unchanged, because an editor replaces its buffer with the output.
 */
export async function runOnInput(csharpier: Csharpier, parsed: Arguments, host: RunnerHost) {
  const { start, flags, values } = parsed;
  const path = values.get("--stdin-path");
  const whyIgnored = path && describeIgnored(path, values.get("--ignore-path"), host);
  if (whyIgnored) {
    host.echoInput();
    host.notify(whyIgnored);
    return 0;
  }

  return withRun(csharpier, async (run) => {
    const input = host.input();
    const chunks: Buffer[] = [];
    const { options, stdout, stderr } = capture((pipe) =>
      input.on("data", (chunk: Buffer) => chunks.push(chunk)).pipe(pipe),
    );
    const status = await run.call({ start, rules: IGNORE_NOTHING, paths: [], flags }, options);
    host.printError(stderr());

    if (SIGNALS.map(exitCodeFor).includes(status)) {
      input.destroy();
    } else if (status === 0 && holdsCode(stdout(), path ?? process.cwd())) {
      host.print(stdout());
    } else {
      await finished(input.unpipe().resume(), { writable: false });
      host.printError(stdout());
      host.print(Buffer.concat(chunks));
      if (chunks.length > 0)
        host.notify(`CSharpier did not format ${path ?? "the input"}, so it comes back unchanged`);
    }
    return status;
  });
}

/**
 * Whether CSharpier's standard output is formatted code. It may instead be empty, for a skipped
 * file, or hold only a warning.
 */
function holdsCode(stdout: string, path: string): boolean {
  let rest = stripVTControlCharacters(stdout);
  while (PREAMBLE.test(rest)) rest = rest.replace(PREAMBLE, "");
  const starts = [`Warning ${path} - `, `${path}: error: `];
  return rest !== "" && !starts.some((start) => rest.startsWith(start));
}

function describeIgnored(path: string, ignorePath: string | undefined, host: RunnerHost) {
  const invocation = host.open();
  const isListed = readUserIgnoreFile(invocation, ignorePath);
  return isListed(platform.dirname(path), { path, type: "file" })
    ? `nothing to do: ${path} is ignored by ${ignorePath}`
    : describeIgnoredInput({ host, invocation }, path);
}

import type { Readable } from "node:stream";
import { isatty } from "node:tty";
import { stripVTControlCharacters } from "node:util";
import type { ChildOptions, RunnerHost } from "@monoignore/adapter";
import { platform } from "@monoignore/core";

const UNSUPPORTED = /^(?:Warning )?(.*?)(?: -|: error:) Is an unsupported file type\.\r?\n$/s;
const COLOURS: Record<string, number> = { "Error ": 31, "Warning ": 33 };

/**
 * Which types it handles is CSharpier's decision. It warns of any other file that is named to it,
 * but not of one in a folder, so that warning is taken out for the files that only we named.
 */
export function relayOutput(
  unnamed: readonly string[],
  host: RunnerHost,
  isLog: boolean,
): ChildOptions {
  const hidden = new Map<string, number>();
  for (const key of unnamed.map(keyOf)) hidden.set(key, (hidden.get(key) ?? 0) + 1);
  const isHidden = (line: string) => {
    const path = UNSUPPORTED.exec(stripVTControlCharacters(line))?.[1];
    const left = path === undefined ? 0 : (hidden.get(keyOf(path)) ?? 0);
    if (left > 0) hidden.set(keyOf(path!), left - 1);
    return left > 0;
  };

  // Behind a pipe CSharpier prints no colours, so they are put back.
  const paints = isLog && isatty(1) && !process.env.NO_COLOR && process.env.TERM !== "dumb";
  const paint = (line: string) =>
    paints
      ? line.replace(/^(Error|Warning) /, (word) => `\x1b[${COLOURS[word]}m${word}\x1b[0m`)
      : line;
  return {
    stdio: ["ignore", "pipe", paints && isatty(2) ? "pipe" : "inherit"],
    onStart({ stdout, stderr }) {
      onLines(stdout, (lines) =>
        host.print(
          lines
            .filter((line) => !isHidden(line))
            .map(paint)
            .join(""),
        ),
      );
      onLines(stderr, (lines) => host.printError(lines.map(paint).join("")));
    },
  };
}

/** CSharpier puts `./` before most relative paths. */
function keyOf(path: string): string {
  return platform.toSlashes(stripVTControlCharacters(path)).replace(/^\.\//, "");
}

/** Whole lines, with their line ends. */
function onLines(stream: Readable | null, take: (lines: string[]) => void): void {
  let rest = "";
  stream?.setEncoding("utf8").on("data", (chunk: string) => {
    const lines = (rest + chunk).split(/(?<=\n)/);
    rest = lines.at(-1)!.endsWith("\n") ? "" : lines.pop()!;
    take(lines);
  });
  stream?.on("end", () => take([rest]));
}

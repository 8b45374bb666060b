import type { AddressInfo } from "node:net";
import { exitCodeFor, SIGNALS, type RunnerHost } from "@monoignore/adapter";
import { MonoignoreError, platform } from "@monoignore/core";
import type { Csharpier } from "../locate";
import type { Arguments } from "../runner/csharpier-arguments";
import { formatAnyway, mayFormatAnyway, type Printed } from "./editor-requests";
import { listen, toAnswer, type FormatRequest } from "./http";
import { createJudge } from "./judge";
import { startUpstream } from "./upstream";

/** `csharpier server`: CSharpier's protocol, in front of its own server. */
export async function serveHttp(csharpier: Csharpier, parsed: Arguments, host: RunnerHost) {
  const port = readPort(parsed);
  const isProtected = createJudge(host);
  const ending = new AbortController();
  const upstream = startUpstream([...csharpier.command, "server"]);
  const { signal } = ending;

  async function format({ fileName, fileContents }: FormatRequest): Promise<string> {
    // CSharpier is asked about the very path that was judged.
    const path = platform.resolve(host.cwd, fileName);
    if (isProtected(path)) return toAnswer("Ignored");
    const answer = await upstream.post(JSON.stringify({ fileName: path, fileContents }));
    const { status } = JSON.parse(answer) as { status?: string };
    if (status !== "Ignored" || !mayFormatAnyway(csharpier, path)) return answer;
    return answerFrom(await formatAnyway(csharpier, path, fileContents, signal), fileContents);
  }

  let received: NodeJS.Signals | undefined;
  const stop = (name: NodeJS.Signals) => {
    received = name;
    upstream.stop();
  };
  for (const name of SIGNALS) process.on(name, stop);
  const started = listen(port, format).then((server) => {
    signal.addEventListener("abort", () => server.close().closeAllConnections());
    // Visual Studio waits only two seconds for this line. Requests wait until CSharpier is up.
    host.print(`Started on ${(server.address() as AddressInfo).port}\n`);
  });

  try {
    const [{ code, stderr }] = await Promise.all([upstream.ended, started]);
    if (received) return exitCodeFor(received);
    host.printError(stderr);
    host.notify(`CSharpier's server ended with exit code ${code}`);
    return code || 1;
  } finally {
    upstream.stop();
    await started.catch(() => {});
    ending.abort();
    for (const name of SIGNALS) process.off(name, stop);
  }
}

function readPort({ flags, paths, values }: Arguments): number {
  const typed = values.get("--server-port");
  const isAlone = typed === undefined ? flags.length === 0 : values.size === 1 && flags.length <= 2;
  if (paths.length > 0 || !isAlone || !/^\d+$/.test(typed ?? "0") || Number(typed) > 65535)
    throw new MonoignoreError(
      "csharpier server takes only --server-port, with a number up to 65535",
    );
  return Number(typed ?? 0);
}

function answerFrom({ isOk, stdout, stderr }: Printed, text: string): string {
  if (!isOk) return toAnswer("Failed", (stderr || stdout).trim());
  return stdout === "" && text !== "" ? toAnswer("UnsupportedFile") : toAnswer("Formatted", stdout);
}

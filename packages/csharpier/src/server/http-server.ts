import { once } from "node:events";
import { createServer, type IncomingMessage, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { exitCodeFor, SIGNALS, type RunnerHost } from "@monoignore/adapter";
import { attempt, causeOf, decodeText, MonoignoreError, platform } from "@monoignore/core";
import type { Csharpier } from "../locate";
import type { Arguments } from "../runner/csharpier-arguments";
import {
  createJudge,
  formatAnyway,
  MAX_REQUEST_BYTES,
  mayFormatAnyway,
  type FormatOutput,
} from "./editor-requests";
import { LOOPBACK, startUpstream } from "./upstream";

/**
 * Implements `monoignore csharpier server`. It answers requests for ignored files itself, and
 * forwards the others to CSharpier's real server:
 * https://github.com/belav/csharpier/blob/1.3.0/Src/CSharpier.Cli/Server/CSharpierServiceImplementation.cs
 */
export async function serveHttp(csharpier: Csharpier, parsed: Arguments, host: RunnerHost) {
  const port = readPort(parsed);
  const isProtected = createJudge(host);
  const ending = new AbortController();
  const upstream = startUpstream([...csharpier.command, "server"]);
  const { signal } = ending;

  async function format(fileName: string, fileContents: string): Promise<string> {
    // The path is made absolute once, so that CSharpier gets exactly the path that was checked
    // against the ignore rules.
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
    // This line is printed before CSharpier has started, because Visual Studio waits only two
    // seconds for it. Early requests wait until CSharpier is ready.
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

function answerFrom({ isOk, stdout, stderr }: FormatOutput, text: string): string {
  if (!isOk) return toAnswer("Failed", (stderr || stdout).trim());
  return stdout === "" && text !== "" ? toAnswer("UnsupportedFile") : toAnswer("Formatted", stdout);
}

type Format = (fileName: string, fileContents: string) => Promise<string>;

type Status = "Formatted" | "Ignored" | "Failed" | "UnsupportedFile";

/**
 * Builds a JSON response in the format of CSharpier's server. `text` is the formatted code, or the
 * error message.
 */
function toAnswer(status: Status, text?: string): string {
  const formattedFile = status === "Formatted" ? text : null;
  return JSON.stringify({ formattedFile, status, errorMessage: status === "Failed" ? text : null });
}

/**
 * Starts an HTTP server on the loopback address. `format` produces the response body for each
 * request, and an error that it throws is answered with the status `Failed`.
 */
async function listen(port: number, format: Format): Promise<Server> {
  const server = createServer((request, response) => {
    const answered = respond(request, format).catch((error) => refuse(200, causeOf(error)));
    void answered.then(([code, body]) => {
      response.statusCode = code;
      response.setHeader("content-type", "application/json").end(body);
    });
  });
  // Idle connections are never closed, because an editor that reuses a closed connection may fail
  // to format on save.
  server.keepAliveTimeout = 0;

  try {
    await once(server.listen(port, LOOPBACK), "listening");
    return server;
  } catch (error) {
    throw new MonoignoreError(`cannot listen on port ${port}: ${causeOf(error)}`);
  }
}

type Reply = [code: number, body: string];

const refuse = (code: number, reason: string): Reply => [
  code,
  toAnswer("Failed", `monoignore: ${reason}`),
];

async function respond(request: IncomingMessage, format: Format): Promise<Reply> {
  // Other host names are refused, because a web page could otherwise reach this server through a
  // domain that resolves to the loopback address.
  if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/i.test(request.headers.host ?? ""))
    return refuse(403, "only 127.0.0.1 and localhost are served");
  if (request.method !== "POST" || request.url?.split("?")[0] !== "/format")
    return refuse(405, "only POST /format is served");

  // A large body is still read to the end, so that the client receives the error.
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request as AsyncIterable<Buffer>)
    if ((size += chunk.length) <= MAX_REQUEST_BYTES) chunks.push(chunk);
  if (size > MAX_REQUEST_BYTES) return refuse(413, "the request is larger than 32 MiB");

  const { text } = decodeText(Buffer.concat(chunks));
  const data = attempt("SyntaxError", () => JSON.parse(text) as Record<string, unknown> | null);
  const { fileName, fileContents } = data ?? {};
  if (!fileName || typeof fileName !== "string" || typeof fileContents !== "string")
    return refuse(400, "expected JSON with fileName and fileContents");
  return [200, await format(fileName, fileContents)];
}

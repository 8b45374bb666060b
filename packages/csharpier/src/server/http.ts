import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { causeOf, isRecord, MonoignoreError } from "@monoignore/core";
import { LOOPBACK } from "./poster";

const MAX_REQUEST_BYTES = 32 * 1024 * 1024;

export interface FormatRequest {
  readonly fileName: string;
  readonly fileContents: string;
}

type Status = "Formatted" | "Ignored" | "Failed" | "UnsupportedFile";

/** The body of an answer, as CSharpier writes it. */
export function toAnswer(status: Status, text?: string): string {
  const formattedFile = status === "Formatted" ? text : null;
  return JSON.stringify({ formattedFile, status, errorMessage: status === "Failed" ? text : null });
}

/** Listens on loopback. `format` gives the body of the answer; what it throws becomes `Failed`. */
export async function listen(
  port: number,
  format: (request: FormatRequest) => Promise<string>,
): Promise<Server> {
  const server = createServer((request, response) => {
    // A web page can reach loopback under a name of its own.
    if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/i.test(request.headers.host ?? ""))
      return refuse(response, 403, "only 127.0.0.1 and localhost are served");
    if (request.method !== "POST" || request.url?.split("?")[0] !== "/format")
      return refuse(response, 405, "only POST /format is served");

    readBody(request, (body) => {
      if (body === undefined) return refuse(response, 413, "the request is larger than 32 MiB");
      const parsed = parseRequest(body);
      if (!parsed) return refuse(response, 400, "expected JSON with fileName and fileContents");
      format(parsed).then(
        (answer) => send(response, 200, answer),
        (error) => refuse(response, 200, causeOf(error)),
      );
    });
  });
  // An editor that finds its idle connection closed may lose a save.
  server.keepAliveTimeout = 0;

  try {
    await once(server.listen(port, LOOPBACK), "listening");
    return server;
  } catch (error) {
    throw new MonoignoreError(`cannot listen on port ${port}: ${causeOf(error)}`);
  }
}

/** An oversized body is read to its end and dropped, so that the client gets to hear the answer. */
function readBody(request: IncomingMessage, take: (body: string | undefined) => void): void {
  const chunks: Buffer[] = [];
  let size = 0;
  request.on("data", (chunk: Buffer) => {
    size += chunk.length;
    if (size <= MAX_REQUEST_BYTES) chunks.push(chunk);
  });
  request.on("end", () =>
    take(size > MAX_REQUEST_BYTES ? undefined : Buffer.concat(chunks).toString()),
  );
}

function parseRequest(body: string): FormatRequest | undefined {
  try {
    const data: unknown = JSON.parse(body.replace(/^\ufeff/, ""));
    const { fileName, fileContents } = isRecord(data) ? data : ({} as Record<string, unknown>);
    const isComplete = typeof fileName === "string" && fileName && typeof fileContents === "string";
    return isComplete ? { fileName, fileContents } : undefined;
  } catch {
    return undefined;
  }
}

function refuse(response: ServerResponse, code: number, reason: string): void {
  send(response, code, toAnswer("Failed", `monoignore: ${reason}`));
}

function send(response: ServerResponse, code: number, body: string): void {
  response.statusCode = code;
  response.setHeader("content-type", "application/json").end(body);
}

import { connect, type Socket } from "node:net";
import { MonoignoreError } from "@monoignore/core";

export const LOOPBACK = "127.0.0.1";

/**
 * Posts to CSharpier's `/format` and gives the body of the answer. It uses a plain socket:
 * CSharpier formats a file in a few milliseconds, and Node's HTTP client would add much to that.
 * Parsing is simple, since every answer states its length.
 */
export function createPoster(port: number): (body: string) => Promise<string> {
  const idle = new Set<Socket>();
  const head = `POST /format HTTP/1.1\r\nHost: ${LOOPBACK}:${port}\r\nContent-Type: application/json; charset=utf-8\r\n`;

  function open(): Socket {
    const socket = connect({ host: LOOPBACK, port, noDelay: true });
    // Every error is followed by "close".
    return socket.on("error", () => {}).on("close", () => idle.delete(socket));
  }

  return async function post(body) {
    const [reused] = idle;
    const socket = reused ?? open();
    idle.delete(socket);
    socket.write(`${head}Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
    const answer = await readAnswer(socket);
    if (answer !== undefined) {
      idle.add(socket);
      return answer;
    }
    socket.destroy();
    // The server closes a connection after some time or use, maybe just as we take it up again.
    if (reused) return post(body);
    throw new MonoignoreError("CSharpier's server gave no answer");
  };
}

/** Undefined if the connection closes first, or the answer states no length. */
function readAnswer(socket: Socket): Promise<string | undefined> {
  return new Promise((resolve) => {
    const chunks: Buffer[] = [];
    let [size, start, end] = [0, 0, Infinity];

    const finish = (answer?: string) => {
      socket.off("data", take).off("close", giveUp);
      resolve(answer);
    };
    const giveUp = () => finish();
    const take = (chunk: Buffer) => {
      chunks.push(chunk);
      size += chunk.length;
      if (end === Infinity) {
        const received = Buffer.concat(chunks);
        start = received.indexOf("\r\n\r\n") + 4;
        if (start < 4) return;
        const length = /^content-length: *(\d+)/im.exec(received.toString("latin1", 0, start));
        if (!length) return giveUp();
        end = start + Number(length[1]);
      }
      if (size >= end) finish(Buffer.concat(chunks).toString("utf8", start, end));
    };
    socket.on("data", take).on("close", giveUp);
  });
}

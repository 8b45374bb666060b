import { spawn, type ChildProcess } from "node:child_process";
import { Agent, request } from "node:http";
import { createInterface } from "node:readline";
import { exitCodeFor, type Command } from "@monoignore/adapter";
import { causeOf, MonoignoreError } from "@monoignore/core";

export const LOOPBACK = "127.0.0.1";

const HAS_PROCESS_GROUPS = process.platform !== "win32";

/** CSharpier's own server, on a port that only we are told. */
export interface Upstream {
  /** Posts to `/format`, once the server is up, and gives the body of its answer. */
  post(body: string): Promise<string>;
  /** Its exit code and its last words. */
  readonly ended: Promise<{ code: number; stderr: string }>;
  stop(): void;
}

export function startUpstream([file, ...args]: Command): Upstream {
  const child = spawn(file, args, {
    stdio: ["ignore", "pipe", "pipe"],
    detached: HAS_PROCESS_GROUPS,
    windowsHide: true,
  });
  const stop = tieToThisProcess(child);

  let stderr = "";
  child.stderr.setEncoding("utf8").on("data", (text) => (stderr = (stderr + text).slice(-8000)));
  // Behind `dotnet`, the tool itself may be left, and would hold the pipes open.
  child.on("exit", stop);
  const ended = new Promise<{ code: number; stderr: string }>((resolve, reject) => {
    child.on("close", (code, signal) => resolve({ code: code ?? exitCodeFor(signal!), stderr }));
    child.on("error", (error) =>
      reject(new MonoignoreError(`cannot run ${file}: ${causeOf(error)}`)),
    );
  });
  const port = new Promise<number>((resolve) =>
    createInterface({ input: child.stdout }).on("line", (line) => {
      const digits = /^Started on (\d+)/.exec(line)?.[1];
      if (digits) resolve(Number(digits));
    }),
  );

  const agent = new Agent({ keepAlive: true });
  return { ended, stop, post: async (body) => post(agent, await port, body) };
}

/**
 * CSharpier's server ignores SIGINT and the end of its input, and editors end ours with SIGKILL.
 * So a shell waits for our end of a pipe to close, however that comes about, and kills the server.
 * On Windows, Node's children end with it.
 */
function tieToThisProcess(child: ChildProcess): () => void {
  if (!HAS_PROCESS_GROUPS || child.pid === undefined) return () => child.kill();
  const keeper = spawn("/bin/sh", ["-c", `read -r _; kill -9 -${child.pid}`], {
    stdio: ["pipe", "ignore", "ignore"],
    detached: true,
  });
  keeper.on("error", () => {});
  return () => {
    try {
      process.kill(-child.pid!, "SIGKILL");
    } catch {
      // It has ended already.
    }
    keeper.kill("SIGKILL");
  };
}

function post(agent: Agent, port: number, body: string): Promise<string> {
  return new Promise((resolve, reject) => {
    const headers = { "content-type": "application/json; charset=utf-8" };
    const sent = request({ agent, host: LOOPBACK, port, method: "POST", path: "/format", headers });
    sent.on("response", (response) => {
      let text = "";
      response.setEncoding("utf8").on("data", (chunk: string) => (text += chunk));
      response.on("end", () => resolve(text)).on("error", reject);
    });
    // The server may have closed an idle connection just as we took it up again.
    sent.on("error", (error) =>
      sent.reusedSocket ? resolve(post(agent, port, body)) : reject(error),
    );
    sent.end(body);
  });
}

import { spawn, type ChildProcess } from "node:child_process";
import { Agent, request } from "node:http";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { exitCodeFor, type Command } from "@monoignore/adapter";
import { attempt, causeOf, MonoignoreError } from "@monoignore/core";

const HAS_PROCESS_GROUPS = process.platform !== "win32";

/**
 * Environment variables that turn off two .NET defaults which slow down an editor's requests. Idle
 * threads would spin on the core that is needed to relay the answer, and profile-guided
 * optimisation pays off only after far more requests.
 */
const RUNTIME_SETTINGS = { DOTNET_ThreadPool_UnfairSemaphoreSpinLimit: "0", DOTNET_TieredPGO: "0" };

/**
 * Starts the real CSharpier server. Editors do not know its port, and reach it only through
 * monoignore. `post` waits for it to start, and `ended` gives the last part of its standard error.
 */
export function startUpstream([file, ...args]: Command) {
  const child = spawn(file, args, {
    stdio: ["ignore", "pipe", "pipe"],
    env: { ...RUNTIME_SETTINGS, ...process.env },
    detached: HAS_PROCESS_GROUPS,
    windowsHide: true,
  });
  const stop = tieToThisProcess(child);

  let stderr = "";
  child.stderr.setEncoding("utf8").on("data", (text) => (stderr = (stderr + text).slice(-8000)));
  // When `dotnet` exits, the tool that it started may still be running and holding the pipes open,
  // so the whole process group is stopped.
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

  const poster = port.then(createPoster);
  return { ended, stop, post: async (body: string) => (await poster)(body) };
}

/**
 * Makes sure that CSharpier's server ends when this process does, and returns a function that stops
 * it. Editors may end this process with SIGKILL, so a small shell waits for a pipe from this
 * process to close, and then kills the server. On Windows, Node ends its children by itself.
 */
function tieToThisProcess(child: ChildProcess): () => void {
  if (!HAS_PROCESS_GROUPS || child.pid === undefined) return () => child.kill();
  const keeper = spawn("/bin/sh", ["-c", `read -r _; kill -9 -${child.pid}`], {
    stdio: ["pipe", "ignore", "ignore"],
    detached: true,
  });
  keeper.on("error", () => {});
  return () => {
    // Killing fails if the server has already ended, and there is then nothing to stop.
    attempt("SystemError", () => process.kill(-child.pid!, "SIGKILL"));
    keeper.kill("SIGKILL");
  };
}

export const LOOPBACK = "127.0.0.1";

/** Returns a function that posts to CSharpier's `/format` and resolves to the answer's body. */
function createPoster(port: number): (body: string) => Promise<string> {
  const agent = new Agent({ keepAlive: true });
  const headers = { "content-type": "application/json; charset=utf-8" };
  const options = { agent, host: LOOPBACK, port, method: "POST", path: "/format", headers };
  const post = (body: string): Promise<string> =>
    new Promise((resolve, reject) => {
      const sent = request(options, (response) => resolve(text(response)));
      // The server closes a connection after some time or use, maybe just as it is used again.
      sent.on("error", () =>
        sent.reusedSocket
          ? resolve(post(body))
          : reject(new MonoignoreError("CSharpier's server gave no answer")),
      );
      sent.end(body);
    });
  return post;
}

import { spawn, type ChildProcess } from "node:child_process";
import { createInterface } from "node:readline";
import { exitCodeFor, type Command } from "@monoignore/adapter";
import { causeOf, MonoignoreError } from "@monoignore/core";
import { createPoster } from "./poster";

const HAS_PROCESS_GROUPS = process.platform !== "win32";

/**
 * Two defaults of .NET slow an editor's requests down. Idle threads spin on the core that we need
 * to relay the answer, and profile-guided optimisation pays off only after many more requests.
 */
const RUNTIME_SETTINGS = { DOTNET_ThreadPool_UnfairSemaphoreSpinLimit: "0", DOTNET_TieredPGO: "0" };

/** CSharpier's own server, on a port that only we are told. */
export interface Upstream {
  /** Posts to `/format`, once the server is up, and gives the body of its answer. */
  post(body: string): Promise<string>;
  /** Its exit code, and the end of what it printed on standard error. */
  readonly ended: Promise<{ code: number; stderr: string }>;
  stop(): void;
}

export function startUpstream([file, ...args]: Command): Upstream {
  const child = spawn(file, args, {
    stdio: ["ignore", "pipe", "pipe"],
    env: { ...RUNTIME_SETTINGS, ...process.env },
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

  const poster = port.then(createPoster);
  return { ended, stop, post: async (body) => (await poster)(body) };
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

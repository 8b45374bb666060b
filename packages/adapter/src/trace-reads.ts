// What a config depends on is learned by watching it load. That needs no knowledge of its format,
// or of the places in which the formatter looks for it.

import childProcess from "node:child_process";
import fs from "node:fs";
import Module from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { MessageChannel, receiveMessageOnPort } from "node:worker_threads";
import { isRecord, platform } from "@monoignore/core";

export interface Reads {
  /** These absolute paths were read or looked for. A folder that was listed has a final slash. */
  readonly paths: string[];
  /** This is true if files may have been read out of sight, as by another process or thread. */
  readonly isIncomplete: boolean;
}

const READS_PATH =
  /^(access|createReadStream|exists|l?stat|open|readFile|readlink|realpath)(Sync)?$/;
const LISTS_FOLDER = /^(open|read)dir(Sync)?$/;
const READS_UNSEEN = /^(exec|fork|glob|spawn)/;

let current: { paths: Set<string>; isIncomplete: boolean } | undefined;

function record(path: unknown, ending = ""): void {
  const text = path instanceof URL || Buffer.isBuffer(path) ? String(path) : path;
  if (!current || typeof text !== "string") return;
  const given = platform.toSlashes(text.startsWith("file:") ? fileURLToPath(text) : text);
  // Yarn's Plug'n'Play loads a workspace package with peer dependencies from a virtual path.
  const real = given.replace(/__virtual__\/[^/]+\/(\d+)\//, (_, depth) =>
    "../".repeat(Number(depth)),
  );
  current.paths.add(platform.resolve(real) + ending);
}

function markIncomplete(): void {
  if (current) current.isIncomplete = true;
}

function watchCalls(module: object, names: RegExp, onCall: (...args: unknown[]) => void): void {
  const functions = module as Record<string, () => unknown>;
  for (const name of Object.keys(functions).filter((name) => names.test(name))) {
    functions[name] = new Proxy(functions[name]!, {
      apply(target, self, args: unknown[]) {
        onCall(...args);
        return Reflect.apply(target, self, args) as unknown;
      },
    });
  }
}

/** This module hook reports each module that is imported. It runs in the thread of the loaders. */
const REPORT_IMPORTS = `data:text/javascript,
  let port;
  export const initialize = (given) => { port = given; };
  export const load = (url, context, next) => { port.postMessage(url); return next(url, context); };`;

/**
 * Calls `work`, and records the paths that this process reads meanwhile. It can be called once in a
 * process, and before the configs are loaded, because Node reads a module only once.
 */
export async function traceReads(work: () => Promise<void>): Promise<Reads> {
  for (const module of [fs, fs.promises, childProcess, childProcess.ChildProcess.prototype]) {
    watchCalls(module, READS_PATH, (path) => record(path));
    watchCalls(module, LISTS_FOLDER, (folder, options) =>
      isRecord(options) && options.recursive ? markIncomplete() : record(folder, "/"),
    );
    watchCalls(module, READS_UNSEEN, markIncomplete);
  }
  watchCalls(process, /^loadEnvFile$/, (path = ".env") => record(path));
  Module.syncBuiltinESMExports();
  const trace = (current = { paths: new Set<string>(), isIncomplete: false });

  // Node reads an imported module through `fs`, but does not promise to, and a loader such as Yarn's
  // reads it in another thread. A module hook sees it in any case, but slows every import down. So
  // the hook is only added if a trial import goes unseen.
  // https://github.com/nodejs/node/blob/main/lib/internal/modules/esm/load.js
  const sample = platform.resolve(__dirname, "../../schema.json");
  // Node rejects this import for its missing type, but only after it has read the file.
  await import(pathToFileURL(sample).href).catch(() => undefined);
  const { port1, port2 } = new MessageChannel();
  if (!trace.paths.has(sample))
    Module.register(REPORT_IMPORTS, { data: port2, transferList: [port2] });

  process.on("worker", markIncomplete);
  try {
    await work();
    for (let sent; (sent = receiveMessageOnPort(port1));) record(sent.message);
    return { ...trace, paths: [...trace.paths] };
  } finally {
    current = undefined;
  }
}

/** Calls `action`, and leaves what it reads out of the trace. */
export function untraced<T>(action: () => T): T {
  const paused = current;
  current = undefined;
  try {
    return action();
  } finally {
    current = paused;
  }
}

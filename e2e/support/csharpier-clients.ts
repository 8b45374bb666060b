import { once } from "node:events";
import http from "node:http";
import { CLI, exitOf, lineReader } from "./sandbox";

const running = [];
afterEach(() => Promise.all(running.splice(0).map((client) => client.stop())));

function start(box, args, { cwd, flags = [] }) {
  const child = box.start([CLI, ...flags, "csharpier", ...args], { cwd });
  const exited = exitOf(child);
  let stderr = "";
  child.stderr.on("data", (chunk) => (stderr += chunk));
  const client = {
    child,
    exited,
    stderr: () => stderr,
    stop: (signal = "SIGTERM") => (child.kill(signal), exited),
  };
  running.push(client);
  return client;
}

/** Starts `monoignore csharpier server` and talks to it as the editor extensions do. */
export async function startServer(box, { args = [], ...options } = {}) {
  const client = start(box, ["server", ...args], options);
  const firstLine = await lineReader(client.child.stdout)();
  const port = Number(/^Started on (\d+)$/.exec(firstLine)?.[1]);
  if (!port) throw new Error(`the server did not start: ${firstLine} ${client.stderr()}`);

  async function send(body, more = {}) {
    const where = { host: "127.0.0.1", port, method: "POST", path: "/format", agent: false };
    const [response] = await once(http.request({ ...where, ...more }).end(body), "response");
    const text = Buffer.concat(await response.toArray()).toString();
    return { code: response.statusCode, ...JSON.parse(text) };
  }
  const format = (fileName, fileContents) => send(JSON.stringify({ fileName, fileContents }));
  return { ...client, port, send, format };
}

/** The same for `pipe-files`. */
export function startPipe(box, options = {}) {
  const client = start(box, ["pipe-files"], options);
  let received = "";
  const stdout = client.child.stdout.setEncoding("utf8").on("data", (text) => (received += text));

  async function format(name, text) {
    client.child.stdin.write(`${name}\x03${text}\x03`);
    while (!received.endsWith("\x03")) await once(stdout, "data");
    const reply = received.slice(0, -1);
    received = "";
    return reply;
  }
  return { ...client, format, end: () => (client.child.stdin.end(), client.exited) };
}

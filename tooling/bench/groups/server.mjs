import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import { performance } from "node:perf_hooks";
import { env, ours, scratch } from "../jobs.mjs";
import { makeSolution } from "../trees.mjs";
import { restoreCsharpier } from "./csharpier.mjs";

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Resolves at the first line. */
async function start({ cwd, command: [file, ...args] }) {
  const child = spawn(file, args, { cwd, env, stdio: ["ignore", "pipe", "inherit"] });
  const closed = once(child, "close");
  const [line] = await Promise.race([once(child.stdout, "data"), closed]);
  const port = Number(/^Started on (\d+)/.exec(line)[1]);
  const agent = new http.Agent({ keepAlive: true });
  return {
    async format(body) {
      const where = { agent, host: "127.0.0.1", port, method: "POST", path: "/format" };
      const [response] = await once(http.request(where).end(body), "response");
      assert.equal(JSON.parse(Buffer.concat(await response.toArray())).status, "Formatted");
    },
    stop: () => (child.kill(), closed),
  };
}

/** `measure` gives the time of one side. The sides take turns. */
async function compare(label, rounds, measure) {
  const pairs = [];
  while (pairs.length < rounds) pairs.push([await measure(0), await measure(1)]);
  const ratio = median(pairs.map(([a, b]) => a / b)).toFixed(2);
  const times = [0, 1].map((side) => `${median(pairs.map((pair) => pair[side])).toFixed(1)} ms`);
  console.log(`| ${label} | CSharpier's own server | ${ratio} | ${times.join(" / ")} | |`);
}

export default async function () {
  if (!restoreCsharpier())
    return console.log("| `csharpier server` | skipped: needs the .NET SDK | | | |");
  const top = `${scratch}/served`;
  makeSolution(top, { methods: 20 });
  const jobs = [
    ours(top, "csharpier", "server"),
    { cwd: top, command: ["dotnet", "csharpier", "server"] },
  ];
  const fileName = `${top}/src/Project7/Area1/Class1.cs`;
  const body = JSON.stringify({ fileName, fileContents: fs.readFileSync(fileName, "utf8") });

  // Ours prints its line before CSharpier is up, so the first answer is timed too.
  for (const [label, after] of [
    ["first line", () => {}],
    ["first answer", (server) => server.format(body)],
  ]) {
    await compare(`\`csharpier server\`, time to the ${label}`, 7, async (side) => {
      let server;
      const time = await timed(async () => after((server = await start(jobs[side]))));
      await server.stop();
      return time;
    });
  }

  const servers = [await start(jobs[0]), await start(jobs[1])];
  try {
    await compare("`csharpier server`, a request of 102 lines", 201, (side) =>
      timed(() => servers[side].format(body)),
    );
  } finally {
    await Promise.all(servers.map((server) => server.stop()));
  }
}

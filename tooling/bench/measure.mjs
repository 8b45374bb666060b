import { spawnSync } from "node:child_process";
import fs from "node:fs";

const GNU_TIME = "/usr/bin/time";

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** A job is `{ command, cwd, input, before }`: `input` names a file, and `before` runs off the clock. */
export function createMeter(env, scratch) {
  function run({ command: [file, ...args], cwd, input, before }) {
    before?.();
    // Into a file, so that the speed at which this process reads a pipe does not count.
    const stdio = [
      input ? fs.openSync(input, "r") : "ignore",
      fs.openSync(`${scratch}/output`, "w"),
      "pipe",
    ];
    const start = process.hrtime.bigint();
    const { status, stderr, error } = spawnSync(file, args, { cwd, env, stdio, encoding: "utf8" });
    const milliseconds = Number(process.hrtime.bigint() - start) / 1e6;
    for (const descriptor of stdio) if (typeof descriptor === "number") fs.closeSync(descriptor);
    if (status !== 0) throw new Error(`${[file, ...args].join(" ")} failed: ${error ?? stderr}`);
    return { milliseconds, stderr };
  }

  function output(job) {
    run(job);
    return fs.readFileSync(`${scratch}/output`, "utf8");
  }

  function peakMemory(job) {
    if (process.platform !== "linux" || !fs.existsSync(GNU_TIME)) return "needs GNU time";
    const { stderr } = run({ ...job, command: [GNU_TIME, "-f", "%M", ...job.command] });
    return `${Math.round(Number(stderr.trim().split("\n").at(-1)) / 1024)} MB`;
  }

  /** Runs the two in turn, after one run each to warm the caches, and prints a row of the table. */
  function compare(label, against, ours, theirs, rounds) {
    const memory = [ours, theirs].map(peakMemory);
    const pairs = Array.from({ length: Number(process.env.ROUNDS ?? rounds) }, () =>
      [ours, theirs].map((job) => run(job).milliseconds),
    );
    const ratio = median(pairs.map(([a, b]) => a / b)).toFixed(2);
    const durations = [0, 1].map(
      (side) => `${Math.round(median(pairs.map((pair) => pair[side])))} ms`,
    );
    console.log(
      `| ${label} | ${against} | ${ratio} | ${durations.join(" / ")} | ${memory.join(" / ")} |`,
    );
  }

  return { output, compare };
}

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { compare, ours, output, repository, scratch } from "../jobs.mjs";
import { makeSolution, write } from "../trees.mjs";

export default function () {
  if (spawnSync("dotnet", ["tool", "restore"], { cwd: repository }).status !== 0) {
    return console.log("| `csharpier check .` | skipped: needs the .NET SDK | | | |");
  }
  write(`${scratch}/dotnet-tools.json`, fs.readFileSync(`${repository}/.config/dotnet-tools.json`));
  for (const methods of [20, 1]) {
    const top = `${scratch}/solution-${methods}`;
    makeSolution(top, { methods });
    const jobs = [
      ours(top, "csharpier", "check", "."),
      { cwd: top, command: ["dotnet", "csharpier", "check", "."] },
    ];
    for (const job of jobs) assert.match(output(job), /^Checked 2000 files/);
    compare(
      `\`csharpier check .\`, 2,000 files of ${methods * 5 + 2} lines`,
      "plain CSharpier",
      ...jobs,
      9,
    );
  }
}

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { compare, git, ours, output, repository, scratch } from "../jobs.mjs";
import { makeSolution, write } from "../trees.mjs";

/** Pins the repository's CSharpier for the scratch folder. False if there is no .NET SDK. */
export function restoreCsharpier() {
  write(`${scratch}/dotnet-tools.json`, fs.readFileSync(`${repository}/.config/dotnet-tools.json`));
  return spawnSync("dotnet", ["tool", "restore"], { cwd: repository }).status === 0;
}

function removeIgnoring(top) {
  const patterns = ["--exclude-per-directory=.csharpierignore", "-x", "obj/", "-x", ".*ignore"];
  const ignored = git(top, "ls-files", "-oi", ...patterns);
  for (const file of output(ignored).trimEnd().split("\n")) fs.rmSync(`${top}/${file}`);
}

export default function () {
  if (!restoreCsharpier())
    return console.log("| `csharpier check .` | skipped: needs the .NET SDK | | | |");
  for (const methods of [20, 1]) {
    const top = `${scratch}/solution-${methods}`;
    makeSolution(top, { methods });
    const jobs = [
      ours(top, "csharpier", "check", "."),
      { cwd: top, command: ["dotnet", "csharpier", "check", "."] },
    ];
    const measure = (more) => {
      for (const job of jobs) assert.match(output(job), /^Checked 2000 files/);
      const label = `\`csharpier check .\`, 2,000 files of ${methods * 5 + 2} lines${more}`;
      compare(label, "plain CSharpier", ...jobs, 9);
    };
    measure("");
    removeIgnoring(top);
    measure(", nothing ignored");
  }
}

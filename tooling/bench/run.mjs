// Usage: npm run bench [-- GROUP...]. Prints a Markdown table; see docs/performance.md.
import assert from "node:assert/strict";
import fs from "node:fs";
import os from "node:os";
import { git, output, repository, scratch } from "./jobs.mjs";
import { write } from "./trees.mjs";

const GROUPS = fs
  .readdirSync(`${repository}/tooling/bench/groups`)
  .map((file) => file.slice(0, -4));

try {
  fs.mkdirSync(`${scratch}/node_modules`);
  fs.symlinkSync(repository, `${scratch}/node_modules/monoignore`, "junction");
  for (const name of ["prettier", "eslint"]) {
    fs.symlinkSync(
      `${repository}/node_modules/${name}`,
      `${scratch}/node_modules/${name}`,
      "junction",
    );
  }
  // Most people have a global ignore file, and its rules cost more than those of a `.gitignore`.
  write(`${scratch}/.config/git/ignore`, ".DS_Store\n.idea/\n.vscode/\n*.swp\n*~\n");
  const chosen = process.argv.length > 2 ? process.argv.slice(2) : GROUPS;
  assert(
    chosen.every((name) => GROUPS.includes(name)),
    `the groups are ${GROUPS.join(", ")}`,
  );

  const gitVersion = output(git(scratch, "--version")).trim();
  console.log(
    `${os.availableParallelism()} cores of ${os.cpus()[0].model}, Node ${process.version}, ${gitVersion}\n`,
  );
  console.log(
    "| Work | Against | Ratio | Median time | Peak memory |\n| --- | --- | --- | --- | --- |",
  );
  for (const name of chosen) await (await import(`./groups/${name}.mjs`)).default();
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}

// Formats copies of tooling/fixtures/example with the real Prettier, with and without monoignore.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

const repository = fileURLToPath(new URL("../..", import.meta.url));
const example = path.join(repository, "tooling/fixtures/example");
const prettier = fs.realpathSync(path.join(repository, "node_modules/prettier"));
const files = fs.readdirSync(example, { recursive: true }).sort();
const read = (folder, file) => fs.readFileSync(path.join(folder, file), "utf8");

const COMMANDS = {
  "prettier --write .": [path.join(prettier, "bin/prettier.cjs")],
  "monoignore prettier --write .": [path.join(repository, "dist/cli.cjs"), "prettier"],
};

function filesRewrittenBy(command, cwd) {
  const copy = fs.mkdtempSync(path.join(os.tmpdir(), "monoignore-demo-"));
  try {
    fs.cpSync(example, copy, { recursive: true });
    execFileSync("git", ["init", "-q"], { cwd: copy });
    fs.mkdirSync(path.join(copy, "node_modules"));
    fs.symlinkSync(prettier, path.join(copy, "node_modules/prettier"), "junction");
    execFileSync(process.execPath, [...command, "--write", "."], { cwd: path.join(copy, cwd) });
    return files.filter((file) => file.endsWith(".js") && read(copy, file) !== read(example, file));
  } finally {
    fs.rmSync(copy, { recursive: true, force: true });
  }
}

console.log("\nThe example monorepo in tooling/fixtures/example has these ignore files:\n");
for (const file of files.filter((name) => name.endsWith(".prettierignore"))) {
  console.log(`  ${file.padEnd(34)}${read(example, file).trim().split("\n").join("   ")}`);
}

for (const cwd of [".", "packages/legacy"]) {
  console.log(`\nFrom ${cwd === "." ? "the root" : `the subproject ${cwd}`}:`);
  const [plain, ours] = Object.values(COMMANDS).map((command) => filesRewrittenBy(command, cwd));
  for (const [index, label] of Object.keys(COMMANDS).entries()) {
    console.log(`\n  $ ${label}`);
    for (const file of [plain, ours][index]) {
      console.log(
        `  rewrote ${file}${ours.includes(file) ? "" : "   <- an ignore file lists this"}`,
      );
    }
  }
}

// Usage: npm run trial -- TARBALL
//
// Installs a packed monoignore into a new monorepo, and tries it with the real formatters. It needs
// only Node and npm, so it also runs on systems where the test suite does not.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

const [tarball] = process.argv.slice(2);
const npm = process.env.npm_execpath;
if (!tarball || !npm) {
  console.error("Usage: npm run trial -- TARBALL");
  process.exit(2);
}

const UGLY = "export const  a = 1;\n";
const KEPT = ["a.js", "web/src/b & é.js"];
const IGNORED = ["dist/c.js", "web/vendor/d.js"];
const SOURCES = [...KEPT, ...IGNORED];
const SCRIPTS = {
  monoignore: "monoignore/bin/monoignore.cjs",
  prettier: "prettier/bin/prettier.cjs",
  eslint: "eslint/bin/eslint.js",
};

const project = fs.realpathSync.native(fs.mkdtempSync(path.join(os.tmpdir(), "monoignore-trial-")));

function write(files) {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(project, name)), { recursive: true });
    fs.writeFileSync(path.join(project, name), text);
  }
}

function run(file, args, folder = ".") {
  const cwd = path.join(project, folder);
  const { status, stdout, stderr, error } = spawnSync(file, args, { cwd, encoding: "utf8" });
  assert.equal(status, 0, `${args.join(" ")} failed: ${error ?? stdout + stderr}`);
  return stdout;
}

/** Runs a command on unformatted sources, and checks which of them it rewrote. */
function expectRewritten(line, expected, folder) {
  write(Object.fromEntries(SOURCES.map((name) => [name, UGLY])));
  const [command, ...args] = line.split(" ");
  run(process.execPath, [path.join(project, "node_modules", SCRIPTS[command]), ...args], folder);
  const isRewritten = (name) => fs.readFileSync(path.join(project, name), "utf8") !== UGLY;
  assert.deepEqual(SOURCES.filter(isRewritten), expected, line);
  console.log(`ok: ${line}${folder ? ` (in ${folder})` : ""}`);
}

try {
  write({
    "package.json": '{ "private": true }\n',
    ".gitignore": "node_modules/\ndist/\n",
    ".prettierrc": "{}\n",
    "eslint.config.mjs": 'export default [{ rules: { "no-multi-spaces": "error" } }];\n',
    "web/package.json": '{ "name": "web", "private": true }\n',
    "web/.monoignore": "vendor/\n",
  });
  const flags = ["--save-dev", "--prefer-offline", "--no-audit", "--no-fund"];
  const packages = [path.resolve(tarball), "prettier@3", "eslint@10"];
  run(process.execPath, [npm, "install", ...flags, ...packages]);
  // The workspace is declared only now, because npm would link it, and Wine cannot make links.
  run(process.execPath, [npm, "pkg", "set", "workspaces[]=web"]);

  // This goes through the shim that npm wrote for the command, which is a batch file on Windows.
  // Wine runs none of npm's shims, so Prettier's is tried first.
  const runShim = (line) => run(process.execPath, [npm, "exec", "--call", line]);
  if (runShim("prettier --version") === "") {
    console.log("skipped: the monoignore command, because npm's shims do not run on this system");
  } else {
    assert.equal(runShim("monoignore ls web"), "web/.monoignore\nweb/package.json\n");
    console.log("ok: the monoignore command starts");
  }

  expectRewritten("monoignore prettier --write .", KEPT);
  expectRewritten("monoignore prettier --write .", [KEPT[1]], "web");
  expectRewritten("monoignore eslint --fix .", KEPT);
  expectRewritten("monoignore init", []);
  expectRewritten("monoignore doctor", []);
  expectRewritten("prettier --write .", KEPT);
  expectRewritten("eslint --fix .", KEPT);

  if (spawnSync("git", ["--version"]).error) {
    console.log("skipped: --staged, because git is not on PATH");
  } else {
    run("git", ["init", "--quiet"]);
    write(Object.fromEntries(SOURCES.map((name) => [name, UGLY])));
    run("git", ["add", "web"]);
    expectRewritten("monoignore --staged prettier --write", [KEPT[1]]);
  }
} finally {
  fs.rmSync(project, { recursive: true, force: true });
}

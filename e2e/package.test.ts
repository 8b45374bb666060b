import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { scriptsOf } from "./support/docs";
import { ESLINT_HOOKED, packageDirectory, prettierHooked, REPO, UGLY } from "./support/sandbox";

// Not a sandbox: these run npm with the user's own registry settings, and link nothing of ours.
const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "package-")));
const manifestOf = (folder) =>
  JSON.parse(fs.readFileSync(`${REPO}/${folder}/package.json`, "utf8"));
const { version } = manifestOf(".");
const { devDependencies } = manifestOf("tooling");
const tarball = `${scratch}/monoignore-${version}.tgz`;
// Packing builds, so it gets a copy: other tests are using dist/.
const copy = `${scratch}/copy`;
const project = `${scratch}/npm`;
const INSTALL = ["install", "--prefer-offline", "--no-audit", "--no-fund"];

const setUp = (cwd, file, ...args) => execFileSync(file, args, { cwd, stdio: "pipe" });

function run(cwd, file, ...args) {
  const env = { PATH: process.env.PATH, HOME: scratch, GIT_CONFIG_NOSYSTEM: "1" };
  const { status, stdout, stderr } = spawnSync(file, args, { cwd, env, encoding: "utf8" });
  return { status, stdout, stderr };
}

function makeProject(folder, files = {}) {
  for (const [name, text] of Object.entries({ "package.json": "{}\n", ...files })) {
    fs.mkdirSync(path.dirname(`${folder}/${name}`), { recursive: true });
    fs.writeFileSync(`${folder}/${name}`, text);
  }
  return folder;
}

const pinned = (...names) => names.map((name) => `${name}@${devDependencies[name]}`);

/** Splits a command of the manual into words, with the copy as the clone that it names. */
const wordsOf = (command) =>
  command
    .trim()
    .split(" ")
    .map((word) => word.replace("/path/to/monoignore", copy));

const registry = () => String(setUp(scratch, "npm", "config", "get", "registry")).trim();

/** Returns the node_modules that holds it. */
function installTool(spec) {
  const folder = makeProject(`${scratch}/tool-${spec.replace(/\W/g, "")}`);
  setUp(folder, "npm", ...INSTALL, spec);
  return `${folder}/node_modules`;
}

const SOURCES = {
  ".monoignorerc.yaml": "gitignore: true\n",
  "src/.monoignore": "skipped.js\n",
  "src/skipped.js": UGLY,
  "src/kept.js": UGLY,
};

function expectOnlyKeptFile(result) {
  expect(result.status).toBe(1);
  expect(result.stdout + result.stderr).toContain("kept.js");
  expect(result.stdout + result.stderr).not.toContain("skipped.js");
}

beforeAll(() => {
  const filter = (file) =>
    !/(^|\/)(node_modules|dist|\.git|\.turbo)$/.test(path.relative(REPO, file));
  fs.cpSync(REPO, copy, { recursive: true, filter });
  const identity = ["-c", "user.name=t", "-c", "user.email=t@example.com"];
  for (const args of [["init"], ["add", "-A"], [...identity, "commit", "-m", "copy"]])
    expect(run(copy, "git", ...args)).toMatchObject({ status: 0 });
  fs.symlinkSync(`${REPO}/node_modules`, `${copy}/node_modules`);
  // The copy shares this clone's dependencies, so the manual's first step is already done.
  setUp(copy, "sh", "-ec", scriptsOf("docs/installing.md")[1].replace("npm run setup && ", ""));
  fs.renameSync(`${copy}/${path.basename(tarball)}`, tarball);

  makeProject(project, {
    ...SOURCES,
    "eslint.config.mjs": ESLINT_HOOKED,
    "prettier.config.mjs": prettierHooked(),
  });
  setUp(project, "npm", ...INSTALL, tarball, ...pinned("prettier", "eslint", "typescript"));
});

afterAll(() => fs.rmSync(scratch, { recursive: true, force: true }));

test("npm's install gives a working command", () => {
  expectOnlyKeptFile(run(project, "node_modules/.bin/monoignore", "prettier", "--check", "."));
});

test("so does an install from the git URL, after which init protects files from plain Prettier", () => {
  const folder = makeProject(`${scratch}/from-git`, SOURCES);
  const [command] = scriptsOf("docs/installing.md");
  expect(scriptsOf("README.md")[0]).toBe(command);
  const [npm, ...args] = wordsOf(command);
  setUp(folder, npm, ...args, ...INSTALL.slice(1), ...pinned("prettier"));
  expectOnlyKeptFile(run(folder, "node_modules/.bin/monoignore", "prettier", "--check", "."));
  expect(run(folder, "node_modules/.bin/monoignore", "init")).toMatchObject({ status: 0 });
  expectOnlyKeptFile(run(folder, "node_modules/.bin/prettier", "--check", "."));
});

test("npx gives a dry run straight from the git URL, and adds nothing to the project", () => {
  const folder = makeProject(`${scratch}/dry-run`, { ...SOURCES, ".prettierrc": "{}\n" });
  setUp(folder, "npm", ...INSTALL, ...pinned("prettier"));
  const list = () => fs.readdirSync(folder, { recursive: true }).sort();
  const before = list();
  const [command] = scriptsOf("docs/init.md");
  expect(scriptsOf("README.md")).toContain(command);
  const [npx, ...args] = wordsOf(command);
  // A cache of its own keeps npx from leaving a copy of the package in the user's.
  const flags = ["--cache", `${scratch}/npx-cache`];
  expect(String(setUp(folder, npx, ...flags, ...args))).toContain("src/skipped.js is ignored by");
  expect(list()).toEqual(before);
});

test("an install from git with scripts refused says so, and what to do", () => {
  const folder = makeProject(`${scratch}/no-scripts`);
  setUp(folder, "npm", ...INSTALL, "--ignore-scripts", `git+file://${copy}`);
  expect(run(folder, "node_modules/.bin/monoignore", "ls")).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(/^monoignore: .*never built.*--ignore-scripts=false.*tarball/s),
  });
});

test("Bun installs the package, and runs the runner and the hook", () => {
  const bun = `${installTool("bun")}/.bin/bun`;
  const folder = makeProject(`${scratch}/with-bun`, {
    ...SOURCES,
    "prettier.config.mjs": prettierHooked(),
  });
  setUp(folder, bun, "add", "--registry", registry(), tarball, ...pinned("prettier"));
  for (const command of [["monoignore", "prettier"], ["prettier"]])
    expectOnlyKeptFile(run(folder, bun, "--bun", "run", ...command, "--check", "src"));
});

test("so does Yarn, with Plug'n'Play", () => {
  const yarn = `${installTool("@yarnpkg/cli-dist@4")}/.bin/yarn`;
  const folder = makeProject(`${scratch}/with-yarn`, {
    ...SOURCES,
    "prettier.config.mjs": prettierHooked(),
    "yarn.lock": "",
    ".yarnrc.yml": JSON.stringify({
      npmRegistryServer: registry(),
      unsafeHttpWhitelist: [new URL(registry()).hostname],
      globalFolder: `${scratch}/yarn-cache`,
      enableTelemetry: false,
      enableImmutableInstalls: false,
    }),
  });
  setUp(folder, yarn, "add", `monoignore@file:${tarball}`, ...pinned("prettier"));
  for (const command of [["monoignore", "prettier"], ["prettier"]])
    expectOnlyKeptFile(run(folder, yarn, ...command, "--check", "src"));
});

test("pnpm's install gives a working command", () => {
  const folder = makeProject(`${scratch}/pnpm`, {
    ...SOURCES,
    "pnpm-workspace.yaml": "packages: [packages/*]\n",
  });
  const pnpm = `${REPO}/tooling/scripts/pnpm.mjs`;
  setUp(folder, "node", pnpm, "add", "-D", "-w", tarball, ...pinned("prettier"));
  expectOnlyKeptFile(run(folder, "node_modules/.bin/monoignore", "prettier", "--check", "."));
});

test("the trial for other systems passes on this one", () => {
  const output = String(setUp(copy, "npm", "run", "trial", "--", tarball));
  expect(output).toContain("ok: monoignore --staged prettier --write");
});

test("Are the Types Wrong finds no problem", () => {
  const attw = `${packageDirectory("@arethetypeswrong/cli")}/dist/index.js`;
  expect(run(scratch, "node", attw, "--no-definitely-typed", tarball)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("No problems found"),
  });
});

// publint warns of an `exports` field in a nested package.json. These two have to stay: editors are
// given the folder as if it were a package of its own. Prettier's VS Code extension resolves the
// folder's name from inside it, which needs `exports`, and Stylelint's reads the field itself.
test("publint warns only of the two folders that editors load", () => {
  const publint = `${packageDirectory("publint")}/src/cli.js`;
  const { status, stdout } = run(scratch, "node", publint, tarball);
  expect([status, stdout.match(/^\d+\. [^,]*/gm)]).toEqual([
    0,
    [
      '1. ./prettier-api/package.json has an "exports" field',
      '2. ./stylelint-api/package.json has an "exports" field',
    ],
  ]);
});

test.each(["mts", "cts"])("the types fit defineConfig and Prettier's Config in .%s", (ending) => {
  makeProject(project, {
    [`types/use.${ending}`]: `
      import { defineConfig } from "eslint/config";
      import { createResolver, type Explanation } from "monoignore";
      import { monoignore } from "monoignore/eslint";
      import { withMonoignore } from "monoignore/prettier";
      import type { Config } from "prettier";
      export const eslint = defineConfig([monoignore()]);
      export const prettier: Config = withMonoignore({ trailingComma: "all" }, "/a/config.js");
      export const why: Explanation = createResolver({ tool: { name: "x" } }).explain("a");
      // @ts-expect-error A path is a string.
      createResolver().isIgnored(1);`,
  });
  const flags = ["--noEmit", "--strict", "--module", "nodenext", `types/use.${ending}`];
  expect(run(project, "node_modules/.bin/tsc", ...flags)).toMatchObject({ status: 0, stdout: "" });
});

test.each(["this", "22", "24", "26"])(
  "the runners, hooks, import and require work on Node %s",
  (major) => {
    let node = process.execPath;
    if (major !== "this") {
      node = `${installTool(`node@${major}`)}/node/bin/node`;
      expect(run(project, node, "--version").stdout).toContain(`v${major}.`);
    }
    for (const command of [
      ["monoignore", "prettier", "--check"],
      ["monoignore", "eslint"],
      ["prettier", "--check"],
      ["eslint"],
    ]) {
      const [bin, ...args] = command;
      expectOnlyKeptFile(run(project, node, `node_modules/.bin/${bin}`, ...args, "src"));
    }

    for (const [load, type] of [
      ["require", "commonjs"],
      ["await import", "module"],
    ]) {
      const script = `
      const modules = [${["", "/eslint", "/prettier"].map((part) => `${load}("monoignore${part}")`)}];
      const files = modules[0].createResolver({ tool: "prettier" }).files(["src/*.js"]);
      console.log(...modules.flatMap(Object.keys), ...files);`;
      expect(run(project, node, `--input-type=${type}`, "-e", script)).toEqual({
        status: 0,
        stdout: "createResolver monoignore withMonoignore src/kept.js\n",
        stderr: "",
      });
    }
  },
);

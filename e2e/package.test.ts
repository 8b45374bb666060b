import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { ESLINT_HOOKED, prettierHooked, REPO, UGLY } from "./support/sandbox";

// Not a sandbox: these run npm with the user's own registry settings, and link nothing of ours.
const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "package-")));
const manifestOf = (folder) => JSON.parse(fs.readFileSync(`${REPO}/${folder}/package.json`, "utf8"));
const { version } = manifestOf(".");
const { devDependencies } = manifestOf("tooling");
const tarball = `${scratch}/monoignore-${version}.tgz`;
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
  // Packing builds, so it gets a copy: other tests are using dist/.
  const copy = `${scratch}/copy`;
  const filter = (file) => !/(^|\/)(node_modules|dist|\.git)$/.test(path.relative(REPO, file));
  fs.cpSync(REPO, copy, { recursive: true, filter });
  fs.symlinkSync(`${REPO}/node_modules`, `${copy}/node_modules`);
  setUp(copy, "npm", "pack", "--pack-destination", scratch);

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

test("so does pnpm's", () => {
  const folder = makeProject(`${scratch}/pnpm`, SOURCES);
  setUp(folder, "node", `${REPO}/scripts/pnpm.mjs`, "add", tarball, ...pinned("prettier"));
  expectOnlyKeptFile(run(folder, "node_modules/.bin/monoignore", "prettier", "--check", "."));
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

test.each(["this", "22", "24"])(
  "the runners, hooks, import and require work on Node %s",
  (major) => {
    let node = process.execPath;
    if (major !== "this") {
      setUp(makeProject(`${scratch}/node-${major}`), "npm", ...INSTALL, `node@${major}`);
      node = `${scratch}/node-${major}/node_modules/node/bin/node`;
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

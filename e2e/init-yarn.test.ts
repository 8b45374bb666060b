import { execFileSync } from "node:child_process";
import fs from "node:fs";
import {
  each,
  ESLINT_PLAIN,
  packageDirectory,
  PRETTY,
  REPO,
  sandbox,
  UGLY,
} from "./support/sandbox";

const pinned = (name) => `${name}@${require(`${packageDirectory(name)}/package.json`).version}`;

test("under Yarn PnP, with the tools at the top only", () => {
  const box = sandbox({
    "package.json": '{ "name": "top", "workspaces": ["p"] }',
    "yarn.lock": "",
    ".gitignore": ".yarn/\n.pnp.*\n",
    "p/package.json": '{ "name": "p" }',
    "p/.monoignore": "gen/\n",
    ...each(["eslint.config.mjs", "p/eslint.config.mjs"], ESLINT_PLAIN),
    ...each(["p/a.js", "p/gen/b.js"], UGLY),
  });
  fs.rmSync(`${box.scratch}/node_modules`, { recursive: true });

  // Installing needs the user's own registry settings.
  const setUp = (cwd, file, ...args) =>
    String(execFileSync(file, args, { cwd, stdio: "pipe" })).trim();
  const tarball = setUp(box.temp, "npm", "pack", "--silent", "--ignore-scripts", REPO);
  setUp(box.temp, "npm", "install", "--prefix", ".", "--prefer-offline", "@yarnpkg/cli-dist@4");
  const registry = setUp(box.temp, "npm", "config", "get", "registry");
  const settings = {
    npmRegistryServer: registry,
    unsafeHttpWhitelist: [new URL(registry).hostname],
    globalFolder: `${box.temp}/cache`,
    enableTelemetry: false,
    enableImmutableInstalls: false,
  };
  box.write({ ".yarnrc.yml": JSON.stringify(settings) });
  const yarn = `${box.temp}/node_modules/.bin/yarn`;
  const tools = [`monoignore@file:${box.temp}/${tarball}`, pinned("prettier"), pinned("eslint")];
  setUp(box.top, yarn, "add", "--dev", ...tools);

  const configs = ["eslint.config.mjs", "p/eslint.config.mjs"];
  expect(box.watch(configs, () => box.exec(yarn, ["monoignore", "init"]))).toMatchObject({
    changed: ["eslint.config.mjs"],
    stdout: expect.stringContaining("Add monoignore to the devDependencies of p/package.json"),
  });
  box.exec(yarn, ["prettier", "--write", "p/gen"]);
  box.exec(yarn, ["run", "-T", "monoignore", "prettier", "--write", "."], { cwd: "p" });
  expect(["p/a.js", "p/gen/b.js"].map(box.read)).toEqual([PRETTY, UGLY]);
});

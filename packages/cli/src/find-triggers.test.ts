import fs from "node:fs";
import {
  Changes,
  findMergeBase,
  findWideningsByName,
  repositoryOf,
  selectAffected,
} from "@monoignore/changes";
import { excludes, Invocation } from "@monoignore/core";
import { startHistory } from "test-support/history";
import { each, scratchRepository } from "test-support/repository";
import { profiles } from "./adapters";
import { findTriggers } from "./find-triggers";

const json = JSON.stringify;
const ALL = ["top.txt", "web/in.txt", "other/beside.txt"];
const [WEB, NONE] = [["web/in.txt"], []];

/**
 * Which of three unchanged files --since takes after an edit, in which undefined deletes. No formatter
 * is asked here; the tests in e2e have the real ones.
 */
async function widenedBy(before, edit, { tool = "prettier", command = [], cwd = "." } = {}) {
  const files = { ".gitignore": "node_modules/\ndist/\n", ...each(ALL, ""), ...before };
  const box = startHistory(scratchRepository(files).isolate());
  for (const [name, text] of Object.entries(edit))
    if (text === undefined) fs.rmSync(`${box.top}/${name}`);
  box.write(edit);

  const invocation = new Invocation({ profiles, tool, cwd: `${box.top}/${cwd}` });
  const isRunner = profiles.some(({ name }) => name === tool);
  const { isWatchedName, ...call } = await findTriggers(invocation, tool, command, isRunner);
  const base = findMergeBase(repositoryOf(invocation), "HEAD");
  const changes = await Changes.since(invocation, base, { warn: invocation.warn, isWatchedName });
  const runFolder = invocation.cwd;
  const context = { ...call, invocation, changes, runFolder };
  const { selection, reason = "" } = selectAffected(context, findWideningsByName(context));
  const hasFile = selection?.hasFile ?? (() => true);
  const isTaken = (path) =>
    path.startsWith(runFolder) && hasFile(path) && !excludes(invocation.verdict(path));
  return { taken: ALL.filter((name) => isTaken(`${box.top}/${name}`)), reason };
}

const [ESLINT, CSHARPIER, GIT] = ["eslint", "csharpier", "git"].map((tool) => ({ tool }));
const RC = { "web/.prettierrc": "" };

test.each([
  ["an edited config", RC, { "web/.prettierrc": "semi: false" }, WEB],
  ["a new config", {}, { "web/prettier.config.mjs": "" }, WEB],
  ["a config of a later version", {}, { "web/.config/prettierrc.jsonc": "" }, WEB],
  ["a deleted config", RC, { "web/.prettierrc": undefined }, WEB],
  ["a renamed config", { ".prettierrc": "" }, { ".prettierrc": undefined, ...RC }, ALL],
  ["a config above the working directory", {}, { ".prettierrc": "" }, WEB, { cwd: "web" }],
  ["a config beside it", {}, { "other/.prettierrc": "" }, NONE, { cwd: "web" }],
  [
    "a linked config",
    { "rc.yml": "", "web/.prettierrc": { link: "../rc.yml" } },
    { "rc.yml": "a" },
    WEB,
  ],
  [".editorconfig", {}, { "web/.editorconfig": "" }, WEB],
  [".gitattributes", {}, { "web/.gitattributes": "* eol=crlf" }, WEB],
  ["a manifest", { "web/package.json": "{}" }, { "web/package.json": "{" }, WEB],
  ["a manifest in YAML", {}, { "web/package.yaml": "a: 1" }, WEB],
  [
    "these, for no formatter",
    {},
    each([".editorconfig", "package.json", "yarn.lock"], "{}"),
    NONE,
    GIT,
  ],
  ["another tool's config", {}, { "eslint.config.js": "", ".csharpierrc": "" }, NONE],
  ["an eslintrc config", {}, { "web/.eslintrc.json": "{}" }, WEB, ESLINT],
  ["ESLint's suppressions", {}, { "eslint-suppressions.json": "{}" }, ALL, ESLINT],
  ["CSharpier's config", {}, { "web/.csharpierrc.yaml": "" }, WEB, CSHARPIER],
  ["the .NET tools", {}, { ".config/dotnet-tools.json": "{}" }, ALL, CSHARPIER],
  ["the NuGet versions", {}, { "Directory.Packages.props": "" }, ALL, CSHARPIER],
  ["our configuration", {}, { ".config/monoignorerc.json": json({ gitignore: false }) }, ALL],
  [
    "our key in a manifest",
    {},
    { "package.json": json({ monoignore: { gitignore: false } }) },
    ALL,
    GIT,
  ],
  ["a lockfile that git ignores", { ".gitignore": "yarn.lock" }, { "yarn.lock": "" }, NONE],
  ["sources named like lockfiles", {}, each(["lock.ts", "file-lock.js", "clock.json"], ""), NONE],
])("%s", async (_, before, edit, taken, options = {}) => {
  expect((await widenedBy(before, edit, options)).taken).toEqual(taken);
});

test.each([
  "package-lock.json",
  "npm-shrinkwrap.json",
  "common/config/rush/pnpm-lock.yaml",
  "pnpm-lock.feature!a.yaml",
  "other/yarn.lock",
  "bun.lockb",
  "pnpm-workspace.yaml",
  "rush.json",
  ".yarnrc.yml",
  "patches/prettier@3.0.0.patch",
])("a change to %s selects everything, wherever the run starts", async (file) => {
  expect((await widenedBy({}, { [file]: "" }, { cwd: "web" })).taken).toEqual(WEB);
});

test.each([
  ["prettier", "--config cfg/a", ALL],
  ["prettier", "--ignore-path=cfg/a", ALL],
  ["prettier", "--check cfg/a", NONE],
  ["eslint", "-c cfg/a", ALL],
  ["eslint", "-o cfg/a", NONE],
  ["csharpier", "check --config-path:cfg/a", ALL],
  ["git", "biome check --config-path=cfg/a", ALL],
])("an edit of a file in `%s %s`", async (tool, line, taken) => {
  const command = line.split(" ");
  expect((await widenedBy({}, { "cfg/a": "" }, { tool, command })).taken).toEqual(taken);
});

test.each([
  [{}, { "web/pyproject.toml": "" }, ALL],
  [{}, { "other/base.json": "" }, ALL],
  [{}, { "web/ruff.config.js": "" }, WEB],
  [{}, { "a.py": "" }, NONE],
  [{ "ruff.config.js": "export default {};" }, { "a.py": "" }, NONE],
  [{ "ruff.config.js": 'import "./a.js";' }, { "a.py": "" }, ALL],
])("an unknown formatter with %j, after %j", async (before, edit, taken) => {
  const files = { ".monoignorerc": "tools: { ruff: {} }", ...before };
  expect((await widenedBy(files, edit, { tool: "ruff" })).taken).toEqual(taken);
});

test.each([
  ['/** @type {import("monoignore").Config} */\nmodule.exports = {};', NONE],
  ['require("node:fs");\nmodule.exports = {};', ALL],
])("our configuration as the script %j", async (text, taken) => {
  expect((await widenedBy({ "monoignore.config.cjs": text }, { "a.js": "" })).taken).toEqual(taken);
});

test.each([
  ["its last script", { "web/a.ts": "" }, ALL],
  ["one of two", { "web/a.ts": "", "web/b.ts": "" }, NONE],
])("a folder of the command loses %s", async (_, before, taken) => {
  const { taken: found } = await widenedBy(before, { "web/a.ts": undefined }, { command: ["web"] });
  expect(found).toEqual(taken);
});

test("one line gives the reasons", async () => {
  expect((await widenedBy({}, { "web/.editorconfig": "", "other/package.json": "" })).reason).toBe(
    "widened to all files in web, because web/.editorconfig changed; all files in other, because other/package.json changed. --no-widen takes only the changed files",
  );
});

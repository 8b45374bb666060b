import fs from "node:fs";
import os from "node:os";
import { setTimeout } from "node:timers/promises";
import fc from "fast-check";
import { withCsharpier } from "./support/csharpier";
import { commit, committed } from "./support/history";
import { check } from "test-support/random";
import {
  CLI,
  describeWith,
  each,
  ESLINT_PLAIN,
  exitOf,
  PRETTY,
  sandbox,
  UGLY,
  UGLY_CS,
} from "./support/sandbox";

/** Stages some files, and then edits the working copy, in which undefined deletes. */
function stage(box, staged, unstaged = {}) {
  const apply = (edits) => {
    for (const [name, text] of Object.entries(edits))
      if (text === undefined) fs.rmSync(`${box.top}/${name}`, { force: true });
    box.write(edits);
  };
  apply(staged);
  box.git(["add", "-A"]);
  apply(unstaged);
  return box;
}

function hook(box, command, name = "pre-commit") {
  box.write({ [`.git/hooks/${name}`]: `#!/bin/sh\n${command}\n` });
  fs.chmodSync(`${box.top}/.git/hooks/${name}`, 0o755);
}

const tryGit = (box, ...args) =>
  box.exec("git", ["-c", "user.name=t", "-c", "user.email=t@example.com", ...args]);
const checkStaged = (box, options) => box.run(["--staged", "prettier", "--check", "."], options);

function testRunner(
  tool,
  { args, file, tidy, ugly, config = {}, packages, prepare = (box) => box },
) {
  test.each([
    ["untidy text that is tidy in the working copy", ugly, tidy, true],
    ["untidy text that is deleted there", ugly, undefined, true],
    ["tidy text that is untidy there", tidy, ugly, false],
  ])("%s", (_, staged, unstaged, fails) => {
    const box = prepare(committed({ ...config, [`old-${file}`]: ugly }, { packages }));
    stage(box, { [`src/${file}`]: staged }, { [`src/${file}`]: unstaged });
    const state = () => [
      box.git(["diff"]),
      box.git(["status", "-s", "--ignored"]),
      box.git(["write-tree"]),
    ];
    const before = state();
    const { status, stdout, stderr } = box.run(["--staged", tool, ...args]);
    const output = (stdout + stderr).replace(/^monoignore: checking the staged text.*/m, "");
    expect([status !== 0, output.includes(`src/${file}`), output.includes(box.temp)]).toEqual([
      fails,
      fails,
      false,
    ]);
    expect(state()).toEqual(before);
    expect(fs.readdirSync(box.temp).filter((name) => name.startsWith("monoignore"))).toEqual([]);
  });
}

const SCRIPT = { file: "a.js", tidy: PRETTY, ugly: UGLY };
describe.each(["prettier", "prettier-2"])("%s", (prettier) =>
  testRunner("prettier", { ...SCRIPT, args: ["--check"], packages: { prettier } }),
);
describe("eslint", () =>
  testRunner("eslint", { ...SCRIPT, args: [], config: { "eslint.config.mjs": ESLINT_PLAIN } }));
describe("stylelint", () =>
  testRunner("stylelint", {
    args: [],
    file: "a.css",
    tidy: "a { color: red; }\n",
    ugly: "a {}\n",
    config: { ".stylelintrc.json": '{ "rules": { "block-no-empty": true } }' },
    packages: { stylelint: "stylelint" },
  }));
describeWith("dotnet")("csharpier", () =>
  testRunner("csharpier", {
    args: ["check"],
    file: "A.cs",
    tidy: "class A { }\n",
    ugly: UGLY_CS,
    prepare: withCsharpier,
  }),
);

test("a check agrees with plain Prettier on a checkout of the index", () => {
  const SOURCES = ["a.js", "web/b.js", "web/c.js"];
  const source = fc.constantFrom(PRETTY, UGLY, "export const a = 1\n");
  const settings = {
    ".prettierignore": fc.constantFrom(undefined, "a.js\n", "web/\n"),
    "web/.prettierrc": fc.constantFrom(undefined, "semi: false\n", '"style"\n'),
    "style/index.json": fc.constantFrom("{}\n", '{ "semi": false }\n'),
  };
  const edits = (text) => fc.record({ ...each(SOURCES, text), ...settings }, { requiredKeys: [] });
  const scenario = fc.tuple(
    edits(source),
    edits(source),
    edits(fc.option(source, { nil: undefined })),
  );
  let misleading = 0;
  check(12, scenario, ([base, staged, unstaged]) => {
    const box = committed({
      ".gitignore": "node_modules/\n",
      "style/package.json": '{ "name": "style", "main": "index.json" }\n',
      "style/index.json": "{}\n",
      "node_modules/style": { link: "../style" },
    });
    commit(stage(box, base));
    stage(box, { ...staged, "web/new.js": PRETTY }, unstaged);
    const names = box
      .git(["diff", "--cached", "--name-only", "--diff-filter=d", "*.js"])
      .trim()
      .split("\n");
    box.git(["checkout-index", "-a", "--prefix=../index/"]);
    box.write({ "../index/node_modules/style": { link: "../style" } });

    const [expected, ofWorkingCopy] = ["../index", "."].map((cwd) =>
      box.plain("prettier", ["-l", ...names], { cwd }),
    );
    const { status, stdout } = box.run(["--staged", "prettier", "-l", "**/*.js"]);
    expect([status, stdout]).toEqual([expected.status, expected.stdout]);
    if (ofWorkingCopy.stdout !== stdout) misleading++;
  });
  // So many runs would have failed on the working copy.
  expect(misleading).toBeGreaterThanOrEqual(3);
});

test("targets that hold no staged file are no error", () => {
  const box = stage(committed({ "far/deep/a.css": "" }), { "a.js": PRETTY }, { "a.js": UGLY });
  const { status, stderr } = box.run([
    "--staged",
    "prettier",
    "-l",
    "*.js",
    "**/*.css",
    "far/deep",
  ]);
  expect([status, stderr.split("\n").length]).toEqual([0, 2]);
});

test("ESLint gives one valid report, with the real paths", () => {
  const box = stage(
    committed({ "eslint.config.mjs": ESLINT_PLAIN }),
    each(["web/a.js", "web/b.js"], UGLY),
    { "web/a.js": PRETTY },
  );
  const lint = (...args) => box.run(["--staged", "eslint", "-f", "json", ...args], { cwd: "web" });
  const failing = (text) => JSON.parse(text).flatMap((it) => (it.errorCount ? it.filePath : []));
  const both = [`${box.top}/web/a.js`, `${box.top}/web/b.js`];
  expect(failing(lint(".").stdout)).toEqual(both);
  lint(...both, "-c", "../eslint.config.mjs", "-o", "out/report.json");
  expect(failing(box.read("web/out/report.json"))).toEqual(both);
});

test("a rule that reads another file finds it as it is staged", () => {
  const config =
    'import it from "eslint-plugin-import"; export default [{ plugins: { import: it }, rules: { "import/no-unresolved": 2 } }];';
  const packages = { eslint: "eslint-9", "eslint-plugin-import": "eslint-plugin-import" };
  const box = stage(
    committed({ "eslint.config.mjs": config }, { packages }),
    { "a.js": 'import "./b.js";' },
    { "b.js": "" },
  );
  expect(box.run(["--staged", "eslint"]).status).toBe(1);
  expect(stage(box, {}).run(["--staged", "eslint"]).status).toBe(0);
});

test("a hook judges what each form of git commit is going to take, the first commit too", () => {
  const box = stage(sandbox(), { "a.js": UGLY, "b.js": PRETTY }, { "a.js": PRETTY });
  hook(box, "monoignore --staged prettier --check");
  const passes = (...args) => tryGit(box, "commit", "-m", "x", ...args).status === 0;
  expect([passes(), passes("-a")]).toEqual([false, true]);
  stage(
    box,
    { "a.js": UGLY, ".prettierrc": "{}\n" },
    { "b.js": "// fine\n", ".prettierrc": "a: [" },
  );
  expect([passes(), passes("b.js")]).toEqual([false, true]);
});

test("the staged text is what a checkout gives, through filters and line ends", () => {
  const box = committed({ ".gitattributes": "a.js filter=rot\nb.js text eol=lf\n" });
  for (const step of ["clean", "smudge"])
    box.git(["config", `filter.rot.${step}`, "tr a-z n-za-m"]);
  expect(checkStaged(stage(box, { "a.js": PRETTY }))).toMatchObject({ status: 0, stderr: "" });
  expect(checkStaged(stage(box, { "b.js": "// b\r\n" }, { "a.js": UGLY })).status).toBe(0);

  const windows = committed({ ".prettierrc": "endOfLine: crlf\n" });
  windows.git(["config", "core.autocrlf", "true"]);
  expect(checkStaged(stage(windows, { "a.js": "// a\r\n" }))).toMatchObject({
    status: 0,
    stderr: "",
  });
  expect(checkStaged(stage(windows, {}, { "a.js": "var  a\r\n" })).status).toBe(0);
});

test("a run that writes names what to stage again, and what it did not see", () => {
  const staged = { ...each(["a.js", "b.js", "c.js"], UGLY), "tidy.js": PRETTY };
  const box = stage(committed({}), staged, { "b.js": `${UGLY}// more\n`, "c.js": PRETTY });
  expect(
    box.watch([".git/index"], () => box.run(["--staged", "prettier", "--write", "."])),
  ).toMatchObject({
    status: 0,
    changed: [],
    stderr:
      "monoignore: rewritten, and to be staged again: a.js, b.js (with changes that were not staged: b.js)\n" +
      "monoignore: warning: the staged text was not checked, as the working copy differs: c.js\n",
  });
});

test("exec warns of an ignore file whose working copy is not what is staged", () => {
  const box = stage(committed({}), each(["a.py", "b.py"], "1"), { ".monoignore": "c.py\n" });
  const { stderr } = box.run(["--staged", "exec", "*.py", "--", "true"]);
  expect(stderr).toMatch(/where .monoignore changed/);
});

test("a merge leaves out what is just as the other side has it", () => {
  const box = committed({ "both.js": "1\n2\n3\n" });
  box.git(["checkout", "-qb", "topic"]);
  commit(stage(box, { "both.js": "0\n2\n3\n", "theirs.js": "" }));
  box.git(["checkout", "-q", "main"]);
  commit(stage(box, { "both.js": "1\n2\n4\n" }));
  hook(box, 'monoignore --staged ls > "$HOME/seen"; exit 1', "pre-merge-commit");
  tryGit(box, "merge", "topic");
  expect([box.read("~/seen"), box.ls(["--staged"])]).toEqual(["both.js\n", ["both.js"]]);
});

test("a file in conflict has no staged text, and is judged as it is", () => {
  const box = committed({ "a.js": "1;\n" });
  box.git(["checkout", "-qb", "topic"]);
  commit(stage(box, { "a.js": "2;\n" }));
  box.git(["checkout", "-q", "main"]);
  commit(stage(box, { "a.js": "3;\n" }));
  tryGit(box, "merge", "topic");
  box.write({ "a.js": UGLY });
  expect(checkStaged(box)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("[warn] a.js"),
  });
});

test("short flags mean the same to a check on the copy when they are grouped", () => {
  const files = { "rc.json": '{ "rules": { "block-no-empty": true } }' };
  const box = committed(files, { packages: { stylelint: "stylelint" } });
  stage(box, { "a.css": "a {}" }, { "a.css": "" });
  box.run(["--staged", "stylelint", "-qc", `${box.top}/rc.json`, "-qo", "report.txt"]);
  expect(box.read("report.txt")).toContain("block-no-empty");
});

test("a check on the copy leaves the real caches alone", () => {
  const files = { ".gitignore": "node_modules/\ncache/\n", "eslint.config.mjs": ESLINT_PLAIN };
  const kept = { "node_modules/.cache/prettier/.prettier-cache": "[]", "cache/old": "" };
  const box = stage(
    committed({ ...files, ...kept, "package.json": "{}\n" }),
    { "a.js": PRETTY },
    { "a.js": UGLY },
  );
  const lint = box.run(["--staged", "eslint", "--cache", "--cache-location", "cache/"]);
  expect([lint.status, checkStaged(box).status]).toEqual([0, 0]);
  expect(fs.readdirSync(`${box.top}/cache`)).toEqual(["old"]);
  expect(box.read("node_modules/.cache/prettier/.prettier-cache")).toBe("[]");
});

describe.each(["SIGINT", "SIGTERM"])("%s leaves no temporary file behind", (signal) => {
  // A checkout filter runs once for the comparison with the working copy, and once for the copy.
  test.each([
    ["while the staged text is compared", "1"],
    ["while the copy is made", "2"],
    ["while the formatter runs", "config"],
  ])("%s", async (_, moment) => {
    const box = committed({
      ".gitattributes": "a.js filter=pause\n",
      ".prettierrc.cjs":
        'if (__dirname.includes("monoignore-")) require("child_process").execSync("sh $HOME/pause config", { input: "" });',
    });
    box.write({
      "~/pause": `echo >> ~/calls; [ "\${1:-$(grep -c '' ~/calls)}" = ${moment} ] && touch ~/paused && sleep 0.5; cat`,
    });
    stage(box, { "a.js": PRETTY }, { "a.js": UGLY }).git([
      "config",
      "filter.pause.smudge",
      "sh ~/pause",
    ]);
    const child = box.start([CLI, "--staged", "prettier", "--check"]);
    const exit = exitOf(child);
    while (!fs.existsSync(`${box.home}/paused`) && child.exitCode === null) await setTimeout(10);
    child.kill(signal);
    const { code, signal: killedBy } = await exit;
    expect(code ?? 128 + os.constants.signals[killedBy]).toBe(128 + os.constants.signals[signal]);
    expect(fs.readdirSync(box.temp).filter((name) => name.startsWith("monoignore"))).toEqual([]);
  });
});

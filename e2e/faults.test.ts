import fs from "node:fs";
import { createResolver } from "@monoignore/cli";
import {
  REPO,
  each,
  ESLINT_HOOKED,
  ESLINT_PLAIN,
  prettierHooked,
  sandbox,
  UGLY,
} from "./support/sandbox";

const NOBODY = 65534;
const SOURCES = ["a.js", "z/gen.js"];
const setUp = (files = {}) =>
  sandbox({ ...each(SOURCES, UGLY), "eslint.config.mjs": ESLINT_PLAIN, ...files });

/** Root may read anything, so as root the command runs as another user, from a copy. */
function runUnprivileged(box, args) {
  fs.cpSync(`${REPO}/dist`, box.scratch, { recursive: true });
  fs.copyFileSync(process.execPath, `${box.scratch}/node`);
  fs.chmodSync(box.scratch, 0o755);
  const user = process.getuid() === 0 ? { uid: NOBODY, gid: NOBODY } : {};
  return box.exec(`${box.scratch}/node`, [`${box.scratch}/cli.cjs`, ...args], user);
}

describe("for a user who is not root", () => {
  const ECHO = ["exec", "--tool", "prettier", "--", "echo"];

  test.each([
    "z/.prettierignore",
    "z/.gitignore",
    ".git/info/exclude",
    ".git/config",
    "~/.config/git/ignore",
    ".monoignorerc",
    "z",
  ])("an unreadable %s stops the run before the formatter starts", (name) => {
    const box = setUp(name === "z" ? {} : { [name]: "" });
    const path = name.startsWith("~") ? box.home + name.slice(1) : `${box.top}/${name}`;
    fs.chmodSync(path, 0);
    const result = runUnprivileged(box, ECHO);
    fs.chmodSync(path, 0o755);
    expect(result).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(`${path}: permission denied`),
    });
  });

  test("an unreadable folder that is ignored is no fault, nor is a HOME that cannot be entered", () => {
    const box = setUp({ ".gitignore": "z/\n" });
    for (const path of [`${box.top}/z`, box.home]) fs.chmodSync(path, 0);
    const result = runUnprivileged(box, ECHO);
    for (const path of [`${box.top}/z`, box.home]) fs.chmodSync(path, 0o755);
    expect(result).toEqual({
      status: 0,
      stdout: ".gitignore a.js eslint.config.mjs\n",
      stderr: expect.stringContaining("unable to access"),
    });
  });

  test("a repository owned by someone else is read all the same", () => {
    const box = setUp({ ".git/info/exclude": "*.js\n" });
    box.git(["add", "-f", "a.js"]);
    expect(runUnprivileged(box, ["check-ignore", ...SOURCES])).toEqual({
      status: 0,
      stdout: "z/gen.js\n",
      stderr: "",
    });
  });
});

describe.each([
  [
    "an ignore file over 10 MiB",
    { "z/.monoignore": Buffer.alloc(10 * 1024 * 1024 + 1, "a") },
    /z\/\.monoignore: it is larger than 10 MiB/,
  ],
  [
    "a dangling link as ignore file",
    { "z/.monoignore": { link: "nowhere" } },
    /z\/\.monoignore: it is a symbolic link to a file that does not exist/,
  ],
  [
    "a link loop as ignore file",
    { "z/.monoignore": { link: ".monoignore" } },
    /z\/\.monoignore: too many symbolic links/,
  ],
  ["a broken git config", { "~/.gitconfig": "[core\n" }, /bad git config line 1 in .*\.gitconfig/],
  [
    "a git config that includes itself",
    { "~/.gitconfig": "[include]\npath = .gitconfig\n" },
    /include depth/,
  ],
])("%s", (_, files, cause) => {
  test.each([
    ["prettier", "--write"],
    ["eslint", "--fix"],
  ])("stops monoignore %s with one line", (...command) => {
    const box = setUp(files);
    const result = box.watch(SOURCES, () => box.run([...command, "."]));
    expect(result).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringMatching(/^monoignore: .*\n$/),
      changed: [],
    });
    expect(result.stderr).toMatch(cause);
  });

  test.each([
    ["prettier", "--write"],
    ["eslint", "--fix"],
  ])("stops plain %s through the hook", (tool, flag) => {
    const box = setUp({
      ...files,
      "eslint.config.mjs": ESLINT_HOOKED,
      "prettier.config.mjs": prettierHooked(),
    });
    const result = box.watch(SOURCES, () => box.plain(tool, [flag, "z"]));
    expect(result).toMatchObject({ status: 2, stderr: expect.stringMatching(cause), changed: [] });
    expect(result.stderr).not.toMatch(/\n\s+at /);
  });
});

test.each(["nonsense", ""])(
  "a .git file that says %j stops a run at the top, and is an ordinary folder below it",
  (text) => {
    const box = setUp({ "z/.git": text, ".gitignore": "gen.js\n" });
    expect(box.run(["ls"], { cwd: "z" })).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining("z/.git is broken"),
    });
    expect(box.ls(["--no-gitignore"], { cwd: "z" })).toEqual(["gen.js"]);
    expect(box.run(["ls", "z"])).toEqual({
      status: 0,
      stdout: "",
      stderr: expect.stringContaining("z/.git is broken"),
    });
  },
);

test("a corrupt index is fatal only to check-ignore", () => {
  const box = setUp({ ".git/index": "DIRC\0\0\0\x02\0\0\0\x09" });
  expect(box.run(["check-ignore", "a.js"])).toMatchObject({
    status: 128,
    stderr: expect.stringMatching(/^fatal: cannot read .*index: /),
  });
  expect(box.ls()).toContain("a.js");
  box.write({ ".gitignore": "a.js\n" });
  expect(box.run(["explain", "--tool", "git", "a.js"])).toEqual({
    status: 0,
    stdout: expect.stringContaining("a.js: ignored"),
    stderr: expect.stringMatching(/warning: cannot read .*index: /),
  });
});

test("an empty .git folder is no repository, unless there is none above it", () => {
  const files = { ".gitignore": "gen.js\n", "z/.git": null, "z/gen.js": "" };
  const box = sandbox(files);
  expect([box.ls(["z"]), box.ls([], { cwd: "z" })]).toEqual([[], []]);
  expect(box.git(["ls-files", "-o", "--exclude-standard", "z"])).toBe("");
  expect(sandbox(files, { repository: false }).ls([], { cwd: "z" })).toEqual(["gen.js"]);
});

test("a --root above the top gets a warning", () => {
  expect(sandbox().run(["ls", "--root", ".."]).stderr).toContain(
    "--root .. is above the repository root",
  );
});

test("a pipe named like an ignore file or a config is skipped", () => {
  const box = setUp();
  box.exec("mkfifo", [".gitignore", "z/.prettierignore", ".monoignorerc", "z/.git"]);
  expect(box.ls(["--tool", "prettier"])).toEqual(["a.js", "eslint.config.mjs", "z/gen.js"]);
  expect(box.run(["check-ignore", "--tool", "prettier", "gen.js"], { cwd: "z" }).status).toBe(1);
});

test("what vanishes during a walk is passed over", () => {
  const box = setUp({ "m/.gitignore": "x\n", "m/y": "", "n/y": "" }).isolate();
  const files = createResolver({ cwd: box.top }).files();
  expect(files.next().value).toBe("a.js");
  fs.rmSync(`${box.top}/m`, { recursive: true });
  fs.rmSync(`${box.top}/n`, { recursive: true });
  box.write({ n: "a file now" });
  expect([...files]).toEqual(["eslint.config.mjs", "z/gen.js"]);
});

test("git need not be on PATH, and nothing that a git config names is run", () => {
  const box = setUp({
    ".git/info/exclude": "gen.js\n",
    "~/trap": '#!/bin/sh\n: > "$HOME/sprung"\n',
    "../temp/git": { link: "../home/trap" },
  });
  fs.chmodSync(`${box.home}/trap`, 0o755);
  box.git(["add", "-f", "z/gen.js"]);
  for (const key of ["core.fsmonitor", "core.pager", "core.sshCommand"])
    box.git(["config", key, `${box.home}/trap`]);

  for (const PATH of ["", box.temp, box.env.PATH]) {
    expect(box.ls([], { env: { PATH } })).toEqual(["a.js", "eslint.config.mjs"]);
    expect(box.run(["check-ignore", "gen.js", "z/gen.js"], { env: { PATH } }).stdout).toBe(
      "gen.js\n",
    );
    expect(box.run(["explain", "z/gen.js"], { env: { PATH } }).stdout).toContain("git tracks");
  }
  expect(fs.existsSync(`${box.home}/sprung`)).toBe(false);
  box.git(["status"]);
  expect(fs.existsSync(`${box.home}/sprung`)).toBe(true);
});

test.each([
  [
    ".gitignore",
    Buffer.from("\ufeffgen.js\r\n", "utf16le"),
    /UTF-16, which git itself cannot read/,
  ],
  [".monoignore", Buffer.from("\ufeffgen.js\r\n", "utf16le"), /^$/],
  [".monoignore", Buffer.from("# gén\ngen.js", "latin1"), /^$/],
  [".gitignore", "a\rgen.js\r", /CR line ends/],
])("%s as people save it still protects (%#)", (name, content, warning) => {
  expect(setUp({ [name]: content }).run(["ls", "--tool", "prettier", "z"])).toEqual({
    status: 0,
    stdout: "",
    stderr: expect.stringMatching(warning),
  });
});

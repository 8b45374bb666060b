import { CLI, each, exitOf, lineReader, sandbox } from "../support/sandbox";

function setUp() {
  const box = sandbox({
    ".gitignore": "*.log\n!keep.log\nout/\r\n\r\nin/*\né*\n",
    ".git/info/exclude": "private\n",
    "~/.config/git/ignore": "personal\n",
    "a/.gitignore": "/two\n",
    ...each(
      ["tracked.log", "a/tracked.log", "out/tracked", "sub/file", "nested/x.log", "[id]/t.log"],
      "",
    ),
    link: { link: "a" },
    "../alias": { link: "top" },
  });
  for (const folder of ["sub", "nested"]) box.git(["init", "-q", folder]);
  box.git(["commit", "--allow-empty", "-m", "start"], { cwd: "sub" });
  box.git([
    "--literal-pathspecs",
    "add",
    "-f",
    "tracked.log",
    "a/tracked.log",
    "out/tracked",
    "sub",
    "[id]",
  ]);
  return box;
}

const expectSameAsGit = (box, args, options = {}) => {
  const command = ["check-ignore", ...args];
  expect({ args, ...box.run(command, options) }).toEqual({
    args,
    ...box.exec("git", command, options),
  });
};

test("paths and pathspecs of every kind get git's answer, messages and exit code", () => {
  const box = setUp();
  const paths = [
    ...[
      "x.log",
      "keep.log",
      "tracked.log",
      "*.log",
      "t?acked.log",
      "**/tracked.log",
      "[id]/t.log",
      "[id]/u.log",
      "out",
      "out/",
      "out/new",
      "in/",
      "a/",
      ".",
    ],
    ...[
      "private",
      "personal",
      "éa",
      'q"\t.log',
      "nested/x.log",
      ".git/x.log",
      "link",
      "link/",
      "link/two",
      "sub",
      "sub/",
      "sub/file",
      "",
      "..",
      "../top/x.log",
    ],
    ...[
      `${box.top}/x.log`,
      `${box.scratch}/alias/x.log`,
      box.top,
      "/",
      ":/x.log",
      ":(top)x.log",
      ":x.log",
      ":",
    ],
  ];
  for (const path of paths) expectSameAsGit(box, ["-vn", "--", path]);
  for (const path of [":!x", ":(glob)x", ":(nope)x", ":(top", ":@x"]) {
    const args = ["check-ignore", path];
    expect([box.run(args).status, box.exec("git", args).status]).toEqual([128, 128]);
  }
  for (const path of ["two", "../x.log", "private", ":/x.log", "*.log", "../sub/file"])
    expectSameAsGit(box, ["-v", path], { cwd: "a" });
  expectSameAsGit(box, ["--no-index", "-v", "tracked.log", "sub/x.log"]);
  expectSameAsGit(box, ["x.log", "link/two"]);
  expectSameAsGit(box, ["x"], { cwd: ".git" });
  expectSameAsGit(box, ["x"], { cwd: box.home });
  box.git(["config", "core.quotePath", "false"]);
  expectSameAsGit(box, ["-v", "éa", "é\t"]);
});

test("flags and input of every kind do too", () => {
  const box = setUp();
  const calls = [
    [],
    ["--"],
    ["-z"],
    ["-z", "x"],
    ["-n", "x"],
    ["-qv", "x"],
    ["-q", "x", "y"],
    ["--stdin", "x"],
    ["--quiet", "x.log"],
  ];
  for (const args of [
    ...calls,
    ["x.log", "--verb", "--non-m", "y"],
    ["-v", "--no-verbose", "x.log"],
    ["--no-index", "--index", "tracked.log"],
  ]) {
    expectSameAsGit(box, args);
  }
  for (const input of [
    "",
    "x.log",
    "x.log\r\n",
    'x.log\n"bad\n',
    '"\\303\\251a" junk\n',
    "x.log\n\ny.log\n",
    "x.log\nlink/two\n",
  ]) {
    expectSameAsGit(box, ["--stdin", "-v", "-n"], { input });
  }
  expect(box.run(["check-ignore", "--bogus"])).toMatchObject({
    status: 129,
    stderr: expect.stringContaining("error: Unknown option '--bogus'"),
  });
});

test.each([
  ["version 4", [["update-index", "--index-version", "4"]]],
  ["extended flags", [["add", "-N", "-f", "new.log"]]],
  [
    "a split index",
    [
      ["update-index", "--split-index"],
      ["rm", "--cached", "3.log", "150.log"],
      ["add", "-f", "new.log"],
    ],
  ],
  ["SHA-256", []],
])("reads an index with %s", (kind, commands) => {
  const names = Array.from({ length: 200 }, (_, index) => `${index}.log`);
  const box = sandbox(
    { ".gitignore": "*.log\n", ...each([...names, "new.log", `${"long".repeat(50)}/a.log`], "") },
    { repository: false },
  );
  box.git(["init", "-q", `--object-format=${kind === "SHA-256" ? "sha256" : "sha1"}`]);
  for (const command of [["add", "-f", ...names, "long*"], ...commands]) box.git(command);
  expectSameAsGit(box, ["-vn", ...names, "new.log", "other.log"]);
});

test("a worktree's info/exclude is named as git names it", () => {
  const box = setUp();
  box.git(["commit", "-m", "start"]);
  box.git(["worktree", "add", "../second"]);
  expectSameAsGit(box, ["-v", "private"], { cwd: "../second" });
});

test("--tool keeps the format, gives the tool's verdict and disregards the index", () => {
  const box = setUp();
  box.write({ "a/.prettierignore": "!b.log\ngen/\n" });
  expect(
    box.run([
      "check-ignore",
      "--tool",
      "prettier",
      "-vn",
      "a/b.log",
      "a/gen/",
      "tracked.log",
      "node_modules/x",
      "y",
    ]).stdout,
  ).toBe(
    "a/.prettierignore:1:!b.log\ta/b.log\na/.prettierignore:2:gen/\ta/gen/\n.gitignore:1:*.log\ttracked.log\n<built-in>:1:node_modules/\tnode_modules/x\n::\ty\n",
  );
});

test("one process answers line by line, and ends quietly when its output is closed", async () => {
  const box = setUp();
  const child = box.start([CLI, "check-ignore", "--stdin", "-v", "-n"]);
  let stderr = "";
  child.stderr.on("data", (text) => (stderr += text));
  const nextLine = lineReader(child.stdout);
  const ask = (text) => (child.stdin.write(text), nextLine());

  expect(await ask("x.log\npar")).toBe(".gitignore:1:*.log\tx.log");
  expect(await ask("t\n")).toBe("::\tpart");
  box.write({ ".gitignore": "part\n" });
  await new Promise((resolve) => setTimeout(resolve, 1500));
  expect(await ask("part\n")).toBe(".gitignore:1:part\tpart");

  child.stdout.destroy();
  child.stdin.write("more\n");
  expect({ ...(await exitOf(child)), stderr }).toEqual({ code: 0, signal: null, stderr: "" });
});

import { CLI, describeWith, each, exitOf, lineReader, sandbox } from "./support/sandbox";

describeWith("clang-format")("with clang-format", () => {
  test("formats the kept files that the tool's globs match", () => {
    const sources = ["a.c", "-b.c", "lib/c.c", "lib/gen/d.c", "e.txt"];
    const box = sandbox({
      ...each(sources, "int  a;\n"),
      ".monoignorerc": 'tools: { clang: { ignoreFiles: [.clangignore], files: ["**/*.c"] } }',
      "lib/.clangignore": "gen/\n",
      "link.c": { link: "lib/gen/d.c" },
    });
    const format = (...paths) =>
      box.watch(sources, () =>
        box.run(["exec", "--tool", "clang", ...paths, "--", "clang-format", "-i"]),
      );
    expect(format("lib/gen")).toMatchObject({
      status: 0,
      changed: [],
      stderr: expect.stringContaining("lib/.clangignore:1"),
    });
    expect(format()).toEqual({
      status: 0,
      stdout: "",
      stderr: "",
      changed: ["a.c", "-b.c", "lib/c.c"],
    });
  });
});

const EXEC_NODE = ["exec", "--tool", "git", "--", "node", "-e"];

test("a long list goes in batches, and the worst exit code comes back", () => {
  const names = Array.from({ length: 3000 }, (_, index) => `${"long-".repeat(20)}${index}`);
  const script =
    'console.log(process.argv.length - 1); process.exitCode = process.argv[1].endsWith("-0") ? 7 : 1';
  const { status, stdout } = sandbox(each(names, "")).run([...EXEC_NODE, script]);
  const sizes = stdout.trim().split("\n").map(Number);
  expect([status, sizes.length > 1, sizes.reduce((sum, size) => sum + size)]).toEqual([
    7,
    true,
    3000,
  ]);
});

test("a missing command is monoignore's error", () => {
  expect(sandbox({ a: "" }).run(["exec", "--tool", "git", "--", "no-such"])).toMatchObject({
    status: 2,
    stderr: "monoignore: command not found: no-such\n",
  });
});

test("Ctrl-C reaches the command", async () => {
  const script =
    'process.on("SIGINT", () => { console.log("got it"); process.exit(); }); console.log("ready"); setInterval(() => {}, 1000)';
  const child = sandbox({ a: "" }).start([CLI, ...EXEC_NODE, script]);
  const nextLine = lineReader(child.stdout);
  await nextLine();
  child.kill("SIGINT");
  expect(await Promise.all([nextLine(), exitOf(child)])).toEqual([
    "got it",
    { code: 130, signal: null },
  ]);
});

test("a file on PATH that may not be run is passed over", () => {
  const box = sandbox({ "~/bin/echo": "", "a.js": "" });
  const env = { PATH: `${box.home}/bin:${box.env.PATH}` };
  expect(box.run(["exec", "--tool", "git", "--", "echo"], { env }).stdout).toBe("a.js\n");
});

describe("with no --tool", () => {
  const setUp = () =>
    sandbox({
      ...each(["a.py", "b.py", "out/c.py", "lib/gen.py", "lib/out/d.py", "old/e.py"], ""),
      ".gitignore": "out/\n",
      ".monoignore": "old/\n",
      ".prettierignore": "b.py\n",
      "lib/.monoignore": "gen.py\n!out/\n",
      "old/.monoignore": "",
    });
  const list = (box, args, cwd) => box.run(["exec", ...args, "--", "echo"], { cwd });

  test("it goes by .monoignore and git's files, and by no tool's own", () => {
    const box = setUp();
    expect(list(box, ["**/*.py"])).toEqual({
      status: 0,
      stdout: "a.py b.py lib/out/d.py\n",
      stderr: "",
    });
    expect(list(box, ["*.py"], "old").stdout).toBe("e.py\n");
  });

  test("an ignored target starts no command, and the rule is named", () => {
    expect(list(setUp(), ["lib/gen.py"])).toEqual({
      status: 0,
      stdout: "",
      stderr: expect.stringContaining("ignored by lib/.monoignore:1"),
    });
  });

  test("--since narrows the list", () => {
    const box = setUp();
    box.git(["add", "-f", "."]);
    box.git(["commit", "-q", "-m", "start"]);
    box.write(each(["b.py", "lib/gen.py"], "changed\n"));
    expect(list(box, ["--since", "HEAD", "**/*.py"]).stdout).toBe("b.py\n");
  });
});

describe("with names that a hook appends", () => {
  function exec(...args) {
    const names = ["a.py", "b.py", "[c].py", "c.py", "gen/d.py", "gen/e.py", "gen/settings.toml"];
    const box = sandbox({ ...each(names, ""), ".monoignore": "gen/\n" });
    box.git(["add", "gen/e.py"]);
    const { status, stdout } = box.run(["exec", ...args]);
    return status === 0 ? stdout.trim() : status;
  }

  test.each([
    [
      "--appended -- echo -x gen/settings.toml -- gen/d.py a.py [c].py",
      "-x gen/settings.toml a.py [c].py",
    ],
    ["--appended -- echo x -- gen/d.py", ""],
    ["--appended -- echo x --", ""],
    ["--appended -- echo x -- .", ""],
    ["--appended -- echo x -- [ab].py", 2],
    ["--appended -- echo a.py", 2],
    ["[ab].py -- echo gen/d.py a.py gen/e.py", "a.py b.py"],
    ["a.py -- echo -x -- gen/d.py", "-x -- a.py"],
    ["a.py -- echo --config gen/settings.toml", "--config gen/settings.toml a.py"],
    ["a.py -- echo python gen/d.py gen/e.py", "python gen/d.py a.py"],
    ["a.py -- echo gen/d.py gen", "a.py"],
    ["a.py -- echo -x gen/e.py", 2],
    ["**/*.py -- echo -x gen/d.py", 2],
  ])("exec %s", (line, expected) => expect(exec(...line.split(" "))).toBe(expected));
});

import fc from "fast-check";
import { check } from "test-support/random";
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

describe("with names at the end of the command", () => {
  const NAMES = ["a.py", "b.py", "[c].py", "c.py", "gen/d.py", "gen/e.py", "gen/settings.toml"];
  const setUp = () => sandbox({ ...each(NAMES, ""), ".monoignore": "gen/\n" });

  /** In `line` and in the result, `@` stands for the absolute path of the repository. */
  function exec(line, staged, env) {
    const box = setUp();
    box.git(["add", "--", ...staged.split(" ")]);
    const args = line.replaceAll("@", box.top).split(" ");
    const { status, stdout } = box.run(["exec", ...args], { env });
    return status === 0 ? stdout.trim().replaceAll(box.top, "@") : status;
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
  ])("exec %s", (line, expected) => expect(exec(line, "gen/e.py")).toBe(expected));

  const COMMAND_LINES = [
    // The word is not staged, or lies outside exec's own paths and globs.
    ["a.py gen -- echo gen/d.py", "gen/e.py", "gen/d.py a.py"],
    ["a.py gen -- echo -x -- gen/d.py gen", "gen/e.py", "-x -- gen/d.py gen a.py"],
    ["a.py -- echo gen/e.py", "gen/e.py", "gen/e.py a.py"],
    ["**/[ae].py !gen/e.py -- echo gen/e.py", "gen/e.py", "gen/e.py a.py"],
    ["**/a.py -- echo --config gen/settings.toml", "gen", "--config gen/settings.toml a.py"],
    ["[ab].py -- echo @/a.py", "a.py", "@/a.py a.py b.py"],
    // A commit hook may have appended the word, or it may be the command's own.
    ["-- echo czf gen/e.py", "gen/e.py", 2],
    ["-- echo czf @/gen/e.py", "gen/e.py", 2],
    ["-- echo run generate -- gen/e.py", "gen/e.py", 2],
    ["a.py gen -- echo @/gen/e.py @/a.py", "a.py gen/e.py", 2],
    ["**/*.py -- echo a.py gen/e.py", "a.py gen/e.py", 2],
  ];

  test.each(COMMAND_LINES)(
    "in a commit hook or not, exec %s, with %s staged",
    (line, staged, expected) => {
      expect(exec(line, staged)).toBe(expected);
      expect(exec(line, staged, { GIT_INDEX_FILE: ".git/index", PRE_COMMIT: "1" })).toBe(expected);
    },
  );

  test("a second run of tar does not write the archive over a source file", () => {
    const box = sandbox({ ".gitignore": "dist/\n", "src/a.js": "a", "src/b.js": "b", dist: null });
    const pack = () => box.run(["exec", "src", "--", "tar", "czf", "dist/src.tgz"]).status;
    expect([pack(), pack(), box.read("src/a.js")]).toEqual([0, 0, "a"]);
  });

  test("with nothing staged, any command line is handed on unchanged", () => {
    const box = setUp();
    box.write({ "link.py": { link: "a.py" }, "~/print": 'printf "%s\\0" "$@"' });
    box.git(["add", "a.py", "gen/e.py", "link.py"]);
    box.git(["commit", "-qm", "start"]);
    const paths = [...NAMES, "gen", "gen/", "link.py", ".", `${box.top}/gen/e.py`, "./gen/d.py"];
    const others = ["--", "-x", "--out=gen/d.py", "node", "missing.py", "", "x".repeat(5000)];
    const command = fc.array(fc.constantFrom(...paths, ...paths, ...others), { maxLength: 5 });
    const targets = fc.constantFrom([], ["."], ["**/*.py"], ["a.py", "gen"]);
    const print = (typed, words) =>
      box.run(["exec", ...typed, "--", "sh", `${box.home}/print`, ...words]);

    check(40, fc.tuple(targets, command), ([typed, words]) => {
      const files = print(typed, []).stdout;
      const stdout = words.map((word) => `${word}\0`).join("") + files;
      expect(print(typed, words)).toMatchObject({ status: 0, stdout });
    });
  });
});

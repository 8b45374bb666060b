import { each, sandbox } from "../support/sandbox";

const setUp = () =>
  sandbox({ ...each(["a.py", "b.py", "gen/c.py"], "first\n"), ".monoignore": "gen/\n" });

test("exec passes on the kept files, and returns the command's exit code", () => {
  const script = "console.log(...process.argv.slice(1)); process.exitCode = 7";
  const result = setUp().run(["exec", "**/*.py", "--", "node", "-e", script]);
  expect(result).toEqual({ status: 7, stdout: "a.py b.py\n", stderr: "" });
});

test("exec runs nothing if its command ends in a staged, ignored file", () => {
  const box = setUp();
  box.git(["add", "."]);
  const line = ["exec", "--", "tar", "cf", `${box.top}/gen/c.py`];
  const env = { GIT_INDEX_FILE: ".git/index" };
  expect(box.watch(["a.py", "gen/c.py"], () => box.run(line, { env }))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--appended"),
    changed: [],
  });
});

test("exec --staged refuses a selected file whose working copy is edited or gone", () => {
  const box = setUp();
  const check = (...paths) => box.run(["exec", "--staged", ...paths, "--", "echo"]);
  box.git(["add", "."]);
  box.write(each(["b.py", "gen/c.py"], "second\n"));
  expect(check()).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(": b.py.") });
  expect(check("a.py", "gen")).toMatchObject({ status: 0, stdout: "a.py\n" });
  box.exec("rm", ["b.py"]);
  expect(check().status).toBe(2);
});

test("exec runs every batch of a long list, and returns the highest exit code", () => {
  const names = Array.from({ length: 600 }, (_, at) => `${at}`.padEnd(240, "x"));
  const script = `const names = process.argv.slice(1);
    console.log(names.length);
    process.exitCode = names.includes("${names[0]}") ? 3 : 0;`;
  const { status, stdout } = sandbox(each(names, "")).run(["exec", "--", "node", "-e", script]);
  const counts = stdout.trim().split("\n").map(Number);
  expect([status, counts.length, counts[0] + counts[1]]).toEqual([3, 2, names.length]);
});

test("exec fails if its command is killed or missing", () => {
  const run = (...command) => setUp().run(["exec", "a.py", "--", ...command]).status;
  expect([run("sh", "-c", "kill -9 $$"), run("no-such-program")]).toEqual([137, 2]);
});

test("exec --appended takes out only the ignored names after the last --, and links", () => {
  const box = setUp();
  box.write({ "link.py": { link: "b.py" } });
  const line = "exec --appended -- echo gen/c.py -- gen/c.py link.py a.py";
  expect(box.run(line.split(" ")).stdout).toBe("gen/c.py a.py\n");
  expect(box.run("exec --appended -- echo -- gen/c.py".split(" ")).stdout).toBe("");
});

test("exec gives a tool only the files of its `files` setting", () => {
  const box = setUp();
  box.write({ ".monoignorerc.yaml": "tools: { black: { files: ['*.py'] } }" });
  expect(box.run(["exec", "--tool", "black", "--", "echo"]).stdout).toBe("a.py b.py\n");
});

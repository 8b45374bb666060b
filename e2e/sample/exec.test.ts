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

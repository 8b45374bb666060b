import { sandbox } from "../support/sandbox";

const git = (text, more = {}) => ({ ".gitignore": text, ...more });

test("--json lists the findings of git and each tool in use, and a shared one once", () => {
  const box = sandbox(git("out/\n!out/keep.js\n", { ".prettierignore": "./x\n" }));
  expect(JSON.parse(box.run(["doctor", "--json"]).stdout)).toEqual([
    {
      code: "negation-under-excluded-parent",
      source: ".gitignore",
      line: 2,
      message: expect.stringContaining("`!/out/`, `/out/*`"),
    },
    {
      code: "dot-slash",
      source: ".prettierignore",
      line: 1,
      message: expect.stringContaining("`/x`"),
    },
  ]);
  box.write(git("out/\n", { ".prettierignore": "/x\n" }));
  expect(JSON.parse(box.run(["doctor", "--json"]).stdout)).toEqual([]);
});

test("prints file:line from the top wherever it runs, and exits 1 only with findings", () => {
  const box = sandbox(git("never-there/\n", { "p/a": "" }));
  expect(box.run(["doctor"])).toEqual({ status: 0, stdout: "No findings.\n", stderr: "" });
  box.write(git("./x\n"));
  expect(box.run(["doctor"], { cwd: "p" })).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^\.gitignore:1: dot-slash: .*\n$/),
  });
});

test("examines a subproject that the root ignores", () => {
  const box = sandbox(git("", { ".prettierignore": "x/\n", "x/.prettierignore": "./gen\n" }));
  expect(box.run(["doctor"], { cwd: "x" }).stdout).toMatch(/^x\/.prettierignore:1: dot-slash/);
});

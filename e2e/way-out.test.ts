import { sandbox } from "./support/sandbox";

const lineFor = (box, target, options) =>
  box.run(["exec", "--tool", "prettier", target, "--", "echo"], options).stderr;

test("the line for an ignored folder ends with the way out", () => {
  const box = sandbox({ ".monoignore": "dist/", "p/dist/a.js": "" });
  expect(lineFor(box, "p/dist")).toContain("put --root p/dist right after monoignore");
});

test("a way out that would not work is not advised", () => {
  const box = sandbox({
    ".gitignore": "x/",
    ".monoignore": "*.js",
    "x/.monoignore": "",
    "x/a.js": "",
  });
  expect(lineFor(box, "x/a.js")).toBe(
    "monoignore: nothing to do: x/a.js is ignored by .gitignore:1 (x/)\n",
  );
});

test.each([
  [["prettier", "--write", "--no-gitignore", "."], "monoignore --no-gitignore prettier"],
  [["eslint", "--root=x"], "monoignore --root DIR eslint"],
  [["csharpier", "format", ".", "--since", "main"], "monoignore --since REF csharpier"],
])("our flag after the tool's name is an error that says where it goes: %j", (args, advice) => {
  expect(sandbox().run(args)).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(advice),
  });
});

test("the line names a source file, not the subproject's own ignore file", () => {
  const box = sandbox({ ".monoignore": "x/**", "x/.prettierignore": "", "x/a.js": "" });
  expect(lineFor(box, "x")).toContain("x/a.js is ignored by");
});

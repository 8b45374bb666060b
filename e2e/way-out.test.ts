import { withCsharpier } from "./support/csharpier";
import {
  CLI,
  describeWith,
  each,
  ESLINT_HOOKED,
  prettierHooked,
  sandbox,
  UGLY,
  UGLY_CS,
} from "./support/sandbox";

describe("the line for an ignored target", () => {
  const lineFor = (files, ...args) => sandbox(files).run(["prettier", "--write", ...args]).stderr;

  test("ends in a command that a shell runs as it is printed", () => {
    const name = "p/it's $(here)/a.js";
    const box = sandbox({ ".gitignore": "p/", ".monoignore": "*.js", [name]: UGLY });
    const [, command] = box.run(["prettier", "--write", name]).stderr.split("run: ");
    const result = box.watch([name], () => box.exec("sh", ["-c", command]));
    expect(result).toMatchObject({ status: 0, changed: [name] });
  });

  test("does not advise --no-ignore against a built-in rule", () => {
    const files = { ".gitignore": "node_modules", "node_modules/a.js": "" };
    expect(lineFor(files, "node_modules/a.js")).toMatch(/anyway, pass --with-node-modules\n$/);
    expect(lineFor({ "x/.hg/store": "", "x/a.js": "" }, "x/a.js")).toContain("inside that repos");
  });

  test("names a source file, not the subproject's own ignore file", () => {
    const files = { ".monoignore": "x/**", "x/.prettierignore": "", "x/a.js": "" };
    expect(lineFor(files, "x")).toContain("x/a.js is ignored by");
  });
});

test("--no-ignore reaches the config hooks, and keeps the built-in rules", () => {
  const names = ["gen/a.js", "node_modules/b.js"];
  const box = sandbox({
    ...each(names, UGLY),
    "prettier.config.mjs": prettierHooked(),
    "eslint.config.mjs": ESLINT_HOOKED,
    ".monoignore": "gen/",
  });
  const plainPrettier = ["node", `${box.scratch}/node_modules/prettier/bin/prettier.cjs`];
  for (const line of [
    ["prettier", "--write", "**/*.js"],
    ["eslint", "--fix", "."],
    ["exec", "gen", "--", ...plainPrettier, "--write"],
  ]) {
    box.write(each(names, UGLY));
    const result = box.watch(names, () => box.run(["--no-ignore", ...line]));
    expect(result).toMatchObject({ status: 0, changed: ["gen/a.js"] });
  }
});

describe.each(["legacy", "legacy/**"])("in a working directory that %s ignores", (rule) => {
  const setUp = (files) =>
    sandbox({ ".monoignore": rule, "legacy/src/a.js": UGLY, "legacy/b.js": UGLY, ...files });
  const cwd = "legacy";
  const refusal = { status: 2, stderr: expect.stringContaining(`.monoignore:1 (${rule})`) };

  test.each([".", "src", "**/*.js"])("a check of %s fails", (target) => {
    expect(setUp().run(["prettier", "--check", target], { cwd })).toMatchObject(refusal);
    expect(setUp().run(["exec", target, "--", "true"], { cwd })).toMatchObject(refusal);
  });

  test("the advised command checks the folder", () => {
    const box = setUp();
    const [, command] = box.run(["prettier", "-l", "."], { cwd }).stderr.split("run: ");
    expect(box.exec("sh", ["-c", command], { cwd }).stdout).toBe("b.js\nsrc/a.js\n");
  });

  test("a run that writes, and a check of named files, skip them and pass", () => {
    const box = setUp();
    expect(box.run(["prettier", "--write", "."], { cwd }).status).toBe(0);
    expect(box.run(["prettier", "--check", "b.js"], { cwd }).status).toBe(0);
    expect(box.run(["exec", "b.js", "--", "false"], { cwd }).status).toBe(0);
  });

  test("under the config hooks, a check of the folder fails and one of a named file passes", () => {
    const box = setUp({
      "prettier.config.mjs": prettierHooked(),
      "eslint.config.mjs": ESLINT_HOOKED,
    });
    expect(box.plain("prettier", ["--check", "."], { cwd })).toMatchObject(refusal);
    expect(box.plain("prettier", ["--check", "b.js"], { cwd }).status).toBe(0);
    expect(box.plain("prettier", ["--check", "legacy"]).status).toBe(0);
    expect(box.plain("eslint", ["."], { cwd }).status).toBe(2);
  });

  describeWith("dotnet")("CSharpier", () => {
    test("fails a check of the folder, and formats it under --no-ignore", () => {
      const box = withCsharpier(setUp({ "legacy/A.cs": UGLY_CS, "legacy/.csharpierrc": "{}" }));
      expect(box.run(["csharpier", "check", "."], { cwd })).toMatchObject(refusal);
      expect(box.run(["csharpier", "check", "A.cs"], { cwd }).status).toBe(0);
      const format = () => box.run(["--no-ignore", "csharpier", "format", "."], { cwd });
      expect(box.watch(["legacy/A.cs"], format).changed).toEqual(["legacy/A.cs"]);
    });
  });
});

test.each([
  ["a ! rule keeps one of its files", { ".monoignore": "p/*\n!p/a.js", "p/a.js": "" }],
  ["only its own ignore file ignores everything", { "p/.prettierignore": "*" }],
])("a check of an ignored subfolder passes in a working directory where %s", (_, files) => {
  const box = sandbox({ ...files, "p/gen/b.js": UGLY });
  expect(box.run(["prettier", "--check", "gen"], { cwd: "p" }).status).toBe(0);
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

test("an internal bug says that it is one, and DEBUG=monoignore prints its stack", () => {
  const box = sandbox({ "../break.cjs": "JSON.stringify = undefined;" });
  const run = (env) => box.node(["-r", "../break.cjs", CLI, "ls", "--json"], { env });
  expect(run()).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^monoignore: internal error: .* is a bug in monoignore.*\n$/),
  });
  expect(run({ DEBUG: "monoignore" }).stderr).toMatch(/TypeError: .*\n +at /);
});

import { each, prettierHooked, sandbox, UGLY } from "./support/sandbox";

const explain = (box, path, options) =>
  JSON.parse(box.run(["explain", "--tool", "prettier", "--json", path], options).stdout)[0];

test("shows the invocation root, what it set aside, and the other verdict from the top", () => {
  const box = sandbox({ ".prettierignore": "app/\napp/**\n", "app/.monoignore": "" });
  expect(explain(box, "a.js", { cwd: "app" })).toMatchObject({
    ignored: false,
    root: "app",
    rule: null,
    ignoredFromTop: true,
  });
  expect(box.run(["explain", "--tool", "prettier", "a.js"], { cwd: "app" }).stdout).toBe(
    [
      "a.js: kept for prettier",
      "  .prettierignore:1  app/    set aside by the invocation root",
      "  .prettierignore:2  app/**  set aside by the invocation root",
      "  invocation root: app (it has its own .monoignore)",
      "  this path does not exist",
      "  from the top it would be ignored\n",
    ].join("\n"),
  );
});

test("says when a path does not exist, and when a personal rule spares a tracked file", () => {
  const box = sandbox({ ".git/info/exclude": "*.js\n", "a.js": "" });
  box.git(["add", "-f", "a.js"]);
  expect(["a.js", "b.js"].map((path) => explain(box, path).exists)).toEqual([true, false]);
  expect(box.run(["explain", "--tool", "prettier", "a.js"]).stdout).toBe(
    [
      "a.js: kept for prettier",
      "  .git/info/exclude:1  *.js  a personal rule, which hides only untracked files",
      "  invocation root: . (it is the top)\n",
    ].join("\n"),
  );
});

test("notes a file that git tracks although a git rule matches it", () => {
  const box = sandbox({ ".gitignore": "out/\n", "out/a.js": "", "out/b.js": "", "c.js": "" });
  box.git(["add", "-f", "out/a.js", "c.js"]);
  expect(
    ["out/a.js", "out/b.js", "c.js"].map((path) => explain(box, path).trackedDespiteRule),
  ).toEqual([true, false, false]);
  expect(box.run(["explain", "out/a.js"]).stdout).toContain("git tracks this file");
});

test.each([
  [{}, ["git"]],
  [
    { "package.json": '{ "devDependencies": { "eslint": "*" } }', ".csharpierignore": "" },
    ["git", "eslint", "csharpier"],
  ],
  [
    {
      ".prettierrc": "",
      ".monoignorerc": "tools: { black: {} }",
      "node_modules/x/.eslintignore": "",
    },
    ["git", "prettier", "black"],
  ],
  [{ ".monoignore": "" }, ["git", "prettier", "eslint", "csharpier", "stylelint"]],
])("without --tool, %j gets answers for %j", (files, tools) => {
  expect(
    JSON.parse(sandbox(files).run(["explain", "--json", "a.js"]).stdout).map(({ tool }) => tool),
  ).toEqual(tools);
});

test("without --tool, a tool counts if it is set up in a folder above the path", () => {
  const box = sandbox({ "far/deep/.csharpierignore": "" });
  const toolsFor = (path) =>
    JSON.parse(box.run(["explain", "--json", path]).stdout).map(({ tool }) => tool);
  expect(["a.js", "far/deep/x/A.cs"].map(toolsFor)).toEqual([["git"], ["git", "csharpier"]]);
});

test("says when the formatter itself skips a kept file", () => {
  const run = (...args) => sandbox().run(["explain", "--tool", "csharpier", ...args]).stdout;
  expect(run("Api.g.cs")).toMatch(
    /kept for csharpier[^]*but CSharpier itself skips it: .*generated/,
  );
  expect(
    JSON.parse(run("--json", "Api.g.cs", "Api.cs")).map((one) => "skippedByTool" in one),
  ).toEqual([true, false]);
});

test.each([".", "p"])(
  "from %s, says which kept files plain Prettier skips although it has the config hook",
  (cwd) => {
    const paths = ["a.js", "out/b.js", "c.min.js", "d.gen.js", "node_modules/e.js"];
    const sources = paths.map((path) => `p/${path}`);
    const box = sandbox({
      ...each(sources, UGLY),
      "prettier.config.mjs": prettierHooked(),
      ".gitignore": "out/\n",
      ".prettierignore": "*.min.js\n",
      "p/.gitignore": "*.gen.js\n",
      "p/.prettierignore": "!out/\n!*.min.js\n!*.gen.js\n!node_modules/\n",
    });
    const absolute = sources.map((path) => `${box.top}/${path}`);
    const { stdout, stderr } = box.run(["explain", "--tool", "prettier", ...absolute], { cwd });
    const { changed } = box.watch(sources, () => box.plain("prettier", ["--write", "."], { cwd }));

    expect(stdout.match(/: kept for prettier/g)).toHaveLength(paths.length);
    expect(sources.filter((path) => !stderr.includes(`/${path} because`))).toEqual(changed);
    expect(stderr).toContain("Only `monoignore prettier` and the editor setting");
  },
);

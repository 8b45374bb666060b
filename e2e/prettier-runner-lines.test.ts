// What holds for only one of Prettier's two command lines.
import { COMMAND_LINES } from "./support/prettier";
import { each, sandbox, UGLY } from "./support/sandbox";

const SOURCES = ["a.js", "src/b.js", "src/gen/c.js", "node_modules/x/e.js"];
const project = (line, more = {}) =>
  sandbox(
    { ...each(SOURCES, UGLY), "src/.prettierignore": "gen/\n", ...more },
    { packages: line.packages },
  );
const run = (line, box, args, options) =>
  box.watch(SOURCES, () =>
    box.run(["prettier", ...line.flags, ...args], { env: line.env, ...options }),
  );

describe.each(COMMAND_LINES.filter((line) => !line.isNew))("the legacy one of $name", (line) => {
  test.each([
    [["--check", "--color", "a.js"]],
    [["--check", "*.{js,unknown}"]],
    [["--check", "x.unknown"]],
    [["--check", "**.js"]],
    [[]],
    [["--parser", "babel"]],
    [["--plugin", "nope", "--write", "x.unknown"]],
    [["--find-config-path", "a.js"]],
    [["--file-info", "a.js"]],
    [["--file-info", "x/c.js"]],
    [["x/c.js"]],
  ])("%j gives plain Prettier's output and exit code", (args) => {
    const files = { ...each(["a.js", "src/b.js", "x/c.js", "x.unknown"], UGLY) };
    const box = sandbox({ ...files, ".prettierignore": "x/\n" }, { packages: line.packages });
    const tidy = ({ status, stdout, stderr }) => ({
      status,
      stdout: stdout.trimEnd(),
      stderr: stderr.replace(/^monoignore: nothing to do.*\n/, ""),
    });
    expect(tidy(box.run(["prettier", ...args], { env: line.env }))).toEqual(
      tidy(box.plain("prettier", args, { env: line.env })),
    );
  });

  test("globs are read in its dialect", () => {
    const result = run(line, project(line), ["--write", "{src/gen/*.js,src/*.(js|ts)}"]);
    expect(result).toMatchObject({ status: 0, stderr: "", changed: ["src/b.js"] });
  });

  test("--file-info gives monoignore's verdict", () => {
    const box = project(line, { ".gitignore": "a.js\n", ".monoignore": "!a.js\n" });
    const info = (path) => JSON.parse(run(line, box, ["--file-info", path]).stdout);
    expect(info("src/gen/c.js")).toEqual({ ignored: true, inferredParser: null });
    expect(info("a.js")).toEqual({ ignored: false, inferredParser: "babel" });
  });

  test("standard input of an unknown type that is forgiven comes back", () => {
    const args = ["--ignore-unknown", "--stdin-filepath", "x.unknown"];
    expect(run(line, project(line), args, { input: UGLY })).toMatchObject({
      status: 0,
      stdout: UGLY,
      stderr: "monoignore: nothing to do: Prettier has no parser for x.unknown\n",
    });
  });
});

describe.each(COMMAND_LINES.filter((line) => line.isNew))("the new one of $name", (line) => {
  test.each([
    [["--write=src/gen/c.js", "a.js"]],
    [["--write", "'src/gen/c.js'", "a.js"]],
    [["--write<top>/src/gen/c.js", "a.js"]],
    [["--write", "--no-semi", "src/gen/c.js", "--tab-width4", "a.js"]],
    [["--write", "--parallel", "src/gen/c.js", "a.js"]],
    [["--write", "a.js", "src/gen/*.js", "!src/b.ts"]],
  ])("%j names a protected file in vain", (args) => {
    const box = project(line);
    const placed = args.map((word) => word.replace("<top>", box.top));
    expect(run(line, box, placed)).toMatchObject({ status: 0, stderr: "", changed: ["a.js"] });
  });

  test("--no-ignore lifts the ignore files, as there", () => {
    const args = ["--write", "--no-ignore", "--ignore-path=mine", "."];
    expect(run(line, project(line, { mine: "a.js\n" }), args)).toMatchObject({
      status: 0,
      changed: ["a.js", "src/b.js", "src/gen/c.js"],
    });
  });

  test("the configs of packages apply", () => {
    const box = project(line, {
      "p/.prettierrc": '{ "semi": false }\n',
      "p/a.js": "a\n",
      "q/.editorconfig": "[*]\nindent_style = tab\n",
      "q/a.js": "{\n\ta;\n}\n",
    });
    expect(run(line, box, ["-l", "."]).stdout).toBe("a.js\nsrc/b.js\n");
  });

  test("the cache notices an edit of a protected config", () => {
    const box = project(line, { ".monoignore": ".prettierrc\n", "p/a.js": "a\n" });
    const check = (semi) => {
      box.write({ "p/.prettierrc": `semi: ${semi}\n` });
      return run(line, box, ["--check", "p/*.js"]).status;
    };
    expect([check(false), check(true)]).toEqual([0, 1]);
  });
});

test.each([
  ["prettier", [], { PRETTIER_EXPERIMENTAL_CLI: "1" }],
  ["prettier-3.0", [], { PRETTIER_EXPERIMENTAL_CLI: "1" }],
  ["prettier-4", ["--legacy-cli"], {}],
])("%s with %j and %j is steered as the command line that it starts", (source, flags, env) => {
  const line = { packages: { prettier: source }, flags, env };
  expect(run(line, project(line), ["--write", "."])).toMatchObject({
    status: 0,
    stderr: "",
    changed: ["a.js", "src/b.js"],
  });
});

import path from "node:path";
import { ODD_NAMES } from "./support/odd-names";
import { each, sandbox } from "./support/sandbox";
import { FIXED_CSS, stylelintConfig, UGLY_CSS, withStylelint } from "./support/stylelint";

const SOURCES = [
  "a.css",
  "src/b.css",
  "src/gen/c.css",
  "app/d.css",
  "dist/e.css",
  "node_modules/x/f.css",
];
const FILES = {
  ...each(SOURCES, UGLY_CSS),
  ".stylelintrc.json": stylelintConfig(),
  ".gitignore": "dist/\n",
  ".stylelintignore": "app/\n",
  "src/.stylelintignore": "gen/\n",
  "app/.monoignore": "",
};

const fixIn = (box, args, options) =>
  box.watch(SOURCES, () => box.run(["stylelint", ...args], options));

describe.each(["stylelint-16.0", "stylelint", "stylelint-18"])("with %s", (version) => {
  const project = (more) => withStylelint(sandbox({ ...FILES, ...more }), version);

  test.each([
    [["--fix", "**/*.css"], ".", ["a.css", "src/b.css"]],
    [["--fix", "."], "app", ["app/d.css"]],
    [["--fix", "src", "dist/e.css"], ".", ["src/b.css"]],
    [["../*.css", ".", "--fix"], "src", ["a.css", "src/b.css"]],
    [["--fix", "--ignore-pattern", "src", "--", "src", "a.css"], ".", ["a.css"]],
    [["--fix", "--disable-default-ignores", "**/f.css", "dist"], ".", ["node_modules/x/f.css"]],
    [["--fix", "**/*.css", "--globby-options", '{"ignore":["a.css"]}'], ".", ["src/b.css"]],
  ])("the runner with %j from %s fixes %j", (args, cwd, changed) => {
    expect(fixIn(project(), args, { cwd })).toEqual({ status: 0, stdout: "", stderr: "", changed });
  });

  test("a deeper file brings back what the top's ignores, and --ignore-path protects on top", () => {
    const box = project({
      ".stylelintignore": "*.css\n!node_modules/\n",
      "src/.stylelintignore": "!*.css\n",
      "node_modules/.monoignore": "!*.css\n",
      more: "gen/\n",
    });
    expect(fixIn(box, ["--fix", "-i", "more", "src"]).changed).toEqual(["src/b.css"]);
    expect(fixIn(box, ["--fix", "**/*.css"]).changed).toEqual([
      "src/gen/c.css",
      "node_modules/x/f.css",
    ]);
  });

  test("kept files with odd names are fixed, and protected ones are not", () => {
    // Stylelint's globber finds no name with a line break, and misreads a backslash.
    const names = ODD_NAMES.filter((name) => !/[\n\r\\]/.test(name));
    const kept = names.flatMap((name) => [`odd/${name}.css`, `odd/${name}/x.css`]);
    const all = [...kept, "odd/a.css", "odd/ab.css", "odd/i.css", "odd/group/x.css"];
    const box = project({
      ...each(all, UGLY_CSS),
      "odd/.monoignore": "/[ai].css\nab.css\ngroup/\n",
    });
    expect(box.watch(all, () => box.run(["stylelint", "--fix", "odd"]))).toMatchObject({
      status: 0,
      changed: kept,
    });
  });
});

describe("the runner", () => {
  const project = (more) => withStylelint(sandbox({ ...FILES, ...more }));

  test.each([
    [["a.css"]],
    [["--version"]],
    [["--bogus", "a.css"]],
    [["--print-config", "a.css"]],
    [["nope.css"]],
  ])("with %j gives plain Stylelint's output and exit code", (args) => {
    const box = project();
    const withoutStack = (result) => ({
      ...result,
      stderr: result.stderr.replace(/^\s+at .*\n/gm, ""),
    });
    expect(withoutStack(box.run(["stylelint", ...args]))).toEqual(
      withoutStack(box.plain("stylelint", args)),
    );
  });

  test.each([
    [["--fix=src/gen"], "src/.stylelintignore:1"],
    [["--fix", "dist/*.css"], "--no-ignore"],
    [["--fix", "node_modules/x"], "--disable-default-ignores"],
  ])("with %j all ignored says why and writes an empty report", (args, advice) => {
    const box = project();
    const result = fixIn(box, [...args, "-f", "json", "-o", "report.json"]);
    expect(result).toMatchObject({
      status: 0,
      changed: [],
      stderr: expect.stringMatching(/^monoignore: nothing to do: .*\n\[\]$/),
    });
    expect([result.stderr.includes(advice), box.read("report.json")]).toEqual([true, "[]"]);
  });

  test("fails on a folder whose kept files Stylelint passes over, and spares the protected ones", () => {
    const box = project({ "src/.stylelintignore": "*.css\n", "src/.keep": "" });
    expect(fixIn(box, ["--fix", "src"])).toMatchObject({
      status: 1,
      changed: [],
      stderr: expect.stringContaining("No files matching"),
    });
  });

  test.each([
    ["a kept path", "src/new.css", UGLY_CSS, 0, FIXED_CSS],
    ["an ignored path", "src/gen/new.css", UGLY_CSS, 0, UGLY_CSS],
    ["a path in the config's ignoreFiles", "own.css", UGLY_CSS, 0, UGLY_CSS],
    ["a syntax error", "src/new.css", "a {", 2, "a {"],
  ])("fixes standard input or returns it: %s", (_, name, input, status, stdout) => {
    const box = project({ ".stylelintrc.json": stylelintConfig({ ignoreFiles: ["own.css"] }) });
    expect(box.run(["stylelint", "--fix", "--stdin-filename", name], { input })).toMatchObject({
      status,
      stdout,
    });
  });

  test("checks a link to a kept file, and writes through none", () => {
    const box = project({
      "links/kept.css": { link: "../a.css" },
      "links/protected.css": { link: "../dist/e.css" },
      "links/out": { link: "../dist" },
    });
    const reported = JSON.parse(box.run(["stylelint", "-f", "json", "links"]).stderr);
    expect(reported.map(({ source }) => path.relative(box.top, source))).toEqual([
      "links/kept.css",
    ]);
    for (const target of ["links", "links/*.css", "links/kept.css", "links/out/e.css"])
      expect(fixIn(box, ["--fix", target])).toMatchObject({
        status: 0,
        changed: [],
        stderr: expect.stringContaining("symbolic link"),
      });
  });

  test("stops before it writes if an ignore file cannot be read", () => {
    const box = project({ "z/y/.stylelintignore": { link: "nowhere" }, "z/y/x/a.css": UGLY_CSS });
    expect(fixIn(box, ["--fix", "**/*.css"])).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringMatching(/^monoignore: cannot read .*\n$/),
      changed: [],
    });
  });

  test("under --since takes the changed files, and all of them once the config changes", () => {
    const box = project({ ".gitignore": "dist/\nnode_modules/\n" });
    box.git(["add", "."]);
    box.git(["commit", "-m", "start"]);
    const fix = () =>
      box.watch(SOURCES, () => box.run(["--since", "HEAD", "stylelint", "--fix", "**/*.css"]));
    expect(fix()).toMatchObject({ status: 0, changed: [] });
    box.write({ "src/b.css": `${UGLY_CSS}\n` });
    expect(fix()).toMatchObject({ status: 0, changed: ["src/b.css"] });
    box.write({ ".stylelintrc.json": stylelintConfig({ defaultSeverity: "error" }) });
    expect(fix()).toMatchObject({ status: 0, changed: ["a.css"] });
  });
});

test("with Stylelint 18, fix in the config counts as a run that writes", () => {
  const more = {
    ".stylelintrc.json": stylelintConfig({ fix: true }),
    "link.css": { link: "a.css" },
  };
  const box = withStylelint(sandbox({ ...FILES, ...more }), "stylelint-18");
  expect(fixIn(box, ["link.css", "src"])).toEqual({
    status: 0,
    stdout: "",
    stderr: "monoignore: warning: skipped link.css: it is a symbolic link\n",
    changed: ["src/b.css"],
  });
  expect(box.run(["stylelint", "--stdin-filename", "dist/e.css"], { input: UGLY_CSS }).stdout).toBe(
    UGLY_CSS,
  );
});

test("Stylelint's own ignore file still protects where a configuration names another", () => {
  const tools = { stylelint: { ignoreFiles: [".cssignore"] } };
  const box = withStylelint(
    sandbox({ ...FILES, ".monoignorerc.json": JSON.stringify({ tools }), ".cssignore": "a.css\n" }),
  );
  expect(fixIn(box, ["--fix", "**/*.css"]).changed).toEqual(["src/b.css", "src/gen/c.css"]);
});

test("init adds the wrapper command, and doctor reads Stylelint's ignore files", () => {
  const box = sandbox({
    ...FILES,
    "package.json": '{ "scripts": { "css": "stylelint src" } }',
    "src/.stylelintignore": "gen/\n!gen/c.css\n",
  });
  withStylelint(box).run(["init"]);
  expect(box.read("package.json")).toContain('"css": "monoignore stylelint src"');
  expect(box.run(["doctor"])).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^src\/\.stylelintignore:2: /m),
  });
});

test("init does not offer the runner for a Stylelint that it would refuse", () => {
  const manifest = '{ "version": "13.13.1", "bin": "bin.js" }';
  const box = sandbox({ ".stylelintignore": "", "node_modules/stylelint/package.json": manifest });
  const { stdout } = box.run(["init"]);
  expect(stdout).toContain("stylelint 13.13.1 is too old");
});

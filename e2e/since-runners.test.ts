import { withCsharpier } from "./support/csharpier";
import { blocksOf } from "./support/docs";
import { commit, committed } from "./support/history";
import {
  describeWith,
  each,
  ESLINT_PLAIN,
  packageDirectory,
  PRETTY,
  sandbox,
  UGLY,
  UGLY_CS,
} from "./support/sandbox";

function testRunner(tool, { write, check, ending, ugly, config, prepare = (box) => box }) {
  const [changed, same, ignored] = ["src/changed", "src/same", "src/ignored"].map(
    (name) => name + ending,
  );
  const files = [changed, same, ignored];
  const start = () =>
    prepare(committed({ ...each(files, ugly), ...config, ".monoignore": "ignored.*\n" }));

  test("touches only kept files that changed", () => {
    const box = start();
    box.write(each([changed, ignored], `${ugly}\n`));
    box.git(["add", "-A"]);
    expect(box.run(["--since", "HEAD", tool, ...check, `src/`]).status).toBe(1);
    const result = box.watch([...files, ".git/index"], () =>
      box.run(["--staged", tool, ...write, "."]),
    );
    expect(result).toMatchObject({ status: 0, changed: [changed] });
  });

  test("with nothing selected, says so and passes, but a missing target still fails", () => {
    const box = start();
    const run = (target) => box.run(["--since", "HEAD", tool, ...check, target]);
    const idle = { status: 0, stderr: expect.stringMatching(/nothing to do: .*changed/) };
    expect([".", same].map(run)).toMatchObject([idle, idle]);
    expect(run(`missing${ending}`).status).not.toBe(0);
    box.write({ "src/notes.unknown": "" });
    expect(run(".").status).toBe(0);
  });

  test("checks unchanged files once their config changed", () => {
    const box = start();
    box.write(
      Object.fromEntries(Object.entries(config).map(([name, text]) => [name, `${text}\n`])),
    );
    const { status, stdout, stderr } = box.run(["--since", "HEAD", tool, ...check, "src"]);
    expect([status, stdout + stderr]).toEqual([1, expect.stringContaining(same)]);
    expect(stderr.match(/widened to all files, because/g)).toHaveLength(1);
  });
}

const SCRIPTS = { ending: ".js", ugly: UGLY };

describe("prettier", () =>
  testRunner("prettier", {
    ...SCRIPTS,
    write: ["--write"],
    check: ["--check"],
    config: { ".prettierrc": "{}\n" },
  }));

describe.each([[[]], [["--concurrency", "2"]]])("eslint %j", (flags) =>
  testRunner("eslint", {
    ...SCRIPTS,
    write: ["--fix", ...flags],
    check: flags,
    config: { "eslint.config.mjs": ESLINT_PLAIN },
  }),
);

test("a flag that lifts the rules keeps the selection", () => {
  const box = committed({
    "eslint.config.mjs": ESLINT_PLAIN,
    ".gitignore": "new.js\n",
    "same.js": UGLY,
  });
  box.write({ "new.js": UGLY });
  const result = box.watch(["same.js", "new.js"], () =>
    box.run(["--since", "HEAD", "eslint", "--fix", "--no-ignore", "."]),
  );
  expect(result.changed).toEqual(["new.js"]);
});

describeWith("dotnet")("csharpier", () =>
  testRunner("csharpier", {
    ending: ".cs",
    ugly: UGLY_CS,
    write: ["format"],
    check: ["check"],
    config: { ".csharpierrc": "printWidth: 90\n" },
    prepare: withCsharpier,
  }),
);

test("the recipe for pull requests", () => {
  const recipe = blocksOf("docs/ci.md").find(({ title }) => title?.includes("workflows")).text;
  expect(recipe).toContain("fetch-depth: 0");
  const steps = [...recipe.matchAll(/run: (npx monoignore .*)/g)].map(([, command]) => command);
  const origin = committed({
    ".prettierignore": "vendor/\n",
    "vendor/a.js": PRETTY,
    "old.js": UGLY,
    "a.js": PRETTY,
  });

  const statusesAfter = (branch, edit) => {
    origin.git(["checkout", "-qb", branch, "main"]);
    origin.write(edit);
    commit(origin);
    // A rule that main has gained since is none that the branch took away.
    origin.git(["checkout", "-q", "main"]);
    origin.write({ ".monoignore": branch === "clean" ? "old.js\n" : "" });
    commit(origin);
    origin.git(["checkout", "-q", branch]);
    // As actions/checkout leaves it: every branch fetched, and HEAD detached.
    const box = sandbox({}, { repository: false });
    box.git(["clone", "-q", origin.top, "."]);
    box.git(["checkout", "-q", "--detach"]);
    const env = { GITHUB_BASE_REF: "main", npm_config_offline: "true" };
    return steps.map((step) => box.exec("sh", ["-c", step], { env }).status);
  };

  expect(statusesAfter("ugly", { "a.js": UGLY })).toEqual([1, 0]);
  expect(statusesAfter("config", { ".prettierrc": "{}\n" })).toEqual([1, 0]);
  expect(statusesAfter("exposing", { ".prettierignore": "" })).toEqual([0, 1]);
  expect(statusesAfter("clean", { "b.js": PRETTY })).toEqual([0, 0]);
});

const STYLES = '{ "rules": { "length-zero-no-unit": true } }';

describe.each([
  ["prettier", "prettier", ["-l"], "js"],
  ["prettier", "prettier", ["--experimental-cli", "-l"], "js"],
  ["prettier", "prettier-2", ["-l"], "js"],
  ["eslint", "eslint", [], "js"],
  ["eslint", "eslint-8", [], "js"],
  ["stylelint", "stylelint", [], "css"],
  ["stylelint", "stylelint-15", [], "css"],
])("%s from %s %j", (tool, source, flags, ending) => {
  const ugly = ending === "js" ? UGLY : "a { top: 0px; }\n";
  function start() {
    const config =
      source === "eslint-8"
        ? {
            ".eslintrc.json":
              '{ "root": true, "env": { "es2022": true }, "parserOptions": { "sourceType": "module" }, "rules": { "no-multi-spaces": 2 } }',
          }
        : { "eslint.config.mjs": ESLINT_PLAIN, ".stylelintrc.json": STYLES };
    const box = committed(
      { ...config, [`web/far/same.${ending}`]: ugly },
      { packages: { [tool]: source } },
    );
    const run = (args, options) => box.run(["--since", "HEAD", tool, ...flags, ...args], options);
    return { box, run };
  }

  test("with no path, takes the selected files below the working directory", () => {
    const { box, run } = start();
    box.write({ [`above.${ending}`]: ugly });
    expect(run([], { cwd: "web" }).status).toBe(0);
    box.write({ [`web/new.${ending}`]: ugly });
    const { status, stdout, stderr } = run([], { cwd: "web" });
    expect([status > 0, (stdout + stderr).match(/new\.|same\.|above\./g)]).toEqual([
      true,
      ["new."],
    ]);
  });

  test("a glob fails only if it matches no file at all", () => {
    const { run } = start();
    expect(run([`web/**/*.${ending}`]).status).toBe(0);
    expect(run(["web/**/*.typo"]).status).not.toBe(0);
  });
});

test("a command line that asks for standard input gets it", () => {
  const box = committed(
    { "eslint.config.mjs": ESLINT_PLAIN, ".stylelintrc.json": STYLES },
    { packages: { stylelint: "stylelint" } },
  );
  box.write({ "a.js": UGLY, "a.css": "a { top: 0px; }\n" });
  const run = (input, ...args) => box.run(["--since", "HEAD", ...args], { input });
  expect(run("b", "prettier", "--stdin-filepath", "a.js").stdout).toBe("b;\n");
  expect(run(PRETTY, "eslint", "--stdin").status).toBe(0);
  expect(run("a {}", "stylelint", "--stdin").status).toBe(0);
  expect(run("a {}", "stylelint", "--stdin-filename", "a.css").status).toBe(0);
});

test("Stylelint with no path takes only what it has a syntax for", () => {
  const config = `module.exports = { ...${STYLES}, overrides: [{ files: ["**/*.vue"], customSyntax: require("../syntax.cjs") }] };`;
  const postcss = JSON.stringify(`${packageDirectory("stylelint")}/../postcss`);
  const box = committed(
    {
      ".stylelintrc.cjs": config,
      "../syntax.cjs": `const { parse, stringify } = require(${postcss}); module.exports = { parse, stringify };`,
    },
    { packages: { stylelint: "stylelint" } },
  );
  const names = ["[a].css", "b.vue", "c.md", "d.txt", "e.less"];
  box.write(each(names, "a { top: 0px; }\n"));
  expect(box.watch(names, () => box.run(["--since", "HEAD", "stylelint", "--fix"]))).toMatchObject({
    status: 0,
    changed: ["[a].css", "b.vue"],
    stderr: expect.stringContaining("skipped e.less"),
  });
});

test("a folder whose last source was deleted fails, as in the full check", () => {
  const box = committed({
    "eslint.config.mjs": ESLINT_PLAIN,
    "src/a.js": PRETTY,
    "src/notes.txt": "",
  });
  box.git(["rm", "-q", "src/a.js"]);
  expect(box.run(["--since", "HEAD", "eslint", "src"]).status).toBe(2);
});

// Each promise of the wrapper command whose breach would lose work, or pass a check falsely.
import { each, packageDirectory, sandbox, UGLY } from "../support/sandbox";
import { UGLY_CSS } from "../support/stylelint";
import { install, named } from "../support/versions";

const current = (name, more = {}) => {
  const { tool, ...rest } = named(name);
  return { ...rest, tool, name: tool, source: tool, version: undefined, env: {}, ...more };
};
const PRETTIER = current("Prettier 2.8");
const STYLELINT = current("Stylelint 15");

function project(formatter, names, more = {}) {
  const { tool, ending, ugly, write } = formatter;
  const files = names.map((name) => name + ending);
  const box = install(
    sandbox({ ...each(files, ugly), ".monoignore": "gen*\n", ...more }),
    formatter,
  );
  const fix = (...args) => box.watch(files, () => box.run([tool, ...write, ...args]));
  return { box, fix };
}

describe.each([
  PRETTIER,
  { ...PRETTIER, name: "the new command line", env: { PRETTIER_EXPERIMENTAL_CLI: "1" } },
  current("ESLint 99"),
  STYLELINT,
  ...["Prettier 2.8", "ESLint 8, eslintrc", "ESLint 8, flat"].map(named),
])("$name", (formatter) => {
  const { tool, ending, check } = formatter;
  const links = {
    [`src/link${ending}`]: { link: `../other/b${ending}` },
    "src/folder": { link: "../other" },
  };

  // The links lead to a file that no rule ignores, so nothing but the guard against links saves it.
  test("writes through no link, and to no ignored file", () => {
    const { fix } = project(formatter, ["src/a", "src/gen", "src/generated/c", "other/b"], links);
    const targets = ["src/**/*", "src/link", "src/folder/b", "src/gen"].map((it) => it + ending);
    expect(fix(...targets).changed).toEqual([`src/a${ending}`]);
  });

  test("skips an ignored file if it is the only thing to skip", () => {
    expect(project(formatter, ["a", "gen"]).fix(`*${ending}`).changed).toEqual([`a${ending}`]);
  });

  test("fails a check of a linked file, and of a mistyped name beside an ignored one", () => {
    const { box } = project(formatter, ["gen", "other/b"], links);
    const failsOn = (...names) =>
      box.run([tool, ...check, ...names.map((name) => name + ending)]).status > 0;
    expect([failsOn("src/folder/b"), failsOn("gen", "typo")]).toEqual([true, true]);
  });

  test("writes nothing if an ignore file cannot be read", () => {
    const { fix } = project(formatter, ["a", "z/b"], { "z/.monoignore": { link: "nowhere" } });
    expect(fix(`**/*${ending}`)).toMatchObject({ status: 2, changed: [] });
  });
});

// An editor replaces its file by the output, and a shell may redirect it there.
test.each([
  ["prettier --stdin-filepath gen.js", PRETTIER, UGLY],
  ["prettier --experimental-cli --stdin-filepath gen.js", PRETTIER, UGLY],
  ["prettier --ignore-unknown --stdin-filepath a.unknown", PRETTIER, UGLY],
  ["prettier gen.js", PRETTIER, UGLY],
  ["stylelint --fix --stdin-filename gen.css", STYLELINT, UGLY_CSS],
  ["stylelint --fix --stdin-filename a.css", STYLELINT, "a { {"],
])("`%s` prints the text that it does not format", (line, formatter, input) => {
  expect(project(formatter, ["gen"]).box.run(line.split(" "), { input }).stdout).toBe(input);
});

test("a formatter that runs as a child gives its exit code", () => {
  const { box } = project(named("Prettier 2.8"), ["a", "gen"]);
  expect(box.run(["prettier", "-l", "."])).toMatchObject({ status: 1, stdout: "a.js\n" });
  const linter = project(STYLELINT, []).box;
  const args = ["stylelint", "--fix", "--stdin-filename", "a.css"];
  expect(linter.run(args, { input: "a { {" }).status).toBe(2);
});

test.each([
  ["what the user's --ignore-path lists", "prettier --ignore-path list -w a.js b.js", ["a.js"]],
  ["an ignored config", "prettier --experimental-cli -w .", ["a.js", "b.js"]],
  ["the value of a misplaced flag", "prettier -w --since a.js", []],
])("Prettier does not rewrite %s", (_, line, changed) => {
  const more = { list: "b.js", ".monoignore": "package.json", "package.json": "{   }" };
  const { box } = project(PRETTIER, ["a", "b"], more);
  const files = ["a.js", "b.js", "package.json"];
  expect(box.watch(files, () => box.run(line.split(" "))).changed).toEqual(changed);
});

test("ESLint lints neither an ignored code block nor ignored input", () => {
  const box = sandbox({
    "a.md": "",
    ".eslintignore": "gen.js\n*_gen.js\n",
    "eslint.config.mjs": `export default [{ rules: { "no-debugger": 2 } }, { files: ["*.md"], processor: {
      preprocess: () => [{ text: "debugger;", filename: "gen.js" }],
      postprocess: (messages) => messages.flat(),
    } }];`,
  });
  const onInput = (name) =>
    box.run(["eslint", "--stdin", "--stdin-filename", name], { input: "debugger;" });
  const results = [box.run(["eslint", "a.md"]), onInput("gen.js"), onInput("a.js")];
  expect(results.map(({ status }) => status)).toEqual([0, 0, 1]);
});

test("a formatter that disregards its ignore flag is not run", () => {
  const { box, fix } = project(PRETTIER, ["a", "gen"]);
  box.write({
    "node_modules/prettier/package.json": '{ "version": "99.0.0", "bin": "bin.cjs" }',
    "node_modules/prettier/bin.cjs": `process.argv = process.argv.filter((it) => !/^--ignore-p/.test(it));
      require("${packageDirectory("prettier")}/bin/prettier.cjs");`,
  });
  expect(fix(".")).toMatchObject({ stderr: expect.stringContaining("in a trial"), changed: [] });
});

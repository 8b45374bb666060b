// The README compares monoignore with what the formatters offer by themselves. Each of its claims
// is checked here against the real formatter.
import { withCsharpier } from "./support/csharpier";
import { describeWith, each, ESLINT_RULES, REPO, sandbox, UGLY, UGLY_CS } from "./support/sandbox";
import { stylelintConfig, UGLY_CSS, withStylelint } from "./support/stylelint";

// Each name says which ignore file decides on it. The package re-includes `back.gen`.
const STEMS = ["pkg/root.gen", "pkg/back.gen", "pkg/nested", "pkg/git", "pkg/plain"];

/** Returns a function that runs a command, and lists the stems of the files that it rewrote. */
function monorepo(ignoreFile, { ending = "js", ugly = UGLY, files = {}, prepare } = {}) {
  const names = STEMS.map((stem) => `${stem}.${ending}`);
  const box = sandbox({
    "pkg/.gitignore": "/git.*\n",
    ...(ignoreFile && { [ignoreFile]: "*.gen.*\n", [`pkg/${ignoreFile}`]: "/nested.*\n!back.*\n" }),
    ...files,
  });
  prepare?.(box);
  return ([tool, ...args], cwd) => {
    box.write(each(names, ugly));
    const program = tool === "csharpier" ? tool : `${REPO}/e2e/node_modules/.bin/${tool}`;
    const start = () =>
      /lint|prettier/.test(tool)
        ? box.plain(tool, args, { cwd })
        : box.exec(program, args, { cwd });
    return box.watch(names, start).changed.map((name) => /\/(\w+)/.exec(name)[1]);
  };
}

test("Prettier reads the working directory's files, and --ignore-path adds others", () => {
  const run = monorepo(".prettierignore");
  expect(run(["prettier", "--write", "."])).toEqual(["nested", "git", "plain"]);
  expect(run(["prettier", "--write", "."], "pkg")).toEqual(["root", "back", "plain"]);
  const both = ["--ignore-path=.prettierignore", "--ignore-path=pkg/.prettierignore"];
  expect(run(["prettier", "--write", ...both, "."])).toEqual(["git", "plain"]);
});

test("Prettier's experimental command line misses a nested ! rule, and named files", () => {
  const run = monorepo(".prettierignore");
  const command = ["prettier", "--experimental-cli", "--no-cache", "--write"];
  expect(run([...command, "."])).toEqual(["plain"]);
  expect(run([...command, "pkg/nested.js"])).toEqual(["nested"]);
});

test("ESLint reads no ignore file, and needs gitignoreResolution for a nested one", () => {
  const lint = (entry) => {
    const config = `import { includeIgnoreFile } from "eslint/config";
      const nested = import.meta.dirname + "/pkg/.eslintignore";
      export default [${entry}, ${ESLINT_RULES}];`;
    return monorepo(".eslintignore", { files: { "eslint.config.mjs": config } })([
      "eslint",
      "--fix",
      ".",
    ]);
  };
  expect(lint("{}")).toHaveLength(STEMS.length);
  expect(lint("includeIgnoreFile(nested)")).toContain("nested");
  expect(lint("includeIgnoreFile(nested, { gitignoreResolution: true })")).not.toContain("nested");
});

test("Stylelint reads one file, and takes every --ignore-path as relative to the working directory", () => {
  const files = { ".stylelintrc.json": stylelintConfig() };
  const run = monorepo(".stylelintignore", {
    ending: "css",
    ugly: UGLY_CSS,
    files,
    prepare: withStylelint,
  });
  const command = ["stylelint", "--fix", "**/*.css"];
  expect(run(command)).toEqual(["nested", "git", "plain"]);
  expect(run([...command, "--ignore-path=pkg/.stylelintignore"])).toContain("nested");
});

describeWith("dotnet")("CSharpier", () => {
  test("reads the nearest .csharpierignore, and .gitignore files", () => {
    const run = monorepo(".csharpierignore", {
      ending: "cs",
      ugly: UGLY_CS,
      prepare: withCsharpier,
    });
    expect(run(["csharpier", "format", "."])).toEqual(["root", "back", "plain"]);
  });
});

test("oxfmt reads every .gitignore, one .prettierignore, and the nearest config's patterns", () => {
  const run = monorepo(".prettierignore");
  expect(run(["oxfmt"])).toEqual(["nested", "plain"]);
  expect(run(["oxfmt"], "pkg")).toEqual(["root", "back", "plain"]);
  const files = {
    ".oxfmtrc.json": '{ "ignorePatterns": ["*.gen.*"] }',
    "pkg/.oxfmtrc.json": '{ "ignorePatterns": ["nested.*"] }',
  };
  expect(monorepo(undefined, { files })(["oxfmt"])).toEqual(["root", "back", "plain"]);
});

test("Biome layers .gitignore and .ignore files, once vcs.useIgnoreFile is on", () => {
  const command = ["biome", "format", "--write"];
  expect(monorepo(".ignore")(command)).toHaveLength(STEMS.length);
  const vcs = { enabled: true, clientKind: "git", useIgnoreFile: true };
  const run = monorepo(".ignore", { files: { "biome.json": JSON.stringify({ vcs }) } });
  expect(run(command)).toEqual(["back", "plain"]);
  expect(run(command, "pkg")).toEqual(["back", "plain"]);
});

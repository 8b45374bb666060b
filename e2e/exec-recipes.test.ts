import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { blocksOf, scriptsOf } from "./support/docs";
import { describeWith, each, REPO, sandbox } from "./support/sandbox";

const PAGE = "docs/other-formatters.md";
const recipeFor = (program) =>
  scriptsOf(PAGE)
    .find((text) => text.includes(`-- ${program}`))
    .trim();

const KEPT = ["a", "-b", "!c", "pkg/[id]", "pkg/{x,y}"];
const IGNORED = ["out/a", "pkg/gen/a", "pkg/i", "pkg/x"];

/** `ownRules` are the formatter's own settings, which exclude the files in `excluded`. */
function testRecipe(program, { ending, ownRules, excluded, toCheck }) {
  const [kept, skipped] = [KEPT, [...IGNORED, ...excluded]].map((names) =>
    names.map((name) => name + ending),
  );
  const sources = [...kept, ...skipped];

  function setUp(files = {}) {
    const box = sandbox({
      ...each(sources, "a  =  1\n"),
      ...ownRules(),
      ".gitignore": "out/\n",
      "pkg/.monoignore": "gen/\n/i.*\n/x.*\n",
      "notes/a.unknown": "",
      [`link${ending}`]: { link: `pkg/gen/a${ending}` },
      ...files,
    });
    const env = { PATH: `${box.env.PATH}:${REPO}/e2e/node_modules/.bin` };
    return (line, cwd) => box.watch(sources, () => box.exec("sh", ["-c", line], { env, cwd }));
  }

  test(`the recipe with ${program} rewrites the kept files and no others, and its check agrees`, () => {
    const run = setUp();
    const recipe = recipeFor(program);
    expect(run(toCheck(recipe))).toMatchObject({ status: 1, changed: [] });
    expect(run(recipe)).toMatchObject({ status: 0, changed: kept });
    expect(run(toCheck(recipe))).toMatchObject({ status: 0, changed: [] });
  });

  test(`the recipe with ${program} passes in a folder that has no file for it`, () => {
    expect(setUp()(recipeFor(program), "notes")).toMatchObject({ status: 0, changed: [] });
  });

  return { setUp, kept };
}

const addCheck = (recipe) => `${recipe} --check`;

describeWith("black")("Black", () => {
  const force = '[tool.black]\nforce-exclude = "/own #1/"\n';
  const common = { ending: ".py", toCheck: addCheck };
  testRecipe("black", {
    ...common,
    ownRules: () => ({ "pyproject.toml": force }),
    excluded: ["pkg/own #1/a"],
  });

  const blacksPython = () => {
    const black = execFileSync("sh", ["-c", "command -v black"], { encoding: "utf8" }).trim();
    return /^#! ?(.*)/.exec(fs.readFileSync(black, "utf8"))[1];
  };
  testRecipe("python3 run_black.py", {
    ...common,
    ownRules: () => ({
      "pyproject.toml": `${force}extend-exclude = '''\n^/old/  # Not ours\n| _pb2[.]py$\n'''\n`,
      "run_black.py": blocksOf(PAGE).find(({ title }) => title === "run_black.py").text,
      "../node_modules/.bin/python3": { link: blacksPython() },
    }),
    excluded: ["pkg/own #1/a", "old/a", "pkg/api_pb2", "pkg/build/a"],
  });
});

describe("Biome", () => {
  const vcs = { enabled: true, clientKind: "git", useIgnoreFile: true };
  const config = {
    vcs,
    files: { includes: ["**", "!old"] },
    formatter: { includes: ["**", "!**/*.min.js"] },
  };
  testRecipe("biome", {
    ending: ".js",
    ownRules: () => ({ "biome.json": JSON.stringify(config), "pkg/.ignore": "own/\n" }),
    excluded: ["pkg/own/a", "old/a", "pkg/b.min"],
    toCheck: (line) => line.replace(" --write", ""),
  });
});

describe("oxfmt", () => {
  const { setUp, kept } = testRecipe("oxfmt", {
    ending: ".js",
    ownRules: () => ({
      ".prettierignore": "own/\n",
      ".oxfmtrc.json": '{ "ignorePatterns": ["old/"] }',
    }),
    excluded: ["pkg/own/a", "old/a"],
    toCheck: addCheck,
  });

  test("--tool prettier applies a .prettierignore in another folder", () => {
    const run = setUp({ "pkg/.prettierignore": "*" });
    const { changed } = run(recipeFor("oxfmt").replace("exec", "exec --tool prettier"));
    expect(changed).toEqual(kept.filter((name) => !name.startsWith("pkg/")));
  });
});

import { blocksOf } from "./support/docs";
import { describeWith, each, REPO, sandbox } from "./support/sandbox";

const recipeFor = (program) =>
  blocksOf("docs/other-formatters.md")
    .find(({ language, text }) => language === "sh" && text.includes(`-- ${program} `))
    .text.trim();

const KEPT = ["a", "-b", "!c", "pkg/[id]", "pkg/{x,y}", "pkg/build/back", "pkg/own/a"];
const PROTECTED = ["build/a", "pkg/gen/a", "pkg/i", "pkg/x"];

/** `ownRules` are the formatter's own ways to skip kept files. */
function testRecipe(program, { ending, ownRules, toCheck }) {
  const [kept, ignored] = [KEPT, PROTECTED].map((names) => names.map((name) => name + ending));
  const sources = [...kept, ...ignored];

  function setUp() {
    const box = sandbox({
      ...each(sources, "a  =  1\n"),
      ...ownRules,
      ".gitignore": "build/\n",
      "pkg/.monoignore": "!build/\ngen/\n/i.*\n/x.*\n",
      "notes/a.unknown": "",
      [`link${ending}`]: { link: `pkg/gen/a${ending}` },
    });
    const env = { PATH: `${box.env.PATH}:${REPO}/e2e/node_modules/.bin` };
    return (line, cwd) => box.watch(sources, () => box.exec("sh", ["-c", line], { env, cwd }));
  }

  test("the recipe rewrites the kept files and no others, and its check agrees", () => {
    const run = setUp();
    const recipe = recipeFor(program);
    expect(run(toCheck(recipe))).toMatchObject({ status: 1, changed: [] });
    expect(run(recipe)).toMatchObject({ status: 0, changed: kept });
    expect(run(toCheck(recipe))).toMatchObject({ status: 0, changed: [] });
  });

  test("it passes in a folder that has no file for the formatter", () => {
    expect(setUp()(recipeFor(program), "notes")).toMatchObject({ status: 0, changed: [] });
  });

  return { setUp, kept };
}

const addCheck = (recipe) => `${recipe} --check`;

describeWith("black")("Black", () => {
  const ownRules = { "pyproject.toml": '[tool.black]\nforce-exclude = "/own/"\n' };
  testRecipe("black", { ending: ".py", ownRules, toCheck: addCheck });
});

describe("Biome", () => {
  const vcs = { enabled: true, clientKind: "git", useIgnoreFile: true };
  const ownRules = { "biome.json": JSON.stringify({ vcs }), "pkg/.ignore": "own/\n" };
  testRecipe("biome", { ending: ".js", ownRules, toCheck: (line) => line.replace(" --write", "") });
});

describe("oxfmt", () => {
  const ownRules = {
    ".prettierignore": "own/\n",
    ".oxfmtrc.json": '{ "ignorePatterns": ["a.js"] }',
  };
  const { setUp, kept } = testRecipe("oxfmt", { ending: ".js", ownRules, toCheck: addCheck });

  test("--tool prettier keeps .prettierignore in force", () => {
    const { changed } = setUp()(recipeFor("oxfmt").replace("exec", "exec --tool prettier"));
    expect(changed).toEqual(kept.filter((name) => !name.includes("own/")));
  });
});

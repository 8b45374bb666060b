import fs from "node:fs";
import path from "node:path";
import { withCsharpier } from "./support/csharpier";
import { blocksOf, exampleWith, PAGES, readPage } from "./support/docs";
import { describeWith, each, REPO, UGLY, UGLY_CS } from "./support/sandbox";
import { stylelintConfig, UGLY_CSS, withStylelint } from "./support/stylelint";

const transcripts = PAGES.flatMap((page) =>
  blocksOf(page)
    .filter(({ language }) => language === "console")
    .map(({ text }) => [page, text.split("\n")[0], text]),
);

test.each(transcripts)("%s shows the real output of %s", (page, _first, transcript) => {
  const script = [...transcript.matchAll(/^\$ (.*)$/gm)].map(
    ([line, command]) => `cat <<'END'\n${line}\nEND\n${command} 2>&1`,
  );
  expect(exampleWith(page).exec("sh", ["-c", script.join("\n")]).stdout).toBe(transcript);
});

test("the configs that the docs show protect files, and keep their own options", () => {
  const box = exampleWith("docs/integrations.md");
  box.write({
    "packages/web/src/app.js": 'f( "a" );\n',
    "packages/web/.eslintignore": "vendor/\n",
  });
  const files = ["packages/web/src/app.js", "packages/web/vendor/chart.js"];

  const { changed } = box.watch(files, () => box.plain("prettier", ["--write", "."]));
  expect(changed).toEqual([files[0]]);
  expect(box.read(files[0])).toBe("f('a')\n");

  const linted = JSON.parse(box.plain("eslint", ["-f", "json", "packages/web/**/*.js"]).stdout);
  expect(linted.map(({ filePath }) => path.basename(filePath))).toEqual(["api.gen.js", "app.js"]);
});

describeWith("dotnet")("the runners' page", () => {
  test("has commands that format the kept files, and no others", () => {
    const box = withStylelint(withCsharpier(exampleWith()));
    const files = ["a.js", "a.css", "A.cs"].flatMap((name) => [`new/${name}`, `new/gen/${name}`]);
    box.write({
      ...each(files.slice(0, 2), UGLY),
      ...each(files.slice(2, 4), UGLY_CSS),
      ...each(files.slice(4), UGLY_CS),
      "new/.monoignore": "gen/\n",
      "eslint.config.mjs": "export default [{}];\n",
      ".stylelintrc.json": stylelintConfig(),
    });
    const { text } = blocksOf("docs/runners.md").find(({ language }) => language === "sh");
    expect(box.watch(files, () => box.exec("sh", ["-ec", text]))).toMatchObject({
      status: 0,
      changed: ["new/a.js", "new/a.css", "new/A.cs"],
    });
  });
});

// Without the install that each of these scripts starts with: the tests have it behind them.
test.each([
  ["start", [], "vendor/chart.js   <- an ignore file protects this"],
  ["bench", ["eslint"], "| plain ESLint |"],
])("npm run %s works", (script, args, expected) => {
  const file = require("../package.json").scripts[script].replace("npm run setup && node ", "");
  const result = exampleWith().node([`${REPO}/${file}`, ...args], { env: { ROUNDS: "1" } });
  expect(result).toMatchObject({ status: 0, stdout: expect.stringContaining(expected) });
});

test("every link leads to a file, and to a heading there", () => {
  const broken = PAGES.flatMap((page) =>
    [...readPage(page).matchAll(/\]\(([^)#]+)(?:#([^)]+))?\)/g)].filter(([, file, anchor]) => {
      const target = path.join(path.dirname(page), file);
      if (!fs.existsSync(`${REPO}/${target}`)) return true;
      const headings = [...readPage(target).matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
        heading.toLowerCase().replaceAll(" ", "-"),
      );
      return anchor !== undefined && !headings.includes(anchor);
    }),
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

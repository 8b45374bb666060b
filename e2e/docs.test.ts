import fs from "node:fs";
import path from "node:path";
import { withCsharpier } from "./support/csharpier";
import { blocksOf, exampleWith, PAGES, readPage, scriptsOf } from "./support/docs";
import { describeWith, each, REPO, UGLY, UGLY_CS } from "./support/sandbox";
import { stylelintConfig, UGLY_CSS, withStylelint } from "./support/stylelint";

const transcripts = PAGES.flatMap((page) =>
  blocksOf(page).flatMap(({ language, text }, index, blocks) =>
    language === "console" ? [[page, text.split("\n")[0], text, blocks.slice(0, index)]] : [],
  ),
);

test.each(transcripts)("%s shows the real output of %s", (_page, _first, transcript, above) => {
  const box = exampleWith();
  for (const { title, text } of above) if (title) box.write({ [title]: text });
  const script = [...transcript.matchAll(/^\$ (.*)$/gm)].map(
    ([line, command]) => `cat <<'END'\n${line}\nEND\n${command} 2>&1`,
  );
  expect(box.exec("sh", ["-c", script.join("\n")]).stdout).toBe(transcript);
});

test("the configs that the docs show protect files, and keep their own options", () => {
  const box = exampleWith("docs/init.md");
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

describeWith("dotnet")("the wrapper command's page", () => {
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
    const [text] = scriptsOf("docs/wrapper-command.md");
    expect(box.watch(files, () => box.exec("sh", ["-ec", text]))).toMatchObject({
      status: 0,
      changed: ["new/a.js", "new/a.css", "new/A.cs"],
    });
  });
});

// Without the install that each of these scripts starts with: the tests have it behind them.
test.each([
  ["start", [], "vendor/chart.js   <- an ignore file lists this"],
  ["bench", ["eslint"], "| plain ESLint |"],
])("npm run %s works", (script, args, expected) => {
  const file = require("../package.json").scripts[script].replace("npm run setup && node ", "");
  const result = exampleWith().node([`${REPO}/${file}`, ...args], { env: { ROUNDS: "1" } });
  expect(result).toMatchObject({ status: 0, stdout: expect.stringContaining(expected) });
});

test("every npm script that the manual names exists, and every package file has this version", () => {
  const { scripts, version } = require("../package.json");
  const manual = PAGES.map(readPage).join("\n");
  const found = (pattern) => new Set([...manual.matchAll(pattern)].map(([, match]) => match));
  expect([...found(/npm run ([\w:]+)/g)].filter((name) => !(name in scripts))).toEqual([]);
  expect([...found(/monoignore[-.]([\d.]+)\.(?:tgz|nupkg)/g)]).toEqual([version]);
});

/** The anchors that GitHub gives to the headings of a page. */
function anchorsOf(page) {
  const prose = readPage(page).replaceAll(/^```[^]*?^```$/gm, "");
  return [...prose.matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replaceAll(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

test("every link leads to a file, and to a heading there", () => {
  const broken = PAGES.flatMap((page) =>
    [...readPage(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]+))?\)/g)]
      .filter(([, file, anchor]) => {
        const target = file ? path.join(path.dirname(page), file) : page;
        if (!fs.existsSync(`${REPO}/${target}`)) return true;
        return anchor !== undefined && !anchorsOf(target).includes(anchor);
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});

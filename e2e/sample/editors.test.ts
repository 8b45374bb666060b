// An ignored file stays as it is when an editor or the plain formatter comes upon it.
import { saveIn } from "../support/editors";
import { each, ESLINT_HOOKED, prettierHooked, sandbox, UGLY } from "../support/sandbox";
import { stylelintConfig, UGLY_CSS } from "../support/stylelint";

const SOURCES = ["p/a.js", "p/gen.js"];
const setUp = (more, options) =>
  sandbox({ ...each(SOURCES, UGLY), "p/.monoignore": "gen.*\n", ...more }, options);

test("saving through the config hook formats only a kept file", () => {
  const box = setUp({ "prettier.config.mjs": prettierHooked() });
  expect(saveIn("VS Code 12", box, SOURCES)).toMatchObject({ status: 0, changed: ["p/a.js"] });
});

test("so does saving through prettier-api", () => {
  const box = setUp();
  const prettierPath = `${box.scratch}/node_modules/monoignore/prettier-api`;
  expect(saveIn("VS Code 12", box, SOURCES, { prettierPath })).toMatchObject({
    status: 0,
    changed: ["p/a.js"],
  });
});

test("stylelint-api fixes neither an ignored buffer nor an ignored file", () => {
  const sheets = ["p/a.css", "p/gen.css"];
  const files = { ...each(sheets, UGLY_CSS), ".stylelintrc.json": stylelintConfig() };
  const box = setUp(files, { packages: { stylelint: "stylelint" } });
  const script = `const { lint } = require("monoignore/stylelint-api");
    lint({ code: "a {}", codeFilename: "p/gen.css" }).then((it) => console.log(it.results[0].ignored));
    lint({ files: "**/*.css", fix: true });`;
  expect(box.watch(sheets, () => box.node(["-e", script]))).toMatchObject({
    stdout: "true\n",
    changed: ["p/a.css"],
  });
});

test.each([
  ["prettier", "--write p/a.js p/gen.js p/link.js"],
  ["prettier", "--experimental-cli --no-parallel --write p"],
  ["eslint", "--fix p"],
])("plain `%s %s` writes through the hook to no ignored or linked file", (tool, line) => {
  const box = setUp({
    "prettier.config.mjs": prettierHooked(),
    "eslint.config.mjs": ESLINT_HOOKED,
    "other.js": UGLY,
    "p/link.js": { link: "../other.js" },
  });
  const run = () => box.plain(tool, line.split(" "));
  expect(box.watch([...SOURCES, "other.js"], run).changed).toEqual(["p/a.js"]);
});

test("plain Prettier with the hook fails a check of an ignored working directory", () => {
  const box = setUp({ "prettier.config.mjs": prettierHooked(), ".gitignore": "p/\n" });
  expect(box.plain("prettier", ["--check", "."], { cwd: "p" }).status).toBe(2);
});

import { sandbox } from "./support/sandbox";

const notesOf = (box) => JSON.parse(box.run(["doctor", "--json", "--notes"]).stdout);

function withTracked(files) {
  const box = sandbox(files);
  box.git(["add", "-f", "."]);
  return box;
}

test("a note is shown, but leaves the exit code and plain --json alone", () => {
  const box = withTracked({ ".gitignore": "*.json\n", "settings.json": "{}" });
  expect(box.run(["doctor"])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(
      /^No findings\.\nnote: \.gitignore:1: tracked-but-ignored: .*settings\.json/,
    ),
  });
  expect(box.run(["doctor", "--json"])).toMatchObject({ status: 0, stdout: "[]\n" });
});

test("the line advised for a tracked file re-includes it, and other types get no note", () => {
  const files = {
    ".gitignore": "*.log\ngen*\n",
    ".prettierignore": "",
    "a/gen.js": "",
    "a.log": "",
  };
  const box = withTracked(files);
  box.write({ "gen.js": "" });
  const [note, ...more] = notesOf(box);
  expect([note.code, note.note, more]).toEqual(["tracked-but-ignored", true, []]);

  box.write({ ".monoignore": /put `(.*?)`/.exec(note.message)[1] });
  expect(box.ls(["--tool", "prettier", "**/*.js"])).toEqual(["a/gen.js"]);
  expect(notesOf(box)).toEqual([]);
  box.write({ ".monoignore": "a/gen.js\n" });
  expect(notesOf(box)).toEqual([]);
});

test("a folder is noted only if a run from inside formats it, until subprojects are listed", () => {
  const box = sandbox({
    ".monoignore": "old/**\nvendor/\n",
    "old/.eslintignore": "coverage\n",
    "vendor/a/.eslintignore": "coverage\n",
    "generated/.eslintignore": "*\n",
  });
  expect(notesOf(box)).toMatchObject([
    { code: "unlocks-itself", message: expect.stringMatching(/excludes old\/,.*`subprojects`/) },
  ]);
  box.write({ ".monoignorerc": 'subprojects: ["old"]\n' });
  expect(notesOf(box)).toEqual([]);
});

test("lines that repeat a rule from above are noted, and stay in their files", () => {
  const nested = { "a/.prettierignore": "dist\n*.snap\n", "b/.prettierignore": "own\ndist\n" };
  const box = sandbox({ ".prettierignore": "dist\n*.snap\n", ...nested });
  const note = (source, line, words) => ({
    code: "repeated-rules",
    source,
    line,
    message: expect.stringContaining(words),
  });
  expect(notesOf(box)).toMatchObject([
    note("a/.prettierignore", 1, "delete the file"),
    note("b/.prettierignore", 2, "delete it"),
  ]);
  expect(box.watch(Object.keys(nested), () => box.run(["doctor", "--fix"]))).toMatchObject({
    status: 0,
    changed: [],
  });
});

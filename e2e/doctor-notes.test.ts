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

test("the lines advised for a tracked file bring back that file and no other", () => {
  const box = withTracked({ ".gitignore": "out/\n", ".prettierignore": "", "out/a/kept.js": "" });
  box.write({ "out/built.js": "", "out/a/built.js": "" });
  const [note, ...more] = notesOf(box);
  expect([note.code, note.note, more]).toEqual(["tracked-but-ignored", true, []]);

  const lines = [...note.message.split("put ")[1].matchAll(/`(.*?)`/g)].map(([, line]) => line);
  box.write({ ".monoignore": lines.join("\n") });
  expect(box.ls(["--tool", "prettier", "out"])).toEqual(["out/a/kept.js"]);
  expect(notesOf(box)).toEqual([]);
  box.write({ ".monoignore": "out/\n" });
  expect(notesOf(box)).toEqual([]);
});

test("a nested repository is noted until a setting or a rule answers it", () => {
  const box = sandbox({ ".prettierignore": "", "third/lib/a.js": "" });
  box.git(["init", "-q", "third/lib"]);
  expect(notesOf(box)).toMatchObject([
    {
      code: "nested-repository",
      message: expect.stringMatching(/^third\/lib\/ .*nestedRepositories: skip/),
    },
  ]);
  box.write({ ".monoignorerc": "nestedRepositories: skip\n" });
  expect(notesOf(box)).toEqual([]);
  box.write({ ".monoignorerc": "", ".prettierignore": "third/\n" });
  expect(notesOf(box)).toEqual([]);
});

test.each(["vendor/", "vendor/**", "vendor/*/**"])(
  "each folder that would unlock itself from %s is noted, until subprojects are listed",
  (rule) => {
    const box = sandbox({
      ".monoignore": `${rule}\n`,
      "vendor/a/.eslintignore": "coverage\n",
      "vendor/b/.eslintignore": "coverage\n",
      "vendor/plain/c.js": "",
      "kept/.eslintignore": "",
    });
    const noteOn = (folder) => ({
      code: "unlocks-itself",
      source: ".monoignore",
      message: expect.stringMatching(new RegExp(`excludes ${folder},.*\`subprojects\``)),
    });
    expect(notesOf(box)).toMatchObject([noteOn("vendor/a/"), noteOn("vendor/b/")]);
    box.write({ ".monoignorerc": 'subprojects: ["vendor/a"]\n' });
    expect(notesOf(box)).toEqual([]);
  },
);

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

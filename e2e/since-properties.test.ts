import fs from "node:fs";
import fc from "fast-check";
import { commit, committed } from "./support/history";
import { check, tree } from "test-support/random";

function apply(box, edits) {
  for (const [name, text] of edits) {
    if (text === undefined) fs.rmSync(`${box.top}/${name}`, { force: true });
    else box.write({ [name]: text });
  }
}

/** Leaves the edits unstaged, stages them, or commits them. */
const settle = (box, stage) => [() => {}, () => box.git(["add", "-A"]), () => commit(box)][stage]();

describe("on a base that passes, the check with --since fails exactly when the full one does", () => {
  const FOLDERS = ["", "a/", "a/b/", "c/"];
  const SOURCES = FOLDERS.flatMap((folder) => [`${folder}x.js`, `${folder}y.js`]);
  const UGLY = "if (a) {\n     f( 'x' )\n}\n";
  const RULES = [
    "x.js",
    "y.js",
    "/x.js",
    "b/",
    "a/",
    "a/**",
    "c/*",
    "*.js",
    "!x.js",
    "!b/",
    "!**/*",
  ];

  const inFolder = (name, ...texts) =>
    fc.tuple(
      fc.constantFrom(...FOLDERS.map((folder) => folder + name)),
      fc.constantFrom(undefined, ...texts),
    );
  const ignoreFile = fc.tuple(
    fc.constantFrom(
      ...FOLDERS.flatMap((folder) =>
        [".prettierignore", ".monoignore", ".gitignore"].map((name) => folder + name),
      ),
    ),
    fc.option(
      fc.subarray(RULES, { maxLength: 2 }).map((rules) => `${rules.join("\n")}\n`),
      { nil: undefined, freq: 3 },
    ),
  );
  const config = fc.oneof(
    inFolder(".prettierrc", "{}\n", '{ "semi": false }\n', '"@acme/style"\n'),
    inFolder(".editorconfig", "[*.js]\nindent_size = 8\n", "[*.md]\nindent_size = 8\n"),
    inFolder("package.json", "{}\n", '{\n  "prettier": {\n    "semi": false\n  }\n}\n'),
    fc.tuple(fc.constant("style/index.json"), fc.constantFrom("{}\n", '{ "semi": false }\n')),
    fc.tuple(
      fc.constant(".monoignorerc.json"),
      fc.constantFrom(undefined, '{ "gitignore": false }\n'),
    ),
  );
  const source = fc.tuple(
    fc.constantFrom(...SOURCES, "new/z.js"),
    fc.constantFrom(undefined, UGLY, "// fine\n"),
  );

  // No base has these styles, so each of them does change how some files must look.
  const restyling = fc
    .tuple(
      fc.constantFrom("", "a/", "a/b/"),
      fc.constantFrom(
        [".prettierrc", '{ "singleQuote": true }\n'],
        [".editorconfig", "[*.js]\nindent_size = 3\n"],
        ["package.json", '{\n  "prettier": {\n    "singleQuote": true\n  }\n}\n'],
      ),
    )
    .map(([folder, [name, text]]) => [folder + name, text]);

  const scenario = fc.record({
    base: fc.array(fc.oneof(ignoreFile, config), { minLength: 3, maxLength: 8 }),
    edits: fc.array(fc.oneof(source, ignoreFile, config), {
      minLength: 1,
      maxLength: 2,
    }),
    // Most random files are not in the base, so that an edit of them would be an addition.
    undone: fc.array(fc.nat(), { maxLength: 2 }),
    restyled: restyling,
    stage: fc.nat(2),
    cwd: fc.constantFrom(".", ".", "a"),
  });

  test("over random edits of sources, ignore files and configs", () => {
    const statuses = new Set();
    let widenings = 0;
    check(10, scenario, ({ base, edits, undone, restyled, stage, cwd }) => {
      const box = committed({
        ...Object.fromEntries(SOURCES.map((name) => [name, UGLY])),
        "style/package.json": '{ "name": "@acme/style", "main": "index.json" }\n',
        "style/index.json": "{}\n",
        "../node_modules/@acme/style": { link: "../../top/style" },
      });
      const prettier = (flags, mode) => box.run([...flags, "prettier", mode, "."], { cwd });
      apply(box, base);
      commit(box);
      expect(prettier([], "--write").status).toBe(0);
      commit(box);
      box.git(["branch", "base"]);

      const deletable = base.map(([name]) => name).filter((name) => !name.startsWith("style/"));
      apply(box, [
        ...undone.flatMap((pick) =>
          deletable.length ? [[deletable[pick % deletable.length]]] : [],
        ),
        ...edits,
      ]);
      settle(box, stage);
      const compare = () => {
        const [narrow, full] = [["--since", "base"], []].map((flags) =>
          prettier(flags, "--list-different"),
        );
        expect([narrow.status, narrow.stdout]).toEqual([full.status, full.stdout]);
        statuses.add(full.status);
        const changed = box.ls(["--since", "base", "--no-widen", "--tool", "prettier"], { cwd });
        if (full.stdout.split("\n").some((name) => name && !changed.includes(name))) widenings++;
      };
      compare();
      // Few random edits bear on an unchanged file, and this one nearly always does.
      apply(box, [restyled]);
      compare();
    });
    expect([...statuses]).toEqual(expect.arrayContaining([0, 1]));
    // So many comparisons would have failed without widening.
    expect(widenings).toBeGreaterThanOrEqual(3);
  });
});

test("diff is the difference of two runs of ls, and --since takes what it exposes", () => {
  const NAMES = [".gitignore", ".prettierignore", ".monoignore"];
  const isIgnoreFile = (path) => NAMES.includes(path.split("/").at(-1));
  const scenario = fc.record({
    first: tree(NAMES),
    other: tree(NAMES),
    picks: fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat(3)), { minLength: 1, maxLength: 4 }),
    place: fc.nat(),
    tool: fc.constantFrom("git", "prettier", "prettier", "csharpier"),
  });
  let differences = 0;
  check(20, scenario, ({ first: { files, folders }, other, picks, place, tool }) => {
    const rules = Object.keys(files).filter(isIgnoreFile);
    const lines = Object.entries(other.files).flatMap(([path, text]) =>
      isIgnoreFile(path) ? text.split("\n") : [],
    );
    // The sources that git ignores stay untracked; the ignore files are all tracked.
    const box = committed(files);
    box.git(["--literal-pathspecs", "add", "-f", "--", ...rules]);
    commit(box);
    const options = { cwd: (place % 3 === 0 && folders[place % folders.length]) || "." };
    const listKept = () => box.ls(["--tool", tool], options).filter((path) => !isIgnoreFile(path));
    const before = listKept();

    apply(
      box,
      picks.map(([file, line, kind]) => {
        const name = rules[file % rules.length];
        const old = files[name].split("\n");
        const edited = [
          [...old, lines[line % lines.length]],
          old.toSpliced(line % old.length, 1),
          old.toReversed(),
        ][kind];
        return [name, edited?.join("\n")];
      }),
    );
    const after = listKept();

    const changes = JSON.parse(box.run(["diff", "--tool", tool, "--json"], options).stdout);
    const filesThatAre = (ignored) =>
      changes
        .flatMap((change) => (change.after.ignored === ignored ? change.files : []))
        .filter((path) => !isIgnoreFile(path));
    const exposed = after.filter((path) => !before.includes(path));
    expect(filesThatAre(false)).toEqual(exposed);
    expect(filesThatAre(true)).toEqual(before.filter((path) => !after.includes(path)));

    const tracked = box.git(["ls-files", "-z"], options).split("\0");
    const selected = box.ls(["--tool", tool, "--since", "HEAD"], options);
    expect(selected.filter((path) => !isIgnoreFile(path))).toEqual(
      after.filter((path) => exposed.includes(path) || !tracked.includes(path)),
    );
    differences += changes.length;
  });
  expect(differences).toBeGreaterThan(0);
});

import fs from "node:fs";
import path from "node:path";
import {
  each,
  ESLINT_HOOKED,
  ESLINT_PLAIN,
  packageDirectory,
  sandbox,
  UGLY,
} from "./support/sandbox";
import { buildTwins } from "./support/twin";

const SOURCES = ["a.js", "src/b.js", "gen/c.js"];
const FILES = {
  ...each(SOURCES, UGLY),
  "eslint.config.mjs": ESLINT_PLAIN,
  ".monoignore": "gen/\n*.gen.js\n",
};

const reported = (box, { stdout }) =>
  JSON.parse(stdout).map(({ filePath }) => path.relative(box.top, filePath));

describe.each(["eslint-9.0", "eslint"])("with %s, ESLint's own error stands", (version) => {
  test.each([
    ["a folder whose kept files it cannot lint", "web"],
    ["a folder with nothing but an ignore file", "empty"],
    ["a glob that matches only in node_modules", "**/*.cjs"],
    ["a glob that matches nothing in an ignored folder", "gen/*.cjs"],
    ["a missing file in an ignored folder", "gen/nope.js"],
  ])("for %s", (_, target) => {
    const more = each(
      ["web/a.vue", "web/b.gen.js", "web/node_modules/x/i.cjs", "empty/.gitignore"],
      "",
    );
    const twins = buildTwins("eslint", { ...FILES, ...more }, { packages: { eslint: version } });
    const ours = twins.tree.run(["eslint", target]);
    expect(ours.status).toBe(2);
    twins.expectSame(ours, twins.twin.plain("eslint", [target]));
  });
});

test.each([
  ["eslint", ["--print-config", ""]],
  ["eslint-8", ["--print-config", ""]],
  ["eslint-8", ["--init=true"]],
  ["eslint-8", ["--stdin=true"]],
])("%s leaves ignored files alone under %j, which it disregards", (eslint, flags) => {
  const box = sandbox(FILES, { packages: { eslint } });
  const env = { ESLINT_USE_FLAT_CONFIG: "true" };
  const fix = () => box.run(["eslint", ...flags, "--fix", "."], { env });
  expect(box.watch(SOURCES, fix).changed).not.toContain("gen/c.js");
});

test("a config in an ignored folder is not run", () => {
  const box = sandbox({ ...FILES, "gen/eslint.config.mjs": 'throw new Error("was run");' });
  const fix = () => box.run(["eslint", "--fix", ".", "gen", "gen/c.js", "gen/**/*.js"]);
  expect(box.watch(SOURCES, fix)).toEqual({
    status: 0,
    stdout: "",
    stderr: "",
    changed: ["a.js", "src/b.js"],
  });
});

test("a named file with no config fails a strict check, but not a run that writes", () => {
  const box = sandbox({ ...FILES, "notes.txt": "" });
  const args = ["--max-warnings", "0", "notes.txt"];
  expect(box.run(["eslint", ...args])).toMatchObject({
    status: 1,
    stdout: box.plain("eslint", args).stdout,
  });
  expect(box.run(["eslint", "--fix", ...args])).toEqual({
    status: 0,
    stdout: "",
    stderr: "monoignore: warning: skipped notes.txt: no ESLint configuration matches it\n",
  });
});

describe("links", () => {
  const LINKS = {
    "links/kept.js": { link: "../a.js" },
    "links/protected.js": { link: "../gen/c.js" },
    "links/other.txt": { link: "../a.js" },
    linked: { link: "src" },
  };
  const skipped = ({ stderr }) =>
    [...stderr.matchAll(/skipped (.*): it is a symbolic link/g)].map(([, name]) => name);

  describe.each([[["links"]], [["links/*.js"]], [["links/kept.js", "links/protected.js"]]])(
    "in %j",
    (targets) => {
      test("are never written through, and each skip is told", () => {
        const box = sandbox({ ...FILES, ...LINKS });
        const result = box.watch(SOURCES, () => box.run(["eslint", "--fix", ...targets]));
        expect(result).toMatchObject({ status: 0, changed: [] });
        expect(skipped(result)).toEqual(["links/kept.js", "links/protected.js"]);
      });

      test("are checked if their target is kept", () => {
        const box = sandbox({ ...FILES, ...LINKS });
        const result = box.run(["eslint", "--fix-dry-run", "-f", "json", ...targets]);
        expect([reported(box, result), skipped(result)]).toEqual([
          ["links/kept.js"],
          ["links/protected.js"],
        ]);
      });
    },
  );

  test("under the hook too, a check follows a link to a kept file and a fix follows none", () => {
    const box = sandbox({ ...FILES, ...LINKS, "eslint.config.mjs": ESLINT_HOOKED });
    expect(reported(box, box.plain("eslint", ["-f", "json", "links"]))).toEqual(["links/kept.js"]);
    const fixed = box.watch(["a.js", "gen/c.js"], () => box.plain("eslint", ["--fix", "links"]));
    expect(fixed.changed).toEqual([]);
  });

  test("a check of a linked folder leaves out what is protected behind it", () => {
    const box = sandbox({ ...FILES, ...LINKS, "src/x.js": UGLY, "src/.eslintignore": "x.js\n" });
    for (const target of ["linked", "linked/*.js"])
      expect(reported(box, box.run(["eslint", "-f", "json", target]))).toEqual(["linked/b.js"]);
  });
});

describe("under --staged", () => {
  const BLOCKS = `{ files: ["*.md"], processor: {
    preprocess: (text) => [{ text, filename: "block.js" }],
    postprocess: (messages) => messages.flat(),
  } }`;
  function staged(...names) {
    const box = sandbox({
      ...FILES,
      "eslint.config.mjs": ESLINT_PLAIN.replace("[", `[${BLOCKS}, `),
    });
    box.git(["add", "."]);
    box.git(["commit", "-m", "start"]);
    box.write(each(names, `${UGLY}\n`));
    box.git(["add", ...names]);
    return box;
  }
  const lint = (box, ...args) => box.run(["--staged", "eslint", "-f", "json", ...args]);

  test("a target with no selected file of a handled type is no error, but a missing one is", () => {
    const box = staged("src/notes.txt");
    expect(lint(box, "src", "src/*", "**/*.js")).toMatchObject({ status: 0, stdout: "[]\n" });
    for (const target of ["nope.js", "nope/*.js"])
      expect(lint(box, ".", target)).toMatchObject({
        status: 2,
        stderr: expect.stringContaining(`"${target}"`),
      });
  });

  test("code blocks in a selected file are linted", () => {
    const box = staged("notes.md");
    const result = lint(box, ".");
    expect([result.status, reported(box, result)]).toEqual([1, ["notes.md"]]);
  });

  test("--no-ignore lifts the rules and keeps the selection", () => {
    const box = staged("gen/c.js", "src/notes.txt");
    expect(reported(box, lint(box, "--no-ignore", "."))).toEqual(["gen/c.js"]);
  });
});

describe("an ESLint whose private parts do not fit", () => {
  function fixWithEdited(file, edit) {
    const box = sandbox(FILES, { packages: { eslint: null } });
    const [real, copy] = [packageDirectory("eslint"), `${box.scratch}/node_modules/eslint`];
    fs.cpSync(real, copy, { recursive: true, filter: (name) => name !== `${real}/node_modules` });
    fs.symlinkSync(path.dirname(real), `${copy}/node_modules`);
    const before = fs.readFileSync(`${copy}/${file}`, "utf8");
    expect(edit(before)).not.toBe(before);
    fs.writeFileSync(`${copy}/${file}`, edit(before));
    return box.watch(SOURCES, () => box.run(["eslint", "--fix", "."]));
  }

  test("takes the public route if its command line gets the class in another way", () => {
    const tested = sandbox(FILES);
    const expected = tested.watch(SOURCES, () => tested.run(["eslint", "--fix", "."]));
    const edit = (text) =>
      text.replace(/^\s+ESLint,$/m, "").replace(/\bESLint(?=[.(]\w)/g, '(require("./api").ESLint)');
    expect(fixWithEdited("lib/cli.js", edit)).toEqual(expected);
  });

  test("stops before it writes if it makes its engine in another way", () => {
    const edit = (text) => text.replaceAll("new ESLint(", "new (Object.getPrototypeOf(ESLint))(");
    expect(fixWithEdited("lib/cli.js", edit)).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringMatching(/^monoignore: cannot run eslint \d.* safely: .*\n$/),
      changed: [],
    });
  });
});

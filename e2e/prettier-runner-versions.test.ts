// Versions that no test has seen, played by doctored copies of the real ones.
import fs from "node:fs";
import { each, packageDirectory, prettierHooked, sandbox, UGLY } from "./support/sandbox";

const SOURCES = ["a.js", "gen.js", "src/b.js", "src/gen/c.js", "back/d.js", "node_modules/x/e.js"];
const KEPT = ["a.js", "src/b.js", "back/d.js"];

/** `edits` maps a file of the package to a function on its text. */
function withDoctored(source, edits, more = {}) {
  const box = sandbox({
    ...each(SOURCES, UGLY),
    "src/x.unknown": "?",
    ".gitignore": "back/\n",
    ".prettierignore": "!back/\n",
    ".monoignore": "gen/\ngen.js\n",
    ...more,
  });
  fs.cpSync(packageDirectory(source), `${box.top}/node_modules/prettier`, { recursive: true });
  for (const [name, edit] of Object.entries(edits)) {
    const file = `node_modules/prettier/${name}`;
    const before = box.read(file);
    expect(edit(before)).not.toBe(before);
    box.write({ [file]: edit(before) });
  }
  return (...args) => box.watch(SOURCES, () => box.run(["prettier", ...args]));
}

const labelled = (version) => ({
  "package.json": (text) => JSON.stringify({ ...JSON.parse(text), version }),
});

/** Without the object that the runner patches, the classic command line takes the public route. */
const FROZEN = { "index.mjs": (text) => `${text}\nObject.freeze(sharedWithCli);` };

test.each([[["src"]], [["--experimental-cli", "--no-cache", "-l", "Gen.js", "."]]])(
  "the next minor version gives today's output for %j",
  (args) => {
    const more = { "Gen.js": UGLY, ".gitignore": "gen.js\n", ".monoignore": "gen/\n" };
    const today = withDoctored("prettier", {}, more)(...args);
    expect(withDoctored("prettier", labelled("3.99.0"), more)(...args)).toEqual(today);
  },
);

describe.each([
  ["with", labelled("3.11.0")],
  ["without", { ...labelled("3.11.0"), ...FROZEN }],
])("a later classic command line %s the internal APIs", (_, later) => {
  test.each([
    [["."], KEPT],
    [
      ["**.js", "!back"],
      ["a.js", "src/b.js"],
    ],
    [["src/*.(js|ts)", "gen.js", "src/gen"], ["src/b.js"]],
  ])("%j rewrites %j", (targets, changed) => {
    const run = withDoctored("prettier", later);
    expect(run("--write", ...targets)).toMatchObject({ status: 0, stderr: "", changed });
  });

  test("Prettier's errors stand", () => {
    const run = withDoctored("prettier", later);
    expect(run("--check", "src/*").stderr).toContain("No parser could be inferred");
    expect(run("--check", "**/*.nope")).toMatchObject({ status: 2 });
  });

  test("a switch that is new to us hides no target", () => {
    const run = withDoctored("prettier", {
      ...later,
      "internal/legacy-cli.mjs": (text) =>
        text.replace('"cacheLocation": {', '"newSwitch": { "type": "boolean" }, $&'),
    });
    expect(run("--write", "--new-switch", ".")).toMatchObject({ status: 0, changed: KEPT });
  });
});

test("a tested version without its internal APIs takes the public route", () => {
  expect(withDoctored("prettier", FROZEN)("--write", ".")).toMatchObject({
    status: 0,
    changed: KEPT,
  });
});

test("the classic command line of an untested Prettier 4 works", () => {
  const run = withDoctored("prettier-4", labelled("4.0.0"));
  expect(run("--legacy-cli", "--write", ".")).toMatchObject({ status: 0, changed: KEPT });
});

const NEW_CLI = "internal/experimental-cli.mjs";

test.each([
  ["starts the new command line unasked", "prettier-4", labelled("3.10.3")],
  [
    "keeps its own ignore test",
    "prettier",
    {
      "index.mjs": (text) =>
        `${text}\nObject.defineProperty(sharedWithCli, "createIsIgnoredFunction", { get: () => createIsIgnoredFunction, set() {} });`,
    },
  ],
])("a Prettier that %s fails before it writes", (_, source, edits) => {
  const result = withDoctored(source, edits)("--write", ".");
  expect(result.changed).toEqual([]);
  expect(result.status).toBeGreaterThan(0);
});

test.each([
  [
    "starts the new command line unasked, and has no internal APIs",
    { ...labelled("3.11.0"), ...FROZEN },
  ],
  [
    "lists folders in another way",
    {
      [NEW_CLI]: (text) =>
        text.replace(
          "fs6.readdir(rootPath2, { withFileTypes: true }, ",
          "((done) => done(null, fs6.readdirSync(rootPath2, { withFileTypes: true })))(",
        ),
    },
  ],
])("a Prettier that %s takes the public route", (_, edits) => {
  expect(withDoctored("prettier-4", edits)("--write", ".")).toMatchObject({
    status: 0,
    changed: KEPT,
  });
});

test("a later new command line that reads folders and ignore files in other ways is not steered", () => {
  const run = withDoctored("prettier", {
    ...labelled("3.11.0"),
    [NEW_CLI]: (text) =>
      text
        .replace('import fs13 from "fs/promises"', 'import * as fs13 from "fs/promises"')
        .replace(
          "fs6.readdir(rootPath2, { withFileTypes: true }, ",
          "((done) => done(null, fs6.readdirSync(rootPath2, { withFileTypes: true })))(",
        ),
  });
  expect(run("--experimental-cli", "--write", ".")).toMatchObject({ status: 0, changed: KEPT });
});

test("a hook that no longer fits does not stop the runner", () => {
  const copying = "structuredClone(overrides).map((it) => ({ ...it, files: [it.files].flat(2) }))";
  const run = withDoctored(
    "prettier",
    { "index.mjs": (text) => text.replace("override of overrides)", `override of ${copying})`) },
    { "prettier.config.mjs": prettierHooked() },
  );
  expect(run("--write", ".")).toMatchObject({ status: 0, changed: KEPT });
});

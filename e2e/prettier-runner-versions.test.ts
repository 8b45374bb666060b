// Versions that no test has seen, played by doctored copies of the real ones.
import fs from "node:fs";
import { each, packageDirectory, sandbox, UGLY } from "./support/sandbox";

const SOURCES = ["a.js", "gen.js", "src/b.js", "src/gen/c.js", "back/d.js", "node_modules/x/e.js"];
const KEPT = ["a.js", "src/b.js", "back/d.js"];

/** `edits` maps a file of the package to a function on its text. */
function withDoctored(source, edits) {
  const box = sandbox({
    ...each(SOURCES, UGLY),
    "src/x.unknown": "?",
    ".gitignore": "back/\n",
    ".prettierignore": "!back/\n",
    ".monoignore": "gen/\ngen.js\n",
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

describe("an untested legacy command line gets named files", () => {
  test.each([
    [["."], KEPT],
    [
      ["**.js", "!back"],
      ["a.js", "src/b.js"],
    ],
    [["src/*.(js|ts)", "gen.js", "src/gen"], ["src/b.js"]],
  ])("%j rewrites %j", (targets, changed) => {
    const run = withDoctored("prettier", labelled("3.11.0"));
    expect(run("--write", ...targets)).toMatchObject({ status: 0, stderr: "", changed });
  });

  test("Prettier's errors stand", () => {
    const run = withDoctored("prettier", labelled("3.11.0"));
    expect(run("--check", "src/*").stderr).toContain("No parser could be inferred");
    expect(run("--check", "**/*.nope")).toMatchObject({ status: 2 });
  });

  test("a switch that is new to us hides no target", () => {
    const run = withDoctored("prettier", {
      ...labelled("3.11.0"),
      "internal/legacy-cli.mjs": (text) =>
        text.replace('"cacheLocation": {', '"newSwitch": { "type": "boolean" }, $&'),
    });
    expect(run("--write", "--new-switch", ".")).toMatchObject({ status: 0, changed: KEPT });
  });

  test("as does a tested one without its private parts", () => {
    const run = withDoctored("prettier", {
      "index.mjs": (text) => `${text}\nObject.freeze(sharedWithCli);`,
    });
    expect(run("--write", ".")).toMatchObject({ status: 0, changed: KEPT });
  });
});

test.each([
  ["prettier", "3.11.0", ["--experimental-cli"], "leave out --experimental-cli"],
  ["prettier-4", "4.0.0", ["--no-ignore"], "pass --legacy-cli"],
])("an untested new command line is not started: %s as %s", (source, version, flags, advice) => {
  const run = withDoctored(source, labelled(version));
  const result = run(...flags, "--write", ".");
  expect(result).toMatchObject({ status: 2, stdout: "", changed: [] });
  expect(result.stderr).toMatch(new RegExp(`^monoignore: .*${version}.*${advice}.*\n$`));
  expect(run(...flags, "--version", "--write", ".")).toMatchObject({ status: 0, changed: [] });
});

test("the way out of an untested Prettier 4 works", () => {
  const run = withDoctored("prettier-4", labelled("4.0.0"));
  expect(run("--legacy-cli", "--write", ".")).toMatchObject({ status: 0, changed: KEPT });
});

const NEW_CLI = "internal/experimental-cli.mjs";

test.each([
  ["starts the new command line unasked", "prettier-4", labelled("3.10.3")],
  ["starts it unasked, in an untested version", "prettier-4", labelled("3.11.0")],
  [
    "keeps its own ignore test",
    "prettier",
    {
      "index.mjs": (text) =>
        `${text}\nObject.defineProperty(sharedWithCli, "createIsIgnoredFunction", { get: () => createIsIgnoredFunction, set() {} });`,
    },
  ],
  [
    "lists folders in another way",
    "prettier-4",
    {
      [NEW_CLI]: (text) =>
        text.replace(
          "fs6.readdir(rootPath2, { withFileTypes: true }, ",
          "((done) => done(null, fs6.readdirSync(rootPath2, { withFileTypes: true })))(",
        ),
    },
  ],
])("a Prettier that %s fails before it writes", (_, source, edits) => {
  const result = withDoctored(source, edits)("--write", ".");
  expect(result.changed).toEqual([]);
  expect(result.status).toBeGreaterThan(0);
});

test("a missing or old Prettier gets advice", () => {
  const box = sandbox({}, { packages: { prettier: null } });
  const advice = expect.stringContaining("npm install --save-dev prettier");
  expect(box.run(["prettier", "."])).toMatchObject({ status: 2, stderr: advice });
  box.write({ "node_modules/prettier/package.json": '{ "version": "2.8.8", "bin": "bin.js" }' });
  expect(box.run(["prettier", "."])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/2\.8\.8 is too old.*npm install/),
  });
});

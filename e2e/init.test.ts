import { each, ESLINT_PLAIN, PRETTY, sandbox, UGLY } from "./support/sandbox";

const setUp = (more) =>
  sandbox({
    "package.json": '{ "devDependencies": { "prettier": "3", "eslint": "10" } }\n',
    ...each(["a.js", "p/gen/b.js", "p/gen/c.bin", "back/d.js"], UGLY),
    ".gitignore": "back/\n",
    ".prettierignore": "!back/\n",
    "p/.monoignore": "gen/\n",
    ...more,
  });

function snapshot(box) {
  return box.ls(["--no-gitignore"]).map((name) => [name, box.read(name)]);
}

test("wires up the configs, shows the effect, and does nothing the second time", () => {
  const box = setUp({
    "eslint.config.mjs": ESLINT_PLAIN,
    "p/prettier.config.cjs": "// ours\nmodule.exports = {\n  semi: false,\n};\n",
    "p/e.js": UGLY,
    ".csharpierrc": "",
  });
  const before = snapshot(box);
  expect(box.run(["init", "--dry-run"]).stdout).toContain(
    "would add the hook to eslint.config.mjs",
  );
  expect(snapshot(box)).toEqual(before);

  expect(box.run(["init"]).stdout.split("\n")).toEqual([
    "prettier: created prettier.config.mjs with the hook",
    "prettier: added the hook to p/prettier.config.cjs",
    "eslint: added the hook to eslint.config.mjs",
    "csharpier: has no config hook. Run it as: monoignore csharpier format .",
    "",
    "Plain Prettier would have formatted these files, which are now skipped (1):",
    "  p/gen/b.js  by p/.monoignore:1 (gen/)",
    "",
    "Plain Prettier skips these files, which `monoignore prettier` formats (1):",
    "  back/d.js",
    "",
  ]);
  const after = snapshot(box);
  expect(box.run(["init"]).stdout).toContain("already has the hook");
  expect(snapshot(box)).toEqual(after);

  expect([box.plain("eslint", ["--fix", "a.js", "p/gen/b.js"]).status, box.read("a.js")]).toEqual([
    0,
    PRETTY,
  ]);
  box.plain("prettier", ["--write", "p"]);
  expect(["p/e.js", "p/gen/b.js"].map(box.read)).toEqual([PRETTY.replace(";", ""), UGLY]);
});

test.each([
  [{ ".prettierrc": '{ "semi": false }' }, '"semi": false'],
  [{ "package.json": '{ "prettier": { "useTabs": true } }' }, '"useTabs": true'],
  [
    { "prettier.config.mjs": Buffer.from("// gén\nexport default {};\n", "latin1") },
    "withMonoignore(",
  ],
  [
    { ".prettierrc.yaml": "semi: false", "eslint.config.mjs": "export default preset();\n" },
    "[monoignore(),",
  ],
])("prints a snippet and writes nothing where it cannot edit safely (%#)", (files, snippet) => {
  const box = setUp(files);
  const before = snapshot(box);
  expect(box.run(["init"])).toMatchObject({ status: 0, stdout: expect.stringContaining(snippet) });
  expect(snapshot(box)).toEqual(before);
});

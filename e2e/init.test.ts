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
    ", monoignore()]",
  ],
  [{ ".prettierrc.yaml": "semi: false" }, '"semi": false'],
  [{ "package.yaml": "prettier: { useTabs: true }" }, '"useTabs": true'],
  [{ "../.prettierrc": "semi: false" }, "would hide"],
  [
    {
      ".prettierrc": "",
      "p/gen/prettier.config.mjs": "export default {};\n",
      "test/fixtures/eslint.config.mjs": ESLINT_PLAIN,
    },
    "p/gen/prettier.config.mjs is ignored, so it stays as it is",
  ],
])("prints a snippet and writes nothing where it cannot edit safely (%#)", (files, snippet) => {
  const box = setUp(files);
  const before = snapshot(box);
  expect(box.run(["init"])).toMatchObject({ status: 0, stdout: expect.stringContaining(snippet) });
  expect(snapshot(box)).toEqual(before);
});

test("inside an excluded subproject it wires up that project, so that no ! overrules the hook", () => {
  const box = setUp({
    ".monoignore": "p/\n",
    "p/e.js": UGLY,
    "p/eslint.config.mjs": ESLINT_PLAIN.replace("[", '[{ ignores: ["!**/*"] }, '),
  });
  box.run(["init"], { cwd: "p" });
  const fix = () => box.plain("eslint", ["--fix", "."], { cwd: "p" });
  expect(box.watch(["p/e.js", "p/gen/b.js"], fix).changed).toEqual(["p/e.js"]);
});

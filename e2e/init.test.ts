import fs from "node:fs";
import {
  each,
  ESLINT_PLAIN,
  packageDirectory,
  PRETTY,
  runInitUntilSignalled,
  sandbox,
  signalInit,
  UGLY,
} from "./support/sandbox";

const MANIFEST = { workspaces: ["p"], devDependencies: { prettier: "3", eslint: "10" } };

const setUp = (more, options?) =>
  sandbox(
    {
      "package.json": JSON.stringify(MANIFEST),
      ...each(["a.js", "p/gen/b.js", "p/gen/c.bin", "back/d.js"], UGLY),
      ".gitignore": "back/\n",
      ".prettierignore": "!back/\n",
      "p/.monoignore": "gen/\n",
      ...more,
    },
    options,
  );

const snapshot = (box) => box.ls(["--no-gitignore"]).map((name) => [name, box.read(name)]);

/** Runs init, and requires that it changes no file. */
function initIdly(box, args = []) {
  const before = snapshot(box);
  const result = box.run(["init", ...args]);
  expect(snapshot(box)).toEqual(before);
  return result;
}

test("wires up the configs, shows the effect, and does nothing the second time", () => {
  const scripts = { format: "prettier --write . && eslint", other: "echo prettier" };
  const box = setUp({
    "package.json": JSON.stringify({ ...MANIFEST, scripts }),
    "eslint.config.mjs": ESLINT_PLAIN,
    "p/prettier.config.cjs": "// ours\nmodule.exports = {\n  semi: false,\n};\n",
    "p/e.js": UGLY,
  });
  const { stdout: planned } = initIdly(box, ["--dry-run"]);
  expect(planned).toContain("which it would skip after init:\n  p/gen/b.js");
  expect(planned).not.toMatch(/\bnow\b/);
  expect(planned).toMatch(/Would create: prettier.config.cjs\nWould edit: eslint.config.mjs and p/);

  expect(box.run(["init"]).stdout.split("\n")).toEqual([
    "Prettier now obeys every ignore file, in editors and when run from any folder.",
    "Until now `prettier .` formatted 1 file that an ignore file lists, which it now skips:",
    "  p/gen/b.js  by p/.monoignore:1 (gen/), run from the repository root and p",
    "`prettier .` wrongly skips 1 file, which only `monoignore prettier` formats:",
    expect.stringMatching(/^ {2}back\/d.js .*run from the repository root$/),
    "To format those on save too:",
    expect.stringContaining("../node_modules/monoignore/prettier-api"),
    "",
    "ESLint now obeys every ignore file, in editors and when run from any folder.",
    "Until now `eslint .` linted 2 files that an ignore file lists, which it now skips:",
    "  back/d.js  by .gitignore:1 (back/), run from the repository root",
    "  p/gen/b.js  by p/.monoignore:1 (gen/), run from the repository root",
    "",
    "The cost: monoignore now has to be installed wherever Prettier and ESLint run.",
    expect.stringContaining("an install of just one package"),
    expect.stringMatching(/^A generator/),
    "",
    "Created: prettier.config.cjs",
    "Edited: eslint.config.mjs and p/prettier.config.cjs",
    "",
  ]);
  expect(initIdly(box).stdout).toMatch(/No difference today: ESLint [^]*Nothing changes/);

  box.plain("eslint", ["--fix", "a.js", "p/gen/b.js"]);
  box.plain("prettier", ["--write", "p"]);
  expect(["a.js", "p/e.js", "p/gen/b.js"].map(box.read)).toEqual([
    PRETTY,
    PRETTY.replace(";", ""),
    UGLY,
  ]);
});

test("a large ignored folder is one line of the list", () => {
  const names = Array.from({ length: 30 }, (_, index) => `p/gen/${index}.js`);
  expect(setUp(each(names, UGLY)).run(["init"]).stdout).toContain(
    "31 files that an ignore file lists, which it now skips:\n  p/gen/0.js and 30 more  by p/.monoignore:1 (gen/)",
  );
});

test.each([
  [
    { "prettier.config.mjs": Buffer.from("// gén\nexport default {};\n", "latin1") },
    "prettier.config.mjs stays as it is, since it needs an edit by hand",
  ],
  [{ "../.prettierrc": "semi: false" }, "../.prettierrc stays as it is, since it lies above"],
  [
    { "prettier.config.mjs": "export default {};", ".monoignore": "*.mjs" },
    "prettier.config.mjs stays as it is, since it is ignored",
  ],
  [
    {
      "prettier.config.mjs": "export default {};",
      "package.json": '{ "name": "style", "exports": "./prettier.config.mjs" }',
    },
    "prettier.config.mjs stays as it is, since its package publishes it",
  ],
])("claims nothing and writes nothing where it must not edit (%#)", (files, step) => {
  const { status, stdout } = initIdly(setUp(files));
  expect([status, stdout]).toEqual([0, expect.stringContaining(step)]);
  expect(stdout).toMatch(/which only `monoignore prettier` skips:[^]*p\/gen\/b\.js/);
  expect(stdout).not.toMatch(/now (obeys|skips)|The cost/);
});

test.each([
  [
    { "prettier.config.mjs": 'import "absent";' },
    {},
    /cannot load it: Cannot find package 'absent'/,
  ],
  [{ "prettier.config.mjs": "process.exit();" }, {}, /cannot load it: it ends the process/],
  [{ ".prettierrc": '{ "plugins": ["absent"] }' }, {}, /cannot load it: .*'absent'/],
  [
    {
      ".prettierrc": '{ "plugins": ["./plugin.cjs"] }',
      "plugin.cjs":
        'exports.parsers = { babel: { astFormat: "estree", parse: () => require("absent") } };',
    },
    {},
    /cannot load it: .*'absent'/,
  ],
  [{ ".prettierrc": "{}" }, { prettier: null }, /prettier is not installed/],
])("leaves a config that cannot be tried (%#)", (files, packages, step) => {
  expect(initIdly(setUp(files, { packages })).stdout).toMatch(step);
});

test("adds no import while monoignore is not installed", () => {
  const box = setUp({ "eslint.config.mjs": ESLINT_PLAIN });
  fs.rmSync(`${box.scratch}/node_modules/monoignore`);
  const need = /cannot import monoignore\. Add monoignore to the devDependencies of package\.json/g;
  expect(initIdly(box).stdout.match(need)).toHaveLength(2);
});

test("a dry run before the install reports what init does after it, and touches nothing", () => {
  const box = setUp({ "eslint.config.mjs": ESLINT_PLAIN, ".prettierrc": "{}\n" });
  const installed = box.run(["init", "--dry-run"]).stdout;
  fs.rmSync(`${box.scratch}/node_modules/monoignore`);
  const times = () =>
    [".", ...fs.readdirSync(box.top, { recursive: true })].map(
      (name) => fs.statSync(`${box.top}/${name}`).ctimeMs,
    );
  const before = times();
  const { stdout } = box.run(["init", "--dry-run"]);
  expect(times()).toEqual(before);
  const withoutAdvice = (report) => report.replace(/^To (go ahead|format those.*\n).*\n/gm, "");
  expect(withoutAdvice(stdout)).toBe(withoutAdvice(installed));
  expect(stdout).toMatch(/Would edit: eslint.config.mjs and package.json\n.*install monoignore/);
});

test.each([
  ["turbo.json", "{}", '"$TURBO_ROOT$/.*ignore"'],
  ["nx.json", "{}", '"{workspaceRoot}/**/.*ignore"'],
  ["nx.json", '{ "namedInputs": { "lint": ["{workspaceRoot}/**/.*ignore"] } }', undefined],
])("names the cache inputs that %s lacks (%#)", (name, text, input) => {
  const { stdout } = setUp({ [name]: text }).run(["init", "--dry-run"]);
  expect(/"inputs".*\n.*?("[^"]*(ROOT\$|\*)\/\.\*ignore")/.exec(stdout)?.[1]).toBe(input);
});

test("counts the lines that nested ignore files repeat, and deletes none", () => {
  const box = setUp({
    ".prettierignore": "dist/\n*.min.js\n",
    "a/.prettierignore": "dist/\n*.min.js\n",
    "b/.prettierignore": "dist/\nown/\n",
  });
  expect(box.watch(["a/.prettierignore"], () => box.run(["init"]))).toMatchObject({
    changed: [],
    stdout: expect.stringMatching(
      /delete 3 lines .*\nThat includes all of a\/\.prettierignore\.\n/,
    ),
  });
});

test("names a package that runs Prettier with no config, and an .eslintrc", () => {
  const { stdout } = initIdly(
    setUp({
      ".gitignore": "*.cjs\n",
      ".eslintrc.json": "{}",
      "p/package.json": '{ "scripts": { "format": "prettier --write ." } }',
    }),
  );
  expect(stdout).toContain("runs with no config in the repository root and p, and gets none");
  expect(stdout).toContain('"format": "monoignore prettier --write ."');
  expect(stdout).toContain("eslint: .eslintrc.json: init cannot edit");
  expect(stdout).not.toMatch(/now (obeys|skips)|found no config/);
});

test("serves packages that each install Prettier, where the root has none", () => {
  const box = setUp(
    {
      "p/package.json": '{ "scripts": { "format": "prettier --write ." } }',
      "p/node_modules/prettier": { link: packageDirectory("prettier") },
      "p/e.js": UGLY,
    },
    { packages: { prettier: null } },
  );
  expect(box.run(["init"]).stdout).toContain("p/gen/b.js  by p/.monoignore:1 (gen/), run from p\n");
  box.node(["node_modules/prettier/bin/prettier.cjs", "--write", "."], { cwd: "p" });
  expect(["p/e.js", "p/gen/b.js"].map(box.read)).toEqual([PRETTY, UGLY]);
});

test("names the packages that stand alone, and leaves samples and vendored code", () => {
  const withEslint = '{ "name": "x", "devDependencies": { "eslint": "10" } }';
  const untouched = ["examples/x", "outside", "test/fixtures/x", "p/gen"];
  const wired = ["p", "examples/ready"];
  const configs = [...untouched, ...wired].map((folder) => `${folder}/eslint.config.mjs`);
  const box = setUp({
    "package.json": JSON.stringify({ ...MANIFEST, workspaces: ["p", "examples/*"] }),
    ...each(["eslint.config.mjs", ...configs], ESLINT_PLAIN),
    ...each(["examples/x/package.json", "outside/package.json", "p/package.json"], withEslint),
    "examples/ready/package.json": withEslint.replace("eslint", "monoignore"),
    "p/gen/.prettierrc": "{}",
  });
  const { changed, stdout } = box.watch([...configs, "p/gen/.prettierrc"], () => box.run(["init"]));
  expect(changed).toEqual(configs.slice(untouched.length));
  expect(stdout).toMatch(/examples\/x\/eslint.* and outside\/eslint.* devDependencies of its/);
  expect(stdout).toMatch(/p\/gen\/\.prettierrc .* List its folder in the \.prettierignore/);
});

/** A config that loads as it is, and runs `code` once it has been given the hook. */
const onceHooked = (code) =>
  `import fs from "node:fs";
if (fs.readFileSync(new URL(import.meta.url), "utf8").includes("mono" + "ignore")) { ${code} }
${ESLINT_PLAIN}`;

test("takes back an edit that the formatter cannot load, and keeps the others", () => {
  const configs = ["eslint.config.mjs", "p/eslint.config.mjs"];
  const box = setUp({
    "eslint.config.mjs": ESLINT_PLAIN,
    "p/eslint.config.mjs": onceHooked('throw new Error("not so");'),
  });
  expect(box.watch(configs, () => box.run(["init"]))).toMatchObject({
    status: 0,
    changed: ["eslint.config.mjs"],
    stdout: expect.stringMatching(
      /under one of its configs[^]*p\/eslint\.config\.mjs stays .*\(not so\)[^]*Edited: eslint.config.mjs\n$/,
    ),
  });
});

test("puts every file back if it is interrupted", async () => {
  const box = setUp({
    ".prettierrc": "{}",
    "eslint.config.mjs": onceHooked(signalInit("SIGTERM")),
  });
  const before = snapshot(box);
  expect((await runInitUntilSignalled(box)).signal).toBe("SIGTERM");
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

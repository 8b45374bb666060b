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
  box.write({ "back/d.js": PRETTY });
  const { stdout: planned } = initIdly(box, ["--dry-run"]);
  expect(planned).toMatch(/Would create: prettier.config.cjs\nWould edit: eslint.config.mjs, p/);

  expect(box.run(["init"]).stdout.split("\n")).toEqual([
    "Your scripts get 2 files wrong today:",
    '  p/gen/b.js is ignored by p/.monoignore:1 (gen/), but not skipped by "format" in package.json',
    '  back/d.js is not ignored, but skipped by "format" in package.json',
    '  back/d.js is ignored by .gitignore:1 (back/), but not skipped by "format" in package.json',
    "",
    "Prettier: hooked 2 of 2 configs.",
    'Prettier: put `monoignore` before `prettier` in "format" in package.json.',
    "ESLint: hooked 1 of 1 config.",
    "",
    "The cost: monoignore now has to be installed wherever Prettier and ESLint run.",
    expect.stringContaining("an install of just one package"),
    expect.stringMatching(/changelog generator/),
    "",
    "Created: prettier.config.cjs",
    "Edited: eslint.config.mjs, p/prettier.config.cjs and package.json",
    "",
  ]);
  expect(initIdly(box).stdout).toMatch(/^Your scripts get no file wrong[^]*Nothing changes/);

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
    "32 files wrong today:\n  p/gen/0.js (and 30 more) is ignored by p/.monoignore:1 (gen/)",
  );
});

test.each([
  [
    { "prettier.config.mjs": Buffer.from("// gén\nexport default {};\n", "latin1") },
    "prettier.config.mjs: it needs an edit by hand",
  ],
  [{ "../.prettierrc": "semi: false" }, "../.prettierrc: it lies above"],
  [
    { "prettier.config.mjs": "export default {};", ".monoignore": "*.mjs" },
    "prettier.config.mjs: it is ignored",
  ],
  [
    {
      "prettier.config.mjs": "export default {};",
      "package.json": '{ "name": "style", "exports": "./prettier.config.mjs" }',
    },
    "prettier.config.mjs: its package publishes it",
  ],
])("claims nothing and writes nothing where it must not edit (%#)", (files, step) => {
  const { status, stdout } = initIdly(setUp(files));
  expect([status, stdout]).toEqual([1, expect.stringContaining(step)]);
  expect(stdout).toMatch(/p\/gen\/b\.js[^]*hooked 0 of 1[^]*Still unprotected:\n {2}`prettier \.`/);
  expect(stdout).not.toContain("The cost");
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
  const withoutAdvice = (report) => report.replace(/^To go ahead.*\n/m, "");
  expect(withoutAdvice(stdout)).toBe(withoutAdvice(installed));
  expect(stdout).toMatch(/Would edit: eslint.config.mjs and package.json\n.*install monoignore/);
});

test("counts the lines that nested ignore files repeat, and deletes none", () => {
  const box = setUp({
    ".prettierignore": "dist/\n*.min.js\n",
    "a/.prettierignore": "dist/\n*.min.js\n",
    "b/.prettierignore": "dist/\nown/\n",
    "templates/c/.prettierignore": "dist/\n",
  });
  expect(box.watch(["a/.prettierignore"], () => box.run(["init"]))).toMatchObject({
    changed: [],
    stdout: expect.stringMatching(/delete 3 lines /),
  });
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
  expect(box.run(["init"]).stdout).toContain(
    '(gen/), but not skipped by "format" in p/package.json\n',
  );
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
    status: 1,
    changed: ["eslint.config.mjs"],
    stdout: expect.stringMatching(
      /hooked 1 of 2 configs[^]*p\/eslint\.config\.mjs: .*\(not so\)[^]*Edited: eslint.config.mjs\n/,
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

test("it wires up a subproject that the root ignores, so that no ! overrules the hook", () => {
  const box = setUp({
    ".monoignore": "p/\n",
    "p/e.js": UGLY,
    "p/eslint.config.mjs": ESLINT_PLAIN.replace("[", '[{ ignores: ["!**/*"] }, '),
  });
  box.run(["init"]);
  const fix = () => box.plain("eslint", ["--fix", "."], { cwd: "p" });
  expect(box.watch(["p/e.js", "p/gen/b.js"], fix).changed).toEqual(["p/e.js"]);
});

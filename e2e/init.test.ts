import fs from "node:fs";
import { each, ESLINT_PLAIN, exitOf, CLI, PRETTY, sandbox, UGLY } from "./support/sandbox";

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
  expect(planned).toContain("eslint: would add the hook to eslint.config.mjs\n");
  expect(planned).toContain("which would be skipped (1):\n  p/gen/b.js");
  expect(planned).not.toMatch(/now skipped|leaves protected files alone/);

  expect(planned).toMatch(
    /Would create: prettier.config.mjs\nWould edit: eslint.config.mjs, p\/.*\n$/,
  );

  expect(box.run(["init"]).stdout.split("\n")).toEqual([
    "Plain Prettier now skips what the ignore files list, from any folder, in editors too.",
    expect.stringMatching(/^A generator that formats its own ignored output/),
    "Plain ESLint now skips what the ignore files list, from any folder, in editors too.",
    "Plain Prettier would have formatted these files, which are now skipped (1):",
    "  p/gen/b.js  by p/.monoignore:1 (gen/)",
    "Plain ESLint would have linted these files, which are now skipped (2):",
    "  back/d.js  by .gitignore:1 (back/)",
    "  p/gen/b.js  by p/.monoignore:1 (gen/)",
    "",
    expect.stringMatching(/^prettier: 3[\d.]+ gets the runner and the hook$/),
    "prettier: created prettier.config.mjs with the hook",
    "prettier: added the hook to p/prettier.config.cjs",
    "prettier: asked under 2 configs, Prettier leaves protected files alone and formats kept ones",
    expect.stringMatching(/^eslint: 10[\d.]+ gets the runner and the hook$/),
    "eslint: added the hook to eslint.config.mjs",
    "eslint: asked under 1 config, ESLint leaves protected files alone and lints kept ones",
    "",
    "Plain Prettier skips these files, which `monoignore prettier` formats (1):",
    "  back/d.js",
    expect.stringMatching(/^Optional: with the prefix/),
    '  "format": "monoignore prettier --write . && eslint"  in package.json',
    expect.stringMatching(/^Optional: with this setting/),
    expect.stringContaining('"prettier.prettierPath": "../node_modules/monoignore/prettier-api"'),
    expect.stringContaining("JetBrains"),
    expect.stringMatching(/^Optional: with the prefix/),
    '  "format": "prettier --write . && monoignore eslint"  in package.json',
    "",
    "Created: prettier.config.mjs",
    "Edited: eslint.config.mjs, p/prettier.config.cjs",
    "",
  ]);
  expect(initIdly(box).stdout).toMatch(/^Nothing changes[^]*eslint: asked under 1 config/);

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
    "now skipped (31):\n  p/gen/ (31 files)  by p/.monoignore:1 (gen/)\n",
  );
});

test.each([
  [
    { "prettier.config.mjs": Buffer.from("// gén\nexport default {};\n", "latin1") },
    "prettier.config.mjs stays as it is, since it needs an edit by hand. Export `withMonoignore(",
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
  expect(stdout).toMatch(/still formats these protected files[^]*p\/gen\/b\.js/);
  expect(stdout).not.toContain("now skipped");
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
  expect(stdout).toContain("devDependencies of examples/x/package.json");
  expect(stdout).toContain("devDependencies of outside/package.json");
  expect(stdout).toMatch(/p\/gen\/\.prettierrc .* List its folder in the top's \.prettierignore/);
});

/** A config that loads as it is, and runs `code` once it has been given the hook. */
const onceHooked = (code) =>
  `import fs from "node:fs";
if (fs.readFileSync(new URL(import.meta.url), "utf8").includes("mono" + "ignore")) { ${code} }
${ESLINT_PLAIN}`;

test("puts every tool's files back if a formatter cannot load the result", () => {
  const box = setUp({
    ".prettierrc": "semi: false # ours\n",
    "eslint.config.mjs": ESLINT_PLAIN,
    "p/eslint.config.mjs": onceHooked('throw new Error("not so");'),
  });
  fs.chmodSync(`${box.top}/.prettierrc`, 0o640);
  expect(initIdly(box)).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(
      /hook in p\/eslint\.config\.mjs: not so\..*Every file is as it was/,
    ),
  });
  expect(fs.statSync(`${box.top}/.prettierrc`).mode & 0o777).toBe(0o640);
});

test("puts every file back if it is interrupted", async () => {
  const box = setUp({
    ".prettierrc": "{}",
    "eslint.config.mjs": onceHooked('process.kill(process.ppid, "SIGTERM");'),
  });
  const before = snapshot(box);
  expect((await exitOf(box.start([CLI, "init"]))).signal).toBe("SIGTERM");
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

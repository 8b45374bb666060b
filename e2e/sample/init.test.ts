// The promises of init whose breach would do harm, or would pass falsely.
import {
  each,
  ESLINT_PLAIN,
  PRETTY,
  runInitUntilSignalled,
  sandbox,
  signalInit,
  UGLY,
} from "../support/sandbox";

function setUp(format, files) {
  const box = sandbox({
    "package.json": JSON.stringify({ private: true, workspaces: ["p"], scripts: { format } }),
    "p/.monoignore": "gen/\n",
    "p/gen/b.js": UGLY,
    "p/a.js": UGLY,
    "../node_modules/.bin/prettier": { link: "../prettier/bin/prettier.cjs" },
    "../node_modules/.bin/eslint": { link: "../eslint/bin/eslint.js" },
    ...files,
  });
  const runScript = () => {
    box.exec("sh", ["-c", JSON.parse(box.read("package.json")).scripts.format]);
    return ["p/a.js", "p/gen/b.js"].map(box.read);
  };
  return { ...box, runScript };
}

/** A config's test for whether init has edited it. */
const IS_EDITED = 'fs.readFileSync(new URL(import.meta.url), "utf8").includes("mono" + "ignore")';

test.each([
  ["changes the options", "prettier", "--write", `export default { semi: !${IS_EDITED} };`],
  [
    "breaks the config",
    "eslint",
    "--fix",
    `if (${IS_EDITED}) throw new Error("no");\n${ESLINT_PLAIN}`,
  ],
  [
    "fails the lint",
    "eslint",
    "--fix",
    ESLINT_PLAIN.replace("rules: {", 'rules: { "max-lines": [2, 3],'),
  ],
])("an edit that %s is not left in place, and the script is wrapped", (_, tool, flag, code) => {
  const config = { [`${tool}.config.mjs`]: `import fs from "node:fs";\n\n${code}` };
  const box = setUp(`${tool} ${flag} .`, config);
  const result = box.watch(Object.keys(config), () => box.run(["init"]));
  expect(result).toMatchObject({ status: 0, changed: [] });
  expect(box.runScript()).toEqual([PRETTY, UGLY]);
  expect(box.run(["doctor"]).status).toBe(0);
});

test("a script that passes a data config is protected, as doctor confirms", () => {
  const box = setUp("prettier --config .prettierrc --write .", { ".prettierrc": "{}\n" });
  expect([["doctor"], ["init"], ["doctor"]].map((args) => box.run(args).status)).toEqual([1, 0, 0]);
  expect(box.runScript()).toEqual([PRETTY, UGLY]);
});

test("a script that stays unprotected is named, and init exits with 1", () => {
  const box = setUp("sh -c 'prettier --no-config --write .'", { ".prettierrc": "{}\n" });
  expect(box.run(["init"])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('Still unprotected:\n  "format" in package.json'),
  });
  expect(box.runScript()).toEqual([PRETTY, PRETTY]);
});

test("a cached task gets the ignore files as inputs", () => {
  const box = setUp("prettier --write .", {
    "turbo.json": '{ "tasks": { "format": {} } }',
    "p/package.json": "{}",
  });
  box.run(["init"]);
  expect(JSON.parse(box.read("turbo.json")).tasks.format.inputs).toEqual(
    expect.arrayContaining(["$TURBO_DEFAULT$", "$TURBO_ROOT$/.*ignore"]),
  );
});

test("a dry run of init or of doctor --fix writes nothing", () => {
  const box = setUp("prettier --write .", { ".prettierrc": "{}\n", ".monoignore": "./out\n" });
  const state = () => ["package.json", ".monoignore"].map(box.read) + box.git(["status", "-s"]);
  const before = state();
  expect(box.run(["init", "--dry-run"]).stdout).toContain("+++ b/package.json");
  expect(box.run(["doctor", "--fix", "--dry-run"]).stdout).toContain("would rewrite");
  expect(state()).toBe(before);
});

test("an interrupted init takes its edits back", async () => {
  const config = `import fs from "node:fs";\nif (${IS_EDITED}) ${signalInit("SIGTERM")}\nexport default {};\n`;
  const box = setUp("prettier --write .", { "prettier.config.mjs": config });
  expect((await runInitUntilSignalled(box)).signal).toBe("SIGTERM");
  expect(box.read("prettier.config.mjs")).toBe(config);
});

test.each([
  [
    "is ignored",
    { ".monoignore": "*.config.mjs\n", "prettier.config.mjs": "export default {};\n" },
  ],
  ["is a fixture", { "p/fixtures/prettier.config.mjs": "export default {};\n" }],
  [
    "has the name that its new module needs",
    { ".prettierrc": "{}\n", "prettier.config.cjs": "module.exports = { semi: false };\n" },
  ],
])("init does not write to a config that %s", (_, files) => {
  const box = setUp("prettier --write .", files);
  expect(box.watch(Object.keys(files), () => box.run(["init"]))).toMatchObject({
    status: 0,
    changed: [],
  });
});

test("a package's data config keeps its options, and its name if a file refers to it", () => {
  const options = '{ "semi": false }\n';
  const box = setUp("prettier --write .", {
    ...each(["p/.prettierrc", "q/.prettierrc"], options),
    "build.sh": "cat q/.prettierrc\n",
  });
  expect(box.run(["init"]).status).toBe(0);
  expect(["p/prettier.options.json", "q/.prettierrc"].map(box.read)).toEqual([options, options]);
});

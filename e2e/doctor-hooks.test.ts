import {
  each,
  ESLINT_HOOKED,
  ESLINT_PLAIN,
  prettierHooked,
  sandbox,
  UGLY,
} from "./support/sandbox";

const findingsIn = (files) => JSON.parse(sandbox(files).run(["doctor", "--json"]).stdout);

const PRETTIER = { "prettier.config.mjs": prettierHooked() };
const ESLINT = { "eslint.config.mjs": ESLINT_HOOKED };
const PROTECTED = { "p/.monoignore": "*.gen.js", "p/a.gen.js": UGLY };
const afterHook = (pattern) => ESLINT_HOOKED.replace("(),", `(),\n{ ignores: ["${pattern}"] },`);
const SHARED = { ...PROTECTED, "base.mjs": prettierHooked() };
const spreadTop = (more, top = "../prettier.config.mjs") =>
  `import top from "${top}";\nexport default { ...top, ${more} };`;

// Each row: the place, a part of the message, a tree that has the fault, and a near miss.
describe.each([
  [
    "p/package.json:3",
    "withMonoignore",
    { ...PRETTIER, "p/package.json": '{\n  "devDependencies": {},\n  "prettier": {}\n}' },
    {
      ...PRETTIER,
      "p/prettier.config.mjs": prettierHooked(),
      "q/package.json": '{ "devDependencies": { "prettier": "3" } }',
    },
  ],
  [
    "p/.prettierrc:1",
    "would not skip an ignored file",
    { ...PRETTIER, "p/.prettierrc": "{}" },
    {
      ...PRETTIER,
      "p/.prettierrc": "{}",
      "p/package.json": '{ "scripts": { "format": "monoignore prettier ." } }',
    },
  ],
  [
    ".prettierrc:1",
    "plain prettier takes p/a.gen.js, which is ignored",
    { ...PRETTIER, ...PROTECTED, ".prettierrc": "{}" },
    { ...PRETTIER, ...PROTECTED, ".prettierrc": '"./prettier.config.mjs"' },
  ],
  [
    "p/prettier.config.mjs:1",
    "takes p/a.gen.js",
    { ...PRETTIER, ...PROTECTED, "p/prettier.config.mjs": spreadTop("overrides: []") },
    { ...PRETTIER, ...PROTECTED, "p/prettier.config.mjs": spreadTop("semi: false") },
  ],
  [
    "p/prettier.config.mjs:1",
    "fails on the hook",
    { ...PRETTIER, "p/prettier.config.mjs": prettierHooked().replace(", import.meta.url", "") },
    { ...PRETTIER, ...PROTECTED, "p/prettier.config.mjs": { link: "../prettier.config.mjs" } },
  ],
  [
    "p/eslint.config.mjs:1",
    "monoignore()",
    { ...ESLINT, "p/eslint.config.mjs": ESLINT_PLAIN },
    { ...ESLINT, "p/eslint.config.mjs": 'export { default } from "../eslint.config.mjs";' },
  ],
  [
    "p/eslint.config.mjs:1",
    "monoignore()",
    { ...ESLINT, "p/eslint.config.mjs": `import "monoignore/eslint";\n${ESLINT_PLAIN}` },
    {
      ...ESLINT,
      "node_modules/@repo/lint": { link: "../../lint" },
      "lint/package.json": '{ "type": "module", "exports": "./index.js" }',
      "lint/index.js": ESLINT_HOOKED,
      "p/eslint.config.mjs": 'export { default } from "@repo/lint";',
      "test/fixtures/a/eslint.config.mjs": ESLINT_PLAIN,
    },
  ],
  [
    "eslint.config.mjs:3",
    "last",
    { "eslint.config.mjs": afterHook("!**/*") },
    { "eslint.config.mjs": afterHook("!a/b.js") },
  ],
  [
    "eslint.config.mjs:1",
    "takes p/a.gen.js",
    {
      ...PROTECTED,
      "base.mjs": afterHook("!p/a.gen.js"),
      "eslint.config.mjs": 'export { default } from "./base.mjs";',
    },
    { ...PROTECTED, ...ESLINT },
  ],
  [
    "prettier.config.mjs:1",
    "takes p/a.gen.js",
    { ...SHARED, "prettier.config.mjs": spreadTop("overrides: []", "./base.mjs") },
    { ...SHARED, "prettier.config.mjs": spreadTop("semi: false", "./base.mjs") },
  ],
  [
    "config/prettier.config.mjs:1",
    "outside the reach of this config, plain prettier takes p/a.gen.js",
    { ...PROTECTED, "config/prettier.config.mjs": prettierHooked() },
    { ...PROTECTED, "p/prettier.config.mjs": prettierHooked() },
  ],
  [
    "p/prettier.config.mjs:1",
    "deep copy",
    { ...PRETTIER, "p/prettier.config.mjs": spreadTop("...structuredClone(top)") },
    { ...PRETTIER, "p/prettier.config.mjs": spreadTop("overrides: [...top.overrides]") },
  ],
])("hook-hidden at %s (%#)", (place, part, faulty, nearMiss) => {
  test("is found", () => {
    const [source, line] = place.split(":");
    expect(findingsIn(faulty)).toEqual([
      { code: "hook-hidden", source, line: Number(line), message: expect.stringContaining(part) },
    ]);
  });

  test("is not found in a near miss", () => {
    expect(findingsIn(nearMiss)).toEqual([]);
  });
});

test.each([
  ["eslint-9", ["eslint.config.mjs"]],
  ["eslint", []],
])("a hook in a package alone is enough only where %s looks for it", (eslint, sources) => {
  const files = {
    ...PROTECTED,
    "eslint.config.mjs": ESLINT_PLAIN,
    "p/eslint.config.mjs": ESLINT_HOOKED,
  };
  const { stdout } = sandbox(files, { packages: { eslint } }).run(["doctor", "--json"]);
  expect(JSON.parse(stdout).map(({ source }) => source)).toEqual(sources);
});

test.each([
  ["no config has the hook", {}, "prettier ."],
  ["only another config has it", { "q/prettier.config.mjs": prettierHooked() }, "prettier p"],
  ["it passes a data config", { ...PRETTIER, "a.json": "{}" }, "prettier --config=a.json ."],
  ["a nested config lacks it", { ...PRETTIER, "p/.prettierrc": "" }, "cd p && npx prettier ."],
])("fails on a script that takes an ignored file because %s", (_, files, format) => {
  const withScript = (line) => ({
    ...PROTECTED,
    ...files,
    "package.json": JSON.stringify({ scripts: { format: line } }, null, 2),
  });
  const inScripts = (line) =>
    findingsIn(withScript(line)).filter(({ code }) => code === "script-unprotected");
  expect(inScripts(format)).toMatchObject([
    { source: "package.json", line: 3, message: expect.stringContaining("takes p/a.gen.js") },
  ]);
  expect(inScripts(format.replace("prettier", "monoignore prettier"))).toEqual([]);
  expect(inScripts(`${format} '!**/*.gen.js'`)).toEqual([]);
});

test("a project that uses only the runners is not at fault", () => {
  const box = sandbox({
    ...PROTECTED,
    ...each([".prettierrc", "p/.prettierrc"], "{}"),
    "eslint.config.mjs": `// import { monoignore } from "monoignore/eslint";\n${ESLINT_PLAIN}`,
  });
  expect(box.run(["doctor"])).toEqual({
    status: 0,
    stdout: "No findings.\n",
    stderr: "",
  });
});

test("says which config it could not ask about, goes on, and writes nothing", () => {
  const box = sandbox({
    ...PRETTIER,
    ...PROTECTED,
    "a/prettier.config.mjs": 'console.log("noise");\nprocess.exit();',
    "p/.prettierrc": "{}",
  });
  box.git(["add", "-A"]);
  const { stdout, stderr } = box.run(["doctor", "--json"]);
  expect(JSON.parse(stdout)).toMatchObject([{ source: "p/.prettierrc" }]);
  expect(stderr).toContain("could not ask prettier about a/prettier.config.mjs");
  expect(box.git(["ls-files", "-mo"])).toBe("");
});

test.each([
  [
    "a hooked config does not load",
    { "prettier.config.mjs": `import "absent";\n${prettierHooked()}` },
    {},
  ],
  ["the formatter is not installed", PRETTIER, { prettier: null }],
  ["a config with no hook does not load", { "eslint.config.mjs": 'import "absent";' }, {}],
])("warns, exits 0 and gives no all-clear if %s", (_, files, packages) => {
  expect(sandbox(files, { packages }).run(["doctor"])).toEqual({
    status: 0,
    stdout: "The ignore files are in order, but not every formatter could be asked.\n",
    stderr: expect.stringContaining("could not ask"),
  });
});

test("names a version only if it is too old", () => {
  const old = { "node_modules/prettier/package.json": '{ "version": "1.19.1", "bin": "bin.js" }' };
  expect(sandbox({ ".prettierrc": "{}", ...old }).run(["doctor"]).stderr).toContain(
    "1.19.1 is too old",
  );
  expect(sandbox({ ".prettierrc": "{}" }).run(["doctor"]).stderr).toBe("");
});

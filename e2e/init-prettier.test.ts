import { each, PRETTY, prettierHooked, sandbox, UGLY } from "./support/sandbox";

const BARE = PRETTY.replace(";", "");
const OPTIONS =
  '{ "semi": false, "overrides": [{ "files": "p/semi.js", "options": { "semi": true } }] }';
const YAML = `# why one
semi: false # why two
overrides:
  # why three
  - files: p/semi.js
    options: { semi: true }
# why four
`;
const TOML = `# why one
semi = false # why two

# why three
[[overrides]]
files = "p/semi.js"
[overrides.options]
semi = true
# why four
`;
const JSON5 = `// why one
{ semi: false, /* why two */ overrides: [
  // why three
  { files: 'p/semi.js', options: { semi: true } },
] } // why four
`;

const manifest = (more) => JSON.stringify({ name: "top", workspaces: ["p", "style"], ...more });
const scripts = (config) => ({ scripts: { format: `prettier --config ${config} --write .` } });
const installed = (exports, file, text) => ({
  "node_modules/style/package.json": JSON.stringify({ name: "style", exports }),
  [`node_modules/style/${file}`]: text,
});

/** Runs init, and requires all that it promises of plain Prettier, given these arguments. */
function expectWired(files, { args = () => [], packages = {} } = {}) {
  const box = sandbox(
    {
      "package.json": manifest(),
      ".gitignore": "node_modules\n",
      "p/.prettierignore": "gen/\n",
      ...each(["p/a.js", "p/semi.js", "p/gen/b.js"], UGLY),
      ...files,
    },
    { packages },
  );
  box.git(["add", "-A"]);
  const untidy = box.plain("prettier", ["-l", "."]).stdout.split("\n");
  const result = box.run(["init"]);
  expect(result).toMatchObject({ status: 0, stdout: expect.stringContaining("now skipped") });

  const written = box.git(["ls-files", "-z", "-mo", "--exclude-standard"]).split("\0");
  const present = box.ls().filter((name) => written.includes(name));
  const mustPass = present.filter((name) => !untidy.includes(name));
  expect(box.plain("prettier", ["-l", ...mustPass])).toMatchObject({ status: 0, stdout: "" });
  box.plain("prettier", [...args(box), "--write", "p"]);
  expect(["p/a.js", "p/semi.js", "p/gen/b.js"].map(box.read)).toEqual([BARE, PRETTY, UGLY]);
  return { ...box, present, stdout: result.stdout };
}

test.each([
  [".prettierrc", YAML],
  [".prettierrc.yaml", YAML.replaceAll("\n", "\r\n")],
  [".prettierrc.toml", TOML],
  [".prettierrc.json5", JSON5],
  [".prettierrc.yml", `printWidth: .inf\n${YAML}`],
])("%s stays as it is, and a module loads it", (name, text) => {
  const box = expectWired({ [name]: text });
  expect(box.read(name)).toBe(text);
  expect(box.present).toEqual([
    ...(name.endsWith(".toml") ? [] : ["package.json"]),
    "prettier.config.mjs",
  ]);
  expect(box.read("prettier.config.mjs")).toContain(`withMonoignore("./${name}"`);
});

test("options in package.yaml move to a data file, with their comments", () => {
  const box = expectWired({
    "package.yaml": `name: top\nprettier:\n${YAML.replace(/^(?=.)/gm, "  ")}version: 1.0.0\n`,
  });
  expect(box.read(".prettierrc.yaml")).toBe(YAML);
  expect(box.read("package.yaml")).toBe(
    "name: top\nprettier: ./prettier.config.mjs\nversion: 1.0.0\n",
  );
});

test("with no manifest beside it, a data file is renamed", () => {
  const text = YAML.replace("p/", "");
  const box = expectWired({ "p/.prettierrc": text });
  expect(box.read("p/prettier.options.yaml")).toBe(text);
  expect(box.stdout).toMatch(/Removed: p\/.prettierrc\n$/);
});

test.each([
  ["--experimental-cli", "prettier"],
  ["--no-cache", "prettier-4"],
])("a data file that stays is still obeyed under %s of %s", (flag, prettier) => {
  expectWired({ ".prettierrc": YAML }, { args: () => [flag], packages: { prettier } });
});

test.each([
  ["JSON", { ".prettierrc": OPTIONS }],
  ["the key of package.json", { "package.json": manifest({ prettier: JSON.parse(OPTIONS) }) }],
  ["a module", { "prettier.config.mjs": `export default ${OPTIONS}` }],
  ["a promise", { "prettier.config.mjs": `export default Promise.resolve(${OPTIONS})` }],
  ["CommonJS", { ".prettierrc.cjs": `Object.assign(exports, ${OPTIONS}); module.exports.x = 1` }],
  [
    "a re-export",
    {
      "prettier.config.mjs": 'export { default } from "./b.mjs"',
      "b.mjs": `export default ${OPTIONS}`,
    },
  ],
  [
    "the name of a package in JSON",
    { ".prettierrc": '"style"', ...installed("./index.json", "index.json", OPTIONS) },
  ],
  [
    "the name of a package that only import finds",
    {
      "package.json": manifest({ prettier: "style" }),
      ...installed({ import: "./index.mjs" }, "index.mjs", `export default ${OPTIONS}`),
    },
  ],
  [
    "a name that a module exports",
    {
      "prettier.config.mjs": 'export default "style"',
      ...installed({ import: "./index.mjs" }, "index.mjs", `export default ${OPTIONS}`),
    },
  ],
  ["a file that hides another", { ".prettierrc": OPTIONS, "prettier.config.js": "exports.x = 1" }],
  ["a file that hides a hook", { ".prettierrc": OPTIONS, "prettier.config.mjs": prettierHooked() }],
  ["a package's own file", { "p/.prettierrc.json": OPTIONS.replace("p/", "") }],
  [
    "a file that a package's config reads",
    {
      ".prettierrc.json": '{ "semi": false }',
      "p/.prettierrc.cjs": `module.exports = { ...require("../.prettierrc.json"), overrides: ${OPTIONS.replace("p/", "")}.overrides }`,
    },
  ],
  [
    "a file that a package links to",
    {
      ".prettierrc": OPTIONS.replace("p/", ""),
      "p/.prettierrc": { link: "../.prettierrc" },
      "p/package.json": "{}",
    },
  ],
  [
    "a file that is a shared package's entry",
    {
      "package.json": manifest({ prettier: "style" }),
      "node_modules/style": { link: "../style" },
      "style/package.json": '{ "name": "style", "main": ".prettierrc.json" }',
      "style/.prettierrc.json": OPTIONS,
    },
  ],
])("wires %s", (_, files) => {
  const box = expectWired(files);
  expect(box.run(["doctor"])).toMatchObject({
    stdout: "No findings.\n",
    stderr: expect.not.stringContaining("warning"),
  });
});

test.each([
  [".prettierrc", OPTIONS],
  [".prettierrc.toml", TOML],
  ["style.yaml", YAML],
])("a script that passes --config %s keeps working, with the hook", (name, text) => {
  const args = (box) => JSON.parse(box.read("package.json")).scripts.format.split(" ").slice(1, 3);
  const box = expectWired({ [name]: text, "package.json": manifest(scripts(name)) }, { args });
  expect(box.watch(box.present, () => box.run(["init"])).changed).toEqual([]);
});

test("a name that a workflow passes keeps working, also beside --experimental-cli", () => {
  const files = { ".prettierrc": OPTIONS, "ci.yml": "run: prettier --config .prettierrc .\n" };
  const box = expectWired(files, { args: () => ["--config", ".prettierrc"] });
  box.write({ "p/a.js": UGLY });
  box.plain("prettier", ["--experimental-cli", "--write", "p"]);
  expect(["p/a.js", "p/gen/b.js"].map(box.read)).toEqual([BARE, UGLY]);
});

test.each([
  [true, ["style/index.mjs"]],
  [false, ["p/package.json", "p/prettier.config.mjs", "package.json", "prettier.config.mjs"]],
])("a shared package in the workspace is edited only if private (%s)", (isPrivate, edited) => {
  const box = expectWired({
    "package.json": manifest({ prettier: "style" }),
    "p/package.json": '{ "name": "p", "prettier": "style" }',
    "node_modules/style": { link: "../style" },
    "style/package.json": JSON.stringify({ name: "style", private: isPrivate, main: "index.mjs" }),
    "style/index.mjs": `export default ${OPTIONS.replace("p/", "")}`,
  });
  expect(box.present).toEqual(edited);
});

test.each(["prettier-3.0", "prettier-2"])("works with %s", (prettier) => {
  const files = { ".prettierrc": YAML, "package.json": manifest(scripts(".prettierrc")) };
  expectWired(files, { packages: { prettier } });
});

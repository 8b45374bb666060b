import { each, packageDirectory, PRETTY, prettierHooked, sandbox, UGLY } from "./support/sandbox";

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

const manifest = (more) =>
  JSON.stringify({ name: "top", private: true, workspaces: ["p", "style"], ...more });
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
  expect(result).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("p/gen/b.js is ignored"),
  });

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
    "prettier.config.cjs",
  ]);
  expect(box.read("prettier.config.cjs")).toContain(`withMonoignore("./${name}"`);
});

test.each([
  ["no manifest lies beside it", "p/", {}],
  ["the manifest is a package's", "p/", { "p/package.json": '{ "private": true }' }],
  ["the manifest may be published", "", { "package.json": manifest({ private: false }) }],
  ["an image copies the manifest", "", { Dockerfile: "COPY package*.json ./\n" }],
  ["Next.js copies the manifest", "", { "next.config.js": 'exports.output = "standalone";\n' }],
])("a data file is renamed, and no key is added, if %s", (_, folder, files) => {
  const text = YAML.replace(folder, "");
  const box = expectWired({ [`${folder}.prettierrc`]: text, ...files });
  expect(box.read(`${folder}prettier.options.yaml`)).toBe(text);
  expect(box.present.filter((name) => name.endsWith("package.json"))).toEqual([]);
  expect(box.stdout).toContain(`Removed: ${folder}.prettierrc\n`);
});

test.each([
  ["gen.py refers to it", { "gen.py": 'json.load(open("p/.prettierrc"))' }],
  ["p/ci.yml refers to it", { "p/ci.yml": "run: prettier --config .prettierrc ." }],
  ["Dockerfile refers to it", { Dockerfile: "COPY p/.prettierrc* ./" }],
  ["ci.yml refers to it", { "ci.yml": "working-directory: ./p\nrun: cat .prettierrc" }],
  ["a link refers to it", { "templates/a/.prettierrc": { link: "../../p/.prettierrc" } }],
  ["its folder holds several Prettier configs", { "p/.prettierrc.yaml": "semi: true" }],
  ["the name prettier.options.json is taken", { "p/prettier.options.json": "{}" }],
])("a package's data file keeps its name and bytes since %s", (reason, files) => {
  const box = sandbox({
    "package.json": manifest(),
    "prettier.config.mjs": prettierHooked(),
    "p/package.json": '{ "private": true, "scripts": { "format": "prettier ." } }',
    "p/.prettierrc": OPTIONS,
    ...files,
  });
  const { stdout } = box.run(["init"]);
  expect(stdout).toContain(`p/.prettierrc: ${reason}\n`);
  expect(stdout).toContain("\n\nEdited: p/package.json\n");
  expect(box.read("p/package.json")).toContain('"format": "monoignore prettier ."');
  expect(box.run(["doctor"]).stdout).toBe("No findings.\n");
});

test.each([
  [
    "it names style, which `require` cannot find",
    {
      ".prettierrc": '"style"',
      ...installed({ import: "./index.mjs" }, "index.mjs", "export default {}"),
    },
  ],
  [
    "its `prettier` key needs an edit by hand",
    { "package.yaml": "prettier:\n  semi: false\n", ".prettierignore": "" },
  ],
  [
    "a.js refers to it",
    {
      "package.json": manifest({ prettier: { semi: false } }),
      "a.js": 'require("./package.json").prettier;',
    },
  ],
])("a config is left since %s", (reason, files) => {
  const { stdout } = sandbox({ "package.json": manifest(), ...files }).run(["init"]);
  expect(stdout).toContain(`: ${reason}\n`);
  expect(stdout).toContain("no file to edit");
});

test("a Prettier 2 that init cannot see keeps the options", () => {
  const box = expectWired({ ".prettierrc": OPTIONS });
  box.write({ "p/a.js": UGLY });
  expect(box.node([`${packageDirectory("prettier-2")}/bin-prettier.js`, "p/a.js"]).stdout).toBe(
    BARE,
  );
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
    "the name of an ES module in package.json",
    {
      "package.json": manifest({ prettier: "style" }),
      ...installed("./index.mjs", "index.mjs", `export default ${OPTIONS}`),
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
])("a script that passes --config %s gets the wrapper command", (name, text) => {
  const box = sandbox({ [name]: text, "package.json": manifest(scripts(name)) });
  expect(box.run(["init"]).status).toBe(0);
  expect(box.read(name)).toBe(text);
  expect(box.read("package.json")).toContain(`"monoignore prettier --config ${name} --write ."`);
});

test.each([
  ["prose", { "README.md": "See [p/.prettierrc](p/.prettierrc).\n" }],
  ["data", { "p/files.json": '[".prettierrc"]\n' }],
  ["a comment", { "p/run.sh": "# The style is in .prettierrc\n" }],
  ["a name of the root's config", { ".prettierrc": "{}\n", "run.sh": "cat .prettierrc\n" }],
  [
    "a name of another package's config",
    { "q/run.sh": "cat .prettierrc\n", "q/.prettierrc": "{}\n" },
  ],
])("%s does not keep a package's data file from being renamed", (_, files) => {
  const box = expectWired({ "p/.prettierrc": OPTIONS.replace("p/", ""), ...files });
  expect(box.present).toContain("p/prettier.options.json");
});

test.each([
  ["prettier.config.cjs", "// module.exports = { semi: false };\n"],
  ["prettier.config.mjs", "/* export default {} */"],
  ["prettier.config.js", ""],
])("hooks a %s with no code", (name, text) => {
  const box = sandbox({ [name]: text, ".monoignore": "b.js\n", ...each(["a.js", "b.js"], UGLY) });
  expect(box.run(["init"]).status).toBe(0);
  box.plain("prettier", ["--write", "."]);
  expect(["a.js", "b.js"].map(box.read)).toEqual([PRETTY, UGLY]);
});

test.each([
  [true, ["style/index.mjs"]],
  [false, ["p/package.json", "p/prettier.config.cjs", "package.json", "prettier.config.cjs"]],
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
  expectWired({ ".prettierrc": YAML }, { packages: { prettier } });
});

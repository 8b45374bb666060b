// Other programs that read a config with a hook in it, and do not run the formatter with it.
import { hookedSandbox, CLASSIC_LINES } from "./support/prettier-hook";
import { packageDirectory, prettierHooked, sandbox } from "./support/sandbox";

test.each(CLASSIC_LINES)("$name resolves the user's plain options for any folder", (line) => {
  const box = hookedSandbox(line, {
    "prettier.config.mjs": prettierHooked("{ semi: false }"),
    "node_modules/tool/index.js": "",
    "gen/a.js": "",
    "src/a.js": "",
    linked: { link: "gen" },
  });
  const folders = [".", "src", "gen", "gen/", "linked", "node_modules", "node_modules/tool"];
  const script = `Promise.all(process.argv.slice(1).map((folder) => require("prettier").resolveConfig(folder, { config: "prettier.config.mjs" })))
    .then((options) => console.log(JSON.stringify(options)))`;
  const { stdout } = box.node(["-e", script, ...folders]);
  expect(JSON.parse(stdout)).toEqual(folders.map(() => ({ semi: false })));
});

const OPTIONS = '{ semi: false, overrides: [{ files: "*.ts", options: { tabWidth: 8 } }] }';
const RULES = '{ ignores: ["vendor/**"] }, { rules: { "no-var": "error" } }';
const PLAIN = {
  "prettier.config.mjs": `export default ${OPTIONS};\n`,
  "eslint.config.mjs": `export default [${RULES}];\n`,
};
const HOOKED = {
  "prettier.config.mjs": prettierHooked(OPTIONS),
  "eslint.config.mjs": `import { monoignore } from "monoignore/eslint";\nexport default [${RULES}, monoignore()];\n`,
};
const SOURCES = ["src/a.js", "src/b.ts", "vendor/c.js"];

function project(configs) {
  const box = sandbox({ ...configs, "package.json": "{}\n", "biome.json": "{}\n" });
  for (const name of SOURCES) box.write({ [name]: "var  b = 1;\nif (b) { b++; }\nexport {};\n" });
  const tool = (name, ...args) => {
    const folder = packageDirectory(name);
    const { bin } = JSON.parse(box.read(`${folder}/package.json`));
    return box.node([`${folder}/${Object.values({ ...bin })[0]}`, ...args]);
  };
  return { ...box, tool };
}

test.each([
  ["oxfmt", ["oxfmt", "--migrate", "prettier"], ["oxfmt"]],
  ["oxlint", ["@oxlint/migrate"], ["oxlint", "--fix"]],
  [
    "Biome's formatter",
    ["@biomejs/biome", "migrate", "prettier", "--write"],
    ["@biomejs/biome", "format", "--write"],
  ],
  [
    "Biome's linter",
    ["@biomejs/biome", "migrate", "eslint", "--write"],
    ["@biomejs/biome", "lint", "--write", "--unsafe"],
  ],
])("a migration to %s has the same effect with the hooks as without", (_, migration, run) => {
  const [plain, hooked] = [PLAIN, HOOKED].map((configs) => {
    const box = project(configs);
    const { status, stderr } = box.tool(...migration);
    expect([status, stderr]).toEqual([0, expect.not.stringMatching(/deserialize|error/i)]);
    const result = box.watch(SOURCES, () => box.tool(...run, "src", "vendor"));
    return { status: result.status, changed: result.changed, texts: SOURCES.map(box.read) };
  });
  expect(plain.changed).toContain("src/a.js");
  expect(hooked).toEqual(plain);
});

test("ESLint's config inspector reads a config with the hook", () => {
  const box = project(HOOKED);
  const { status, stdout } = box.tool("@eslint/config-inspector", "build", "--outDir", "out");
  expect([status, stdout]).toEqual([0, expect.stringContaining("Built to out")]);
});

// Follows "Removing monoignore" in docs/troubleshooting.md, after every kind of edit that init
// makes or made.
import fs from "node:fs";
import path from "node:path";
import {
  each,
  ESLINT_PLAIN,
  ESLINT_RULES,
  PRETTY,
  prettierHooked,
  sandbox,
  UGLY,
} from "./support/sandbox";

const BARE = PRETTY.replace(";", "");
const DATA = '{ "semi": false }\n';
const SOURCES = ["p/a.js", "p/gen/b.js"];
const STYLE = { "node_modules/style/index.js": `module.exports = ${DATA}` };

const manifest = (more = {}) => ({ "package.json": JSON.stringify({ private: true, ...more }) });
const passing = (config) => ({ scripts: { format: `prettier --config ${config} --write p` } });
const loading = (file) => ({ "prettier.config.mjs": prettierHooked(`"./${file}"`) });
const KEY = { prettier: "./prettier.config.mjs" };
const POINTER = '"./prettier.config.mjs"\n';

const listFiles = (box) => box.git(["ls-files", "-o", "-x", "node_modules"]).trim().split("\n");

function followTheManual(box) {
  const edit = (change) => {
    for (const file of listFiles(box)) box.write({ [file]: change(box.read(file)) });
  };
  const move = (from, to) => fs.renameSync(`${box.top}/${from}`, `${box.top}/${to}`);

  const loaders = listFiles(box).flatMap((module) => {
    const data = /withMonoignore\(\s*["']\.\/([^"']+)/.exec(box.read(module))?.[1];
    return data ? [[module, path.join(module, "..", data)]] : [];
  });
  for (const [module, data] of loaders) {
    const name = path.basename(module);
    const pointer = listFiles(box).find((file) => box.read(file).trim() === `"./${name}"`);
    const restored = pointer ?? data.replace("prettier.options", ".prettierrc");
    move(data, restored);
    edit((text) =>
      text
        .replace(new RegExp(`"prettier": ?"./${name}",|,"prettier":"./${name}"`), "")
        .replace(`prettier: ./${name}\n`, "")
        .replace(`--config ${name}`, `--config ${path.basename(restored)}`),
    );
    fs.rmSync(`${box.top}/${module}`);
  }
  edit((text) =>
    text
      .replace(/withMonoignore\(([^]*),\s*(import\.meta\.url|__filename),?\s*\)/, "$1")
      .replace(/,\s*monoignore\(\)|\.append\(monoignore\(\)\)/, "")
      .replace(/^.*["']monoignore\/\w+["'].*\n/m, ""),
  );
  fs.rmSync(`${box.scratch}/node_modules/monoignore`);
}

const setUp = (files) =>
  sandbox({ ...manifest(), ...each(SOURCES, UGLY), "p/.monoignore": "gen/\n", ...files });

/** Runs the project's format script, or else plain Prettier, and gives the sources after it. */
function format(box) {
  box.write(each(SOURCES, UGLY));
  const script = JSON.parse(box.read("package.json")).scripts?.format ?? "prettier --write p";
  expect(box.plain("prettier", script.split(" ").slice(1))).toMatchObject({ status: 0 });
  return SOURCES.map(box.read);
}

function expectRemovable(box, kept = BARE) {
  expect(format(box)).toEqual([kept, UGLY]);
  followTheManual(box);
  expect(format(box)).toEqual([kept, kept]);
}

test.each([
  ["a script", { "prettier.config.mjs": `export default ${DATA}` }],
  ["a data file in the root", { ".prettierrc": DATA }],
  ["a package's data file", { "p/.prettierrc": "semi: false\n" }],
  ["TOML", { ".prettierrc.toml": "semi = false\n" }],
  ["options in package.json", manifest({ prettier: { semi: false } })],
  ["a shareable config", { ...manifest({ prettier: "style" }), ...STYLE }],
  ["a data file that names a shareable config", { ".prettierrc": '"style"\n', ...STYLE }],
  ["no config", { ".prettierignore": "" }, PRETTY],
])("after init on %s", (...[, files, kept]) => {
  const box = setUp(files);
  box.run(["init"]);
  expectRemovable(box, kept);
});

test.each([
  ["a key", { ".prettierrc": DATA, ...loading(".prettierrc"), ...manifest(KEY) }],
  [
    "a key in package.yaml",
    {
      ".prettierrc.yaml": DATA,
      ...loading(".prettierrc.yaml"),
      "package.yaml": "name: a\nprettier: ./prettier.config.mjs\n",
    },
  ],
  ["a renamed file", { "prettier.options.json": DATA, ...loading("prettier.options.json") }],
  [
    "a pointer",
    {
      ".prettierrc": POINTER,
      "prettier.options.json": DATA,
      ...loading("prettier.options.json"),
      ...manifest(passing(".prettierrc")),
    },
  ],
  [
    "a rewritten --config",
    {
      ".prettierrc": DATA,
      ...loading(".prettierrc"),
      ...manifest({ ...KEY, ...passing("prettier.config.mjs") }),
    },
  ],
  [
    "a module for a config that only a script names",
    {
      "prettier.config.mjs": prettierHooked(),
      "style.yaml": DATA,
      "style.mjs": prettierHooked('"./style.yaml"'),
      ...manifest(passing("style.mjs")),
    },
  ],
  [
    "options that moved into the module, behind a pointer",
    {
      ".prettierrc": POINTER,
      "prettier.config.mjs": prettierHooked(DATA),
      ...manifest(passing(".prettierrc")),
    },
  ],
  [
    "a module that imports a shareable config",
    {
      "prettier.config.mjs": `import config from "style";\n${prettierHooked("config")}`,
      ...manifest(KEY),
      ...STYLE,
    },
  ],
])("%s, as stored by init, counts as hooked, and can be removed", (_, files) => {
  const box = setUp(files);
  const { stdout } = box.run(["init"]);
  expect(stdout).toMatch(
    /^.* no file wrong today.*\n\nPrettier: hooked (\d) of \1 configs?\.\n\nNothing changes.*\n$/,
  );
  expect(box.run(["doctor"]).stdout).toBe("No findings.\n");
  expectRemovable(box);
});

test.each([
  ["mjs", ESLINT_PLAIN],
  ["mjs", `export default ${ESLINT_RULES};\n`],
  ["mjs", `export default Promise.resolve([${ESLINT_RULES}]);\n`],
  ["cjs", `module.exports = Promise.resolve([${ESLINT_RULES}]);\n`],
])("after init on an eslint.config.%s that reads %j", (extension, text) => {
  const box = setUp({ [`eslint.config.${extension}`]: text });
  const fix = () => box.watch(SOURCES, () => box.plain("eslint", ["--fix", "p"]));
  box.run(["init"]);
  expect(fix()).toMatchObject({ status: 0, changed: ["p/a.js"] });
  followTheManual(box);
  expect(fix()).toMatchObject({ status: 0, changed: ["p/gen/b.js"] });
});

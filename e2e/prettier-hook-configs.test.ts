import fs from "node:fs";
import { CLASSIC_LINES, COMMAND_LINES, hookedSandbox, NEW_LINES } from "./support/prettier-hook";
import { each, PRETTY, prettierHooked, UGLY } from "./support/sandbox";

const NO_SEMICOLON = PRETTY.replace(";", "");
const SHARED = "@acme/style";
const COMMONJS =
  'module.exports = require("monoignore/prettier").withMonoignore({ semi: false }, __filename);';
const BASE = `import base from "${SHARED}";\n`;
const module = (expression) => ({ "prettier.config.mjs": `${BASE}export default ${expression};` });
const wrapping = (expression) => ({ "prettier.config.mjs": BASE + prettierHooked(expression) });

/** Ways for a package to hold a config that is hooked elsewhere, each a folder of that name. */
const HOLDERS = {
  key: { "package.json": JSON.stringify({ prettier: SHARED }) },
  "second-key": { "package.json": JSON.stringify({ prettier: SHARED }) },
  exported: module("base"),
  spread: module("{ ...base, tabWidth: 4 }"),
  extended: module(
    '{ ...base, overrides: [...base.overrides, { files: "**/*.js", options: { parser: "babel" } }] }',
  ),
  "copied-overrides": module("{ ...base, overrides: base.overrides.map((o) => ({ ...o })) }"),
  "two-hooks": module("{ ...base, overrides: [...base.overrides, ...base.overrides] }"),
  "wrapped-twice": wrapping("{ ...base }"),
  "wrapped-clone": wrapping("structuredClone(base)"),
  "wrapped-json": wrapping("JSON.parse(JSON.stringify(base))"),
  "wrapped-promise": wrapping("Promise.resolve(base)"),
  "wrapped-name": { "prettier.config.mjs": prettierHooked(JSON.stringify(SHARED)) },
  commonjs: { "prettier.config.cjs": COMMONJS },
};

const inFolder = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));

function withSharedConfig(line, place, files) {
  // Prettier 3.0 misreads an ES module that a config names, on a Node that can `require` one.
  const main = line.version === "prettier-3.0" ? "index.cjs" : "index.mjs";
  const box = hookedSandbox(line, {
    ...inFolder(place, {
      "package.json": JSON.stringify({ name: SHARED, exports: `./${main}` }),
      "index.cjs": COMMONJS,
      "index.mjs": prettierHooked("{ semi: false }"),
      // What a hook that took its own folder for Prettier's would go by.
      ".monoignore": "kept.js\n",
    }),
    ...(place.startsWith("node_modules")
      ? {}
      : { [`node_modules/${SHARED}`]: { link: `../../${place}` } }),
    ...files,
  });
  fs.rmSync(`${box.top}/prettier.config.mjs`);
  return box;
}

describe.each(COMMAND_LINES)("under $name", (line) => {
  test.each([
    ["linked", "tooling/style"],
    ["installed", `node_modules/${SHARED}`],
  ])("a %s config package protects every folder that uses it", (_kind, place) => {
    const names = Object.keys(HOLDERS);
    const files = names.map((name) =>
      inFolder(`packages/${name}`, {
        ...HOLDERS[name],
        // Each package protects a name of its own, and keeps the names of the others.
        ".monoignore": `/${name}.js\n`,
        ...each(["kept.js", "key.js", `${name}.js`], UGLY),
      }),
    );
    const box = withSharedConfig(line, place, Object.assign({}, ...files));
    expect(box.prettier(["--write", "."])).toMatchObject({ status: 0, stderr: "" });

    for (const name of names) {
      const read = (file) => box.read(`packages/${name}/${file}.js`);
      expect([name, read(name), read("kept")]).toEqual([name, UGLY, NO_SEMICOLON]);
      if (name !== "key") expect([name, read("key")]).toEqual([name, NO_SEMICOLON]);
    }
  });

  test.each(["structuredClone(base)", "JSON.parse(JSON.stringify(base))"])(
    "%s, not wrapped again, stops Prettier and says what to do",
    (copy) => {
      const sources = ["p/a.js", "p/gen/a.js"];
      const files = { ...inFolder("p", module(copy)), ...each(sources, UGLY) };
      const result = withSharedConfig(line, "tooling/style", files).rewrite(sources, ["p"]);
      expect(result).toMatchObject({
        stderr: expect.stringContaining("pass the copy to withMonoignore"),
        changed: [],
      });
      expect(result.stderr).not.toMatch(/\s+at .*:\d+/);
      expect(result.status).not.toBe(0);
    },
  );
});

describe.each(CLASSIC_LINES)("under $name", (line) => {
  test.each([
    ["--config", {}, ["--config", "config/style.cjs"]],
    ["a .prettierrc that names it", { ".prettierrc": '"./config/style.cjs"\n' }, []],
    ["a link", { "prettier.config.cjs": { link: "config/style.cjs" } }, []],
  ])("a config in another folder works through %s", (_way, files, flags) => {
    const sources = ["a.js", "b.js"];
    const box = hookedSandbox(line, {
      ...files,
      ...each(sources, UGLY),
      "config/style.cjs": COMMONJS,
      ".monoignore": "/b.js\n",
    });
    fs.rmSync(`${box.top}/prettier.config.mjs`);
    const result = box.rewrite(sources, [...flags, ...sources]);
    expect(result).toMatchObject({ status: 0, changed: ["a.js"] });
  });
});

test("a Prettier that hides the true path gets an error, not a guess", () => {
  const hide = 'import path from "node:path";\nconst { relative } = path;\n';
  const box = hookedSandbox(CLASSIC_LINES[1], {
    "prettier.config.mjs": `${hide}${prettierHooked()}path.relative = relative;\n`,
    "gen/a.js": UGLY,
  });
  expect(box.rewrite(["gen/a.js"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("cannot tell which file"),
    changed: [],
  });
});

test("a name that cannot be loaded is an error that names the config and the cause", () => {
  const box = hookedSandbox(CLASSIC_LINES[1], { "prettier.config.mjs": prettierHooked('"gone"') });
  expect(box.prettier(["--check", "."])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/prettier\.config\.mjs: cannot load "gone": Cannot find module/),
  });
});

describe("the new command line's --config-path", () => {
  const sources = ["a.js", "gen/a.js"];
  const rewrite = (line) =>
    hookedSandbox(line, { "config/style.mjs": prettierHooked(), ...each(sources, UGLY) }).rewrite(
      sources,
      ["--config-path", "config/style.mjs", "."],
    );

  test("works on Prettier 3.10", () => {
    expect(rewrite(NEW_LINES[0])).toMatchObject({ status: 0, changed: ["a.js"] });
  });

  test("is refused on Prettier 4, which drops that file's overrides", () => {
    expect(rewrite(NEW_LINES[1])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("does not apply the config hook"),
      changed: [],
    });
  });
});

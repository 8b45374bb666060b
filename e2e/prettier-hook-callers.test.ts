// Programs that call `resolveConfig` and then Prettier in their own way. Jest is in the sample.
import { commit } from "./support/history";
import { AWKWARD, CLASSIC_LINES, COMMAND_LINES, hookedSandbox } from "./support/prettier-hook";
import { packageDirectory, PRETTY, UGLY } from "./support/sandbox";

const [, CURRENT] = CLASSIC_LINES;
const PRETTIER_2 = { name: "Prettier 2.8", version: "prettier-2", flags: [], env: {} };
const COMMONJS = {
  ".prettierrc.cjs":
    'module.exports = require("monoignore/prettier").withMonoignore({}, __filename);',
};

// For each exported function, a call that yields the text that a program would write.
const EVERY_FUNCTION = `
  const prettier = require("prettier");
  const debug = prettier.__debug;
  const reprint = async (text, options) => {
    const parsed = await debug.parse(text, options);
    return (await debug.formatAST(parsed.ast, { ...options, originalText: parsed.text })).formatted;
  };
  const viaDoc = async (text, options) =>
    (await debug.printDocToString(await debug.printToDoc(text, options), options)).formatted;
  const calls = {
    format: prettier.format,
    formatWithCursor: async (text, options) =>
      (await prettier.formatWithCursor(text, { ...options, cursorOffset: 0 })).formatted,
    check: async (text, options) => ((await prettier.check(text, options)) ? text : "rejected"),
    parse: (text, options) => reprint(text, { ...options, originalText: text }),
    formatAST: async (text, options) =>
      (await debug.formatAST({ type: "File" }, { ...options, originalText: text })).formatted,
    printToDoc: viaDoc,
    printDocToString: viaDoc,
  };
  // These take no text of a file, and give none.
  const others = ["clearConfigCache", "getFileInfo", "getSupportInfo", "resolveConfig", "resolveConfigFile", "formatDoc"];
  const untried = [...Object.entries(prettier), ...Object.entries(debug)]
    .filter(([name, value]) => typeof value === "function" && !calls[name] && !others.includes(name));

  (async () => {
    const faults = untried.map(([name]) => name + " is not tried");
    for (const [filepath, text] of Object.entries(JSON.parse(process.argv[1]))) {
      const config = await prettier.resolveConfig(filepath);
      for (const [name, call] of Object.entries(calls))
        for (const more of [{}, { parser: "babel" }, { requirePragma: false }]) {
          const result = await (async () => call(text, { ...config, filepath, ...more }))().catch(
            (error) => (error.message.includes("is ignored") ? text : error.message),
          );
          if (result !== text) faults.push([filepath, name, more, result]);
        }
    }
    console.log(JSON.stringify(faults.slice(0, 5)));
  })();`;

test.each([...CLASSIC_LINES, PRETTIER_2])(
  "every function of $name gives a protected file's own text, or a clear error",
  (line) => {
    const { stdout, stderr } = hookedSandbox(line, COMMONJS).node([
      "-e",
      EVERY_FUNCTION,
      JSON.stringify(AWKWARD),
    ]);
    expect([stderr, JSON.parse(stdout)]).toEqual(["", []]);
  },
);

test("Changesets adds its entry to a protected changelog, and keeps the old text", () => {
  const old = "## 1.0.0\n\n*   First,   as typed.\n";
  const box = hookedSandbox(CURRENT, {
    ".monoignore": "CHANGELOG.md\n",
    "package.json": '{ "name": "a", "version": "1.0.0" }\n',
    "CHANGELOG.md": `# a\n\n${old}`,
    ".changeset/config.json": JSON.stringify({
      changelog: `${packageDirectory("@changesets/cli")}/changelog`,
      baseBranch: "main",
    }),
    ".changeset/x.md": '---\n"a": minor\n---\n\nSecond.\n',
  });
  expect(box.node([`${packageDirectory("@changesets/cli")}/bin.js`, "version"]).status).toBe(0);
  expect(box.read("CHANGELOG.md")).toMatch(/^# a\n[^]*1\.1\.0[^]*Second\./);
  expect(box.read("CHANGELOG.md")).toContain(old);
});

test("eslint-plugin-prettier and pretty-quick rewrite only kept files", () => {
  const scripts = Object.keys(AWKWARD).filter((name) => /(mark|crlf|pragma|one)\.js$/.test(name));
  const box = hookedSandbox(
    CURRENT,
    {
      "eslint.config.mjs":
        'import prettier from "eslint-plugin-prettier";\nexport default [{ plugins: { prettier }, rules: { "prettier/prettier": "error" } }];\n',
    },
    { "eslint-plugin-prettier": "eslint-plugin-prettier" },
  );
  commit(box);
  const quick = `${packageDirectory("pretty-quick")}/lib/cli.mjs`;
  for (const run of [
    () => box.plain("eslint", ["--fix", "a.js", ...scripts]),
    () => box.node([quick, "--branch", "HEAD"]),
  ]) {
    box.write({ ...AWKWARD, "a.js": UGLY });
    expect(box.watch(Object.keys(AWKWARD), run)).toMatchObject({ status: 0, changed: [] });
    expect(box.read("a.js")).toBe(PRETTY);
  }
});

test.each(COMMAND_LINES)(
  "under $name, a check reads a kept file through a linked folder",
  (line) => {
    const box = hookedSandbox(line, {
      "src/a.js": UGLY,
      "gen/a.js": UGLY,
      kept: { link: "src" },
      guarded: { link: "gen" },
    });
    expect(box.prettier(["--check", "kept/a.js"]).status).toBe(1);
    expect(box.prettier(["--check", "guarded/a.js"]).status).toBe(0);
    expect(box.rewrite(["src/a.js", "gen/a.js"], ["kept/a.js", "guarded/a.js"]).changed).toEqual(
      [],
    );
  },
);

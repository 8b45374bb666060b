import { AWKWARD, CLASSIC_LINES, COMMAND_LINES, hookedSandbox } from "./support/prettier-hook";
import { each, exitOf, lineReader, PRETTY, prettierHooked, UGLY } from "./support/sandbox";

const PROTECTED = Object.keys(AWKWARD);

// Formats each path that it is sent, as an editor's long-lived process does.
const EDITOR = `
import * as prettier from "prettier";
import { createInterface } from "node:readline";
for await (const filepath of createInterface({ input: process.stdin })) {
  const options = await prettier.resolveConfig(filepath);
  console.log(JSON.stringify(await prettier.format(${JSON.stringify(UGLY)}, { ...options, filepath })));
}`;

describe.each(COMMAND_LINES)("withMonoignore under $name", (line) => {
  test.each([
    [[]],
    [["--insert-pragma"]],
    [["--range-start", "0", "--range-end", "30"]],
    [["--parser", "json", "--range-start", "0", "--range-end", "30"]],
  ])("protected files come back byte for byte with %j", (flags) => {
    const box = hookedSandbox(line, { ...AWKWARD, "a.json": '{"a":   1}' });
    const named = [...PROTECTED, "a.json"];
    expect(box.rewrite(named, [...flags, ...named])).toMatchObject({
      status: 0,
      stderr: "",
      changed: ["a.json"],
    });
  });

  test("a check passes over them, and fails on a kept file", () => {
    const box = hookedSandbox(line, { ...AWKWARD, "a.js": UGLY });
    expect(box.prettier(["--check", "gen"]).status).toBe(0);
    expect(box.prettier(["--check", "gen", "a.js"]).status).toBe(1);
  });

  test("a name is never read as a glob", () => {
    const folders = ["[id]", "{a,b}", "(x)", "!a", "100% #1"];
    const kept = folders.map((folder) => `src/${folder}/a.js`);
    const ignored = folders.map((folder) => `src/${folder}/\nb.gen.js`);
    const box = hookedSandbox(line, {
      ...each([...kept, ...ignored], UGLY),
      ".monoignore": "*.gen.js\n",
    });
    expect(box.rewrite([...kept, ...ignored])).toMatchObject({ status: 0, changed: kept });
  });

  test("the user's own options and overrides still apply, and cannot undo the hook", () => {
    const options = { semi: true, rangeStart: 0, requirePragma: false, parser: "typescript" };
    const config = { semi: false, overrides: [{ files: "**/*.ts", options }] };
    const box = hookedSandbox(line, {
      ...each(["a.js", "b.ts", "gen/c.ts"], UGLY),
      "prettier.config.mjs": prettierHooked(JSON.stringify(config)),
    });
    box.prettier(["--write", "."]);
    expect(["a.js", "b.ts", "gen/c.ts"].map(box.read)).toEqual([
      PRETTY.replace(";", ""),
      PRETTY,
      UGLY,
    ]);
  });

  test("an ignore file that cannot be read stops the files that it bears on", () => {
    const box = hookedSandbox(line, { "z/a.js": UGLY, "z/.monoignore": { link: "nowhere" } });
    const result = box.rewrite(["z/a.js"], ["z"]);
    expect(result).toMatchObject({ stderr: expect.stringContaining("z/.monoignore"), changed: [] });
    expect(result.status).not.toBe(0);
  });

  test("the cache forgets a file whose protection has ended", () => {
    const box = hookedSandbox(line, { "gen/a.js": UGLY, "package.json": "{}\n" });
    expect(box.prettier(["--cache", "--check", "gen"]).status).toBe(0);
    box.write({ ".monoignore": "" });
    expect(box.prettier(["--cache", "--check", "gen"]).status).toBe(1);
  });

  test("a --plugin flag, which displaces the hook's plugin, rewrites no protected file", () => {
    const box = hookedSandbox(line, {
      ...AWKWARD,
      "a.js": UGLY,
      "plugin.mjs": "export default {};",
    });
    const flags = ["--plugin", "./plugin.mjs"];
    const plain = PROTECTED.filter((name) => !/pragma\.(yml|graphql)/.test(name));
    expect(box.rewrite([...plain, "a.js"], [...flags, ...plain, "a.js"])).toMatchObject({
      status: 0,
      changed: ["a.js"],
    });
    const range = ["--range-start=0", "--range-end=30"];
    for (const more of [[], range, [...range, "--parser=json"]])
      expect(box.rewrite(PROTECTED, [...flags, ...more, "gen"]).changed).toEqual([]);
  });
});

describe.each(CLASSIC_LINES.slice(0, 2))("withMonoignore under $name", (line) => {
  test("standard input comes back byte for byte, under a name that does not exist yet", () => {
    const box = hookedSandbox(line);
    for (const path of ["gen/crlf.js", "gen/mark.js", "gen/api.proto"]) {
      const input = AWKWARD[path];
      const result = box.prettier(["--stdin-filepath", path], { input });
      expect(result).toEqual({ status: 0, stdout: input, stderr: "" });
    }
  });

  test("--debug-check passes over a protected file", () => {
    expect(hookedSandbox(line, AWKWARD).prettier(["--debug-check", "gen"]).status).toBe(0);
  });

  test("flags that undo both the range and the pragma get an error", () => {
    const box = hookedSandbox(line, { "gen/a.js": UGLY });
    const flags = ["--require-pragma=false", "--range-start=0", "--range-end=99"];
    expect(box.rewrite(["gen/a.js"], [...flags, "gen"])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/a\.js is ignored/),
      changed: [],
    });
  });

  test("an editor that runs in / sees new files and edited rules, and can still exit", async () => {
    const box = hookedSandbox(line, {
      "editor.mjs": EDITOR,
      ".monoignorerc": "tools: { prettier: { ignoreFiles: [.mine] } }",
    });
    const editor = box.start([`${box.top}/editor.mjs`], { cwd: "/" });
    const nextLine = lineReader(editor.stdout);
    const format = async (path) => {
      editor.stdin.write(`${box.top}/${path}\n`);
      return JSON.parse(await nextLine());
    };
    expect([await format("gen/new.js"), await format("src/a.js")]).toEqual([UGLY, PRETTY]);

    box.write({ ".monoignore": "", "src/.mine": "a.js\n" });
    await new Promise((resolve) => setTimeout(resolve, 2000));
    expect([await format("gen/new.js"), await format("src/a.js")]).toEqual([PRETTY, UGLY]);
    editor.stdin.end();
    expect(await exitOf(editor)).toEqual({ code: 0, signal: null });
  });
});

test("Tailwind's and Svelte's plugins still work, and their options draw no warning", () => {
  const plugins = ["prettier-plugin-svelte", "prettier-plugin-tailwindcss"];
  const markup = '<p   class="p-4 flex">a</p>\n';
  const files = ["a.svelte", "gen/a.svelte", "gen/a.html"];
  const config = JSON.stringify({
    plugins,
    svelteAllowShorthand: false,
    tailwindFunctions: ["cn"],
  });
  const box = hookedSandbox(
    CLASSIC_LINES[1],
    { "prettier.config.mjs": prettierHooked(config), ...each(files, markup) },
    Object.fromEntries(plugins.map((name) => [name, name])),
  );
  expect(box.prettier(["--write", "."])).toMatchObject({ status: 0, stderr: "" });
  expect(files.map(box.read)).toEqual(['<p class="flex p-4">a</p>\n', markup, markup]);
});

test.each(CLASSIC_LINES)("--file-info names the true language under $name", (line) => {
  const box = hookedSandbox(line, AWKWARD);
  const infer = (file) => JSON.parse(box.prettier(["--file-info", file]).stdout).inferredParser;
  expect(["gen/one.js", "gen/api.proto"].map(infer)).toEqual(["babel", null]);
});

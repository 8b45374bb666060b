import { each, exitOf, lineReader, PRETTY, prettierHooked, sandbox, UGLY } from "./support/sandbox";

const NO_IGNORE_FILES = ["--ignore-path", "/dev/null"];

const AWKWARD = {
  "gen/mark.js": `\ufeff${UGLY}`,
  "gen/only-mark.js": "\ufeff",
  "gen/crlf.js": "\r\nlet  a\r\n",
  "gen/blank.js": "\n\n",
  "gen/empty.js": "",
  "gen/one.js": "a",
  "gen/broken.js": "let = = 1",
  "gen/pragma.js": `/** @format */\n${UGLY}`,
  "gen/data.json": '{"a":1}',
  "gen/notes.md": "*  a\n",
};

// Formats each path that it is sent, as an editor's long-lived process does.
const EDITOR = `
import * as prettier from "prettier";
import { createInterface } from "node:readline";
for await (const filepath of createInterface({ input: process.stdin })) {
  const options = await prettier.resolveConfig(filepath);
  console.log(JSON.stringify(await prettier.format(${JSON.stringify(UGLY)}, { ...options, filepath })));
}`;

describe.each(["prettier-3.0", "prettier"])("withMonoignore with %s", (version) => {
  const setUp = (files, options) =>
    sandbox(
      { "prettier.config.mjs": prettierHooked(options), ".monoignore": "gen/\n", ...files },
      { packages: { prettier: version } },
    );

  test.each([[[]], [["--insert-pragma"]]])(
    "ignored files come back byte for byte with %j",
    (flags) => {
      const box = setUp({ ...AWKWARD, "a.js": UGLY });
      const result = box.watch([...Object.keys(AWKWARD), "a.js"], () =>
        box.plain("prettier", ["--write", ...flags, "."]),
      );
      expect(result).toMatchObject({ status: 0, changed: ["a.js"] });
    },
  );

  test("so does standard input", () => {
    const box = setUp({});
    for (const [path, input] of Object.entries(AWKWARD)) {
      expect(box.plain("prettier", ["--stdin-filepath", path], { input })).toEqual({
        status: 0,
        stdout: input,
        stderr: "",
      });
    }
  });

  test("the user's own options and overrides still apply, and cannot undo the hook", () => {
    const options =
      '{ semi: false, overrides: [{ files: "*.ts", options: { semi: true, rangeStart: 0, requirePragma: false } }] }';
    const box = setUp(each(["a.js", "b.ts", "gen/c.ts"], UGLY), options);
    box.plain("prettier", ["--write", "."]);
    expect(["a.js", "b.ts", "gen/c.ts"].map(box.read)).toEqual([
      PRETTY.replace(";", ""),
      PRETTY,
      UGLY,
    ]);
  });

  test("a CommonJS config works, and so does a package's that wraps the top's again", () => {
    const sources = ["p/a.js", "p/gen/b.js", "p/top-only.js", "q/a.js", "q/gen/b.js"];
    const box = setUp({
      ...each(sources, UGLY),
      ".prettierignore": "/top-only.js\n",
      "p/prettier.config.mjs": `import base from "../prettier.config.mjs";\n${prettierHooked("{ ...base }")}`,
      "q/prettier.config.cjs":
        'module.exports = require("monoignore/prettier").withMonoignore({}, __filename);',
    });
    expect(
      box.watch(sources, () => box.plain("prettier", [...NO_IGNORE_FILES, "--write", "."])).changed,
    ).toEqual(["p/a.js", "p/top-only.js", "q/a.js"]);
  });

  test("an editor that runs in / sees new files and edited rules, and can still exit", async () => {
    const box = setUp({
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

test("Tailwind's and Svelte's plugins still work", () => {
  const plugins = ["prettier-plugin-svelte", "prettier-plugin-tailwindcss"];
  const markup = '<p   class="p-4 flex">a</p>\n';
  const box = sandbox(
    {
      "prettier.config.mjs": prettierHooked(JSON.stringify({ plugins })),
      ".monoignore": "gen/\n",
      ...each(["a.svelte", "gen/a.svelte", "gen/a.html"], markup),
    },
    { packages: Object.fromEntries(plugins.map((name) => [name, name])) },
  );
  expect(box.plain("prettier", ["--write", "."]).status).toBe(0);
  expect(["a.svelte", "gen/a.svelte", "gen/a.html"].map(box.read)).toEqual([
    '<p class="flex p-4">a</p>\n',
    markup,
    markup,
  ]);
});

test("under --experimental-cli it protects every language, with a pragma or none", () => {
  const ignored = {
    ...each(["gen/b.js", "[id]/c.gen.js"], UGLY),
    "gen/pragma.js": AWKWARD["gen/pragma.js"],
    "gen/a.json": '{"a":   1}',
    "gen/a.hbs": "<a   b>x</a>",
    "gen/a.graphql": "query   { a }",
  };
  const box = sandbox({
    ...ignored,
    "a.js": UGLY,
    "prettier.config.mjs": prettierHooked(),
    ".monoignore": "gen/\n*.gen.js\n",
  });
  const result = box.watch(["a.js", ...Object.keys(ignored)], () =>
    box.plain("prettier", ["--experimental-cli", "--no-cache", "--write", "."]),
  );
  expect(result).toMatchObject({ status: 0, changed: ["a.js"] });
});

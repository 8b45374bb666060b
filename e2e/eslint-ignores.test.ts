import { each, ESLINT_RULES, sandbox, UGLY } from "./support/sandbox";

const configOf = (...entries) =>
  `import { monoignore } from "monoignore/eslint";\nexport default [${entries.join(", ")}];\n`;

const BLOCKS = `{ files: ["**/*.md"], processor: {
  meta: { name: "blocks" },
  preprocess: () => [{ text: "var  a;", filename: "a.js" }, { text: "debugger;", filename: "b.jsx" }],
  postprocess: (messages) => messages.flat(),
} }, { files: ["**/*.jsx"], rules: { "no-debugger": "error" } }`;

const rulesIn = ({ stdout }) =>
  JSON.parse(stdout).flatMap(({ messages }) => messages.map(({ ruleId }) => ruleId));

describe.each(["eslint-9.0", "eslint-9", "eslint"])("with %s", (version) => {
  const project = (files) => sandbox(files, { packages: { eslint: version } });
  const threads = version === "eslint-9.0" ? [] : ["--concurrency", "2"];

  describe("code blocks", () => {
    const files = {
      ...each(["one.md", "two.md"], "text\n"),
      "eslint.config.mjs": configOf(ESLINT_RULES, BLOCKS, "monoignore()"),
      ".gitignore": "*.js\n",
      ".eslintignore": "**/*.md/*.jsx\n",
    };

    test("obey the tool's ignore files and not git's, as explain says", () => {
      const box = project(files);
      const verdict = (path) =>
        JSON.parse(box.run(["explain", "--tool", "eslint", "--json", path]).stdout)[0].ignored;
      expect(["one.md/0_a.js", "one.md/1_b.jsx"].map(verdict)).toEqual([false, true]);
      const args = ["-f", "json", "one.md", "two.md"];
      const expected = ["no-multi-spaces", "no-multi-spaces"];
      expect(rulesIn(box.run(["eslint", ...args]))).toEqual(expected);
      expect(rulesIn(box.run(["eslint", ...threads, ...args]))).toEqual(expected);
      expect(rulesIn(box.plain("eslint", args))).toEqual(expected);
    });

    test("are all linted under --no-ignore", () => {
      const result = project(files).run(["--no-ignore", "eslint", "-f", "json", "one.md"]);
      expect(rulesIn(result)).toHaveLength(2);
    });

    test("and unnamed input are linted on standard input although *.js is ignored", () => {
      const box = project(files);
      const args = ["-f", "json", "--stdin"];
      const results = [
        box.run(["eslint", ...args], { input: UGLY }),
        box.plain("eslint", args, { input: UGLY }),
        box.run(["eslint", ...args, "--stdin-filename", "new.md"], { input: "text" }),
      ];
      expect(results.flatMap(rulesIn)).toEqual(Array(3).fill("no-multi-spaces"));
    });
  });

  describe("an ignore file that brings node_modules back", () => {
    const SOURCES = [
      "a.js",
      "node_modules/x/b.js",
      "lib/node_modules/c.js",
      "app/node_modules/d.js",
    ];
    const files = { ...each(SOURCES, UGLY), ".monoignore": "!node_modules/\n/app/node_modules/\n" };
    const own = '{ ignores: ["lib/node_modules/"] }';
    const kept = ["a.js", "node_modules/x/b.js"];

    test.each([
      ["the config's ignores", [own, ESLINT_RULES], []],
      ["the config's ignores, before a hook", [own, ESLINT_RULES, "monoignore()"], []],
      ["the config's ignores, in threads", [own, ESLINT_RULES], threads],
      ["--ignore-pattern", [ESLINT_RULES], ["--ignore-pattern", "lib/node_modules/"]],
    ])("does so in the runner, but not against %s", (_, entries, flags) => {
      const box = project({ ...files, "eslint.config.mjs": configOf(...entries) });
      const result = box.watch(SOURCES, () => box.run(["eslint", "--fix", ...flags, "."]));
      expect(result).toMatchObject({ status: 0, changed: kept });
    });

    test("does so through the hook, but not against the ignores before it", () => {
      const box = project({
        ...files,
        "eslint.config.mjs": configOf(own, ESLINT_RULES, "monoignore()"),
      });
      const result = box.watch(SOURCES, () => box.plain("eslint", ["--fix", "."]));
      expect(result).toMatchObject({ status: 0, changed: kept });
    });
  });

  test("a ! of the user's does not lift a verdict in the runner", () => {
    const sources = ["a.js", "b.gen.js", "dist/c.js"];
    const box = project({
      ...each(sources, UGLY),
      ".gitignore": "dist/\n*.gen.js\n",
      "eslint.config.mjs": configOf(ESLINT_RULES, '{ ignores: ["!dist/"] }'),
    });
    const fix = () =>
      box.run(["eslint", "--fix", "--ignore-pattern", "!*.gen.js", "**/*.js", "dist/*.js"]);
    expect(box.watch(sources, fix)).toEqual({
      status: 0,
      stdout: "",
      stderr: "",
      changed: ["a.js"],
    });
  });
});

test("a hook in a child process of the runner still protects", () => {
  const spawn = `import { execFileSync } from "node:child_process";
    if (!process.env.IS_CHILD) execFileSync(process.execPath, ["../node_modules/eslint/bin/eslint.js", "--fix", "."], { env: { ...process.env, IS_CHILD: "1" } });\n`;
  const sources = ["a.js", "b.gen.js"];
  const box = sandbox({
    ...each(sources, UGLY),
    ".monoignore": "*.gen.js\n*.mjs\n",
    "eslint.config.mjs": spawn + configOf(ESLINT_RULES, "monoignore()"),
  });
  expect(box.watch(sources, () => box.run(["eslint", "a.js"]))).toMatchObject({
    status: 0,
    changed: ["a.js"],
  });
});

// Each promise of --since, --staged and diff whose breach would pass a check falsely, or lose work.
import fs from "node:fs";
import { commit, committed } from "../support/history";
import { CLI, each, PRETTY, UGLY } from "../support/sandbox";
import { stylelintConfig, UGLY_CSS } from "../support/stylelint";

/** Lists the scripts that Prettier finds fault with, and expects the exit code to agree. */
function failing(box, ...flags) {
  const { status, stdout } = box.run([...flags, "prettier", "-l", "**/*.js"]);
  const names = stdout.split("\n").filter(Boolean).sort();
  expect(status).toBe(names.length > 0 ? 1 : 0);
  return names;
}

describe("--since", () => {
  test("takes every kind of change since the merge base, and nothing else", () => {
    const box = committed({
      ...each(["committed.js", "edited.js", "assumed.js"], PRETTY),
      ...each(["same.js", "exposed.js"], UGLY),
      ".gitignore": "*.out.js\nout/\n",
      ".prettierignore": "exposed.js\n!back.out.js\n",
    });
    box.git(["branch", "base"]);
    box.write({ "committed.js": UGLY });
    commit(box);
    box.git(["update-index", "--assume-unchanged", "assumed.js"]);
    const changed = ["assumed.js", "committed.js", "edited.js", "new.js", "new/deep/a.js"];
    box.write(each([...changed, "back.out.js", "a.out.js", "out/a.js"], UGLY));
    box.write({ ".prettierignore": "!back.out.js\n" });

    expect(failing(box, "--since", "base", "--no-widen")).toEqual(changed);
    expect(failing(box, "--since", "base")).toEqual(
      [...changed, "back.out.js", "exposed.js"].sort(),
    );
    expect(box.run(["diff", "--exit-code", "base"]).status).toBe(1);
  });

  test("takes nothing that changed only on the other branch, and all for a base of zeros", () => {
    const box = committed({ "theirs.js": UGLY });
    box.git(["checkout", "-q", "-b", "ahead"]);
    box.write({ "theirs.js": PRETTY });
    commit(box);
    box.git(["checkout", "-q", "main"]);
    expect(failing(box, "--since", "ahead")).toEqual([]);
    expect(failing(box, "--since", "0".repeat(40))).toEqual(["theirs.js"]);
  });

  test("takes a file that changed in a submodule, and a link whose target changed", () => {
    const box = committed({
      ".monoignorerc.yaml": "nestedRepositories: enter",
      "link.js": { link: "target.txt" },
      "target.txt": PRETTY,
    });
    box.write({ "sub/a.js": PRETTY, "sub/same.js": UGLY });
    box.git(["init", "-q", "sub"]);
    commit(box, { cwd: "sub" });
    commit(box);
    box.write({ "sub/a.js": UGLY, "target.txt": UGLY });
    const taken = box.ls(["--tool", "prettier", "--since", "HEAD"]);
    expect(taken).toEqual(["link.js", "sub/a.js", "target.txt"]);
  });

  test("fails on an unknown commit, and on a glob that matches nothing", () => {
    const box = committed({ "a.js": PRETTY, "eslint.config.mjs": "export default [{}];" });
    const statusOf = (...args) => box.run(["--since", ...args]).status;
    expect([
      statusOf("nowhere", "prettier", "-l", "."),
      statusOf("HEAD", "prettier", "-l", "*.typo"),
      statusOf("HEAD", "eslint", "*.typo"),
    ]).toEqual([2, 2, 2]);
  });

  test.each([
    ["imports", 'export { default } from "./style.mjs";'],
    ["finds in a build", 'export { default } from "./dist/style.mjs";'],
    [
      "reads",
      'import fs from "fs"; export default { semi: !fs.readFileSync("style.mjs").includes("false") };',
    ],
  ])("notices an edit of what the config %s", (_, config) => {
    const styles = (semi) =>
      each(["style.mjs", "dist/style.mjs"], `export default { semi: ${semi} };`);
    const files = { ".gitignore": "dist/", "prettier.config.mjs": config, "a.js": PRETTY };
    const box = committed({ ...files, ...styles(true) });
    box.write(styles(false));
    expect(failing(box, "--since", "HEAD")).toEqual(["a.js"]);
  });

  test("lints a file whose rule may read another, but not after an edit of prose", () => {
    const rule = `{ create: (it) => ({ Program(node) { fs.existsSync("a.md") || it.report({ node, message: "gone" }); } }) }`;
    const box = committed({
      "eslint.config.mjs": `import fs from "fs"; export default [{ plugins: { my: { rules: { a: ${rule} } } }, rules: { "my/a": 2 } }];`,
      ...each(["a.js", "a.md"], ""),
    });
    const lint = () => box.run(["--since", "HEAD", "eslint", "."]);
    box.write({ "a.md": "1" });
    expect(lint()).toMatchObject({ status: 0, stderr: expect.not.stringContaining("widened") });
    fs.rmSync(`${box.top}/a.md`);
    box.write({ "b.md": "" });
    expect(lint().status).toBe(1);
  });

  test.each([
    ["a limit on warnings", "eslint --max-warnings 1 .", { "b.js": "debugger;\n" }, 1],
    [
      "the config of the Prettier that a rule runs",
      "eslint .",
      { ".prettierrc": "semi: false" },
      1,
    ],
    ["an unknown rule of Stylelint", "stylelint *.css", { "b.txt": "" }, 2],
  ])("takes an unchanged file because of %s", (_, line, edit, status) => {
    const box = committed(
      {
        "a.js": "debugger;\n",
        "eslint.config.mjs": `import prettier from "eslint-plugin-prettier";
          export default [{ ignores: ["*.mjs"] }, { plugins: { prettier }, rules: { "no-debugger": 1, "prettier/prettier": 2 } }];`,
        "a.css": "",
        ".stylelintrc": '{ "rules": { "my/unknown": true } }',
      },
      { packages: { stylelint: "stylelint", "eslint-plugin-prettier": "eslint-plugin-prettier" } },
    );
    box.write(edit);
    expect(box.run(["--since", "HEAD", ...line.split(" ")]).status).toBe(status);
  });

  test("takes only the changed files of a folder outside the working directory", () => {
    const box = committed({ "app/a.js": PRETTY, "lib/same.js": UGLY, "lib/b.js": PRETTY });
    box.write({ "lib/b.js": UGLY });
    const { stdout } = box.run(["--since", "HEAD", "prettier", "-l", "../lib"], { cwd: "app" });
    expect(stdout).toBe("../lib/b.js\n");
  });

  test("takes the files of a config that does not load", () => {
    const box = committed({ "web/.prettierrc": "a: [", "web/a.js": PRETTY });
    box.write({ "b.js": PRETTY });
    expect(box.run(["--since", "HEAD", "prettier", "-l", "**/*.js"]).status).toBe(2);
  });
});

describe("--staged", () => {
  function staged(files, unstaged, options) {
    const box = committed({ ".gitignore": "secret*\n", "old.js": UGLY }, options);
    box.write(files);
    box.git(["add", "-A"]);
    box.write(unstaged);
    return box;
  }

  test("checks the staged text, and leaves the working copy and the index alone", () => {
    const box = staged({ "a.js": UGLY, "b.js": PRETTY }, { "a.js": PRETTY, "b.js": UGLY });
    const result = box.watch(["a.js", "b.js", ".git/index"], () => ({
      names: failing(box, "--staged"),
    }));
    expect(result).toEqual({ names: ["a.js"], changed: [] });
  });

  test.each([
    ["config", { ".prettierrc": "semi: false" }, { ".prettierrc": "{}" }],
    [
      "input of a config",
      { ".prettierrc": '"./s.json"', "s.json": '{ "semi": false }' },
      { "s.json": "{}" },
    ],
    ["ignore file", { "a.js": UGLY }, { ".prettierignore": "a.js" }],
  ])("disregards an unstaged %s", (_, files, unstaged) => {
    expect(failing(staged({ "a.js": PRETTY, ...files }, unstaged), "--staged")).toEqual(["a.js"]);
  });

  test("in a merge, takes what differs from both branches", () => {
    const box = committed({});
    box.git(["checkout", "-q", "-b", "other"]);
    box.write(each(["theirs.js", "resolved.js"], UGLY));
    commit(box);
    box.git(["checkout", "-q", "main"]);
    box.git(["merge", "-q", "--no-ff", "--no-commit", "other"]);
    box.write({ "resolved.js": `${UGLY}// mine\n` });
    box.git(["add", "-A"]);
    expect(failing(box, "--staged")).toEqual(["resolved.js"]);
  });

  test("a run that writes keeps unstaged edits, and says what to stage again", () => {
    const box = staged({ "a.js": UGLY }, { "a.js": `${UGLY}// mine\n` });
    const result = box.watch(["old.js", ".git/index"], () =>
      box.run(["--staged", "prettier", "-w"]),
    );
    expect(result).toMatchObject({
      changed: [],
      stderr: expect.stringContaining("staged again: a.js"),
    });
    expect(box.read("a.js")).toBe(`${PRETTY}// mine\n`);
  });

  test("is not stopped by a gitignored file or folder that cannot be read", () => {
    const box = staged(
      { "a.js": UGLY },
      { "a.js": PRETTY, ".prettierrc": "{}", secret: "", "secrets/a": "" },
    );
    // Root reads any file, unless it gives up that right.
    const asUser =
      process.getuid() === 0 ? ["setpriv", "--bounding-set=-dac_override,-dac_read_search"] : [];
    const [program, ...args] = [...asUser, process.execPath, CLI, "--staged", "prettier", "-l"];
    box.exec("chmod", ["0", "secret", "secrets"]);
    const result = box.exec(program, args);
    box.exec("chmod", ["700", "secrets"]);
    expect(result).toMatchObject({ status: 1, stdout: "a.js\n" });
  });

  test("Stylelint takes the files that a config package has a syntax for, or fails", () => {
    const overrides = [{ files: ["**/*.vue"], customSyntax: "./syntax.cjs" }];
    const packages = { stylelint: "stylelint" };
    const box = staged(
      { "a.vue": UGLY_CSS },
      { "../node_modules/team/index.json": stylelintConfig({ overrides }) },
      { packages },
    );
    const stylelint = fs.realpathSync(`${box.scratch}/node_modules/stylelint`);
    const syntax = `const { parse, stringify } = require("${stylelint}/../postcss"); module.exports = { parse, stringify };`;
    box.write(each(["syntax.cjs", "../node_modules/team/syntax.cjs"], syntax));
    const lint = (config) => box.run(["--staged", "stylelint", "--config", config]);
    expect(lint("team")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("color-hex-length"),
    });
    expect(lint("missing")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("cannot load"),
    });
  });
});

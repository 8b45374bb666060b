import fs from "node:fs";
import { blocksOf } from "./support/docs";
import { EDITORS, saveIn } from "./support/editors";
import { AWKWARD } from "./support/prettier-hook";
import { each, packageDirectory, prettierHooked, REPO, sandbox, UGLY } from "./support/sandbox";

const SETTINGS = blocksOf("docs/editors.md").find(({ title }) => title?.includes(".vscode"));
const API = JSON.parse(SETTINGS.text)["prettier.prettierPath"];
const saved = (changed) => ({ status: 0, stdout: "", stderr: "", changed });

/** The top excludes the subproject `legacy`, and `web` brings back what the top's rules skip. */
const RULES = {
  ".gitignore": "build/\n",
  ".prettierignore": "legacy/\n*.gen.js\n",
  "legacy/.prettierignore": "own.js\n",
  "web/.prettierignore": "!api.gen.js\n!build/\n",
  "web/.monoignore": "vendor/\n",
};
const KEPT = ["a.js", "web/api.gen.js", "web/build/a.js"];
const LEGACY = ["legacy/a.js", "legacy/own.js", "legacy/a.gen.js"];
const SOURCES = [...KEPT, ...LEGACY, "build/a.js", "web/vendor/a.js", "node_modules/x/a.js"];

/** As a package manager leaves it: the published files, copied into the project. */
function withApi(files = {}, options = {}) {
  const box = sandbox({ ...RULES, ...each(SOURCES, UGLY), ...files }, options);
  for (const part of ["package.json", "dist", "prettier-api"])
    fs.cpSync(`${REPO}/${part}`, `${box.top}/node_modules/monoignore/${part}`, { recursive: true });
  const save = (editor, names, settings) =>
    saveIn(editor, box, names, { prettierPath: `${box.top}/${API}`, ...settings });
  return { ...box, save };
}

const openedIn = (editor, folder) =>
  editor === "JetBrains"
    ? { [`${folder}/.idea`]: null }
    : { [`${folder}/${SETTINGS.title}`]: SETTINGS.text };

describe.each(EDITORS)("in %s", (editor) => {
  describe.each(["prettier-3.0", "prettier", "prettier-4"])("the hook, with %s,", (prettier) => {
    test.each([undefined, { rangeStart: 2, rangeEnd: 30 }])("holds under the range %j", (range) => {
      const box = sandbox(
        {
          ...AWKWARD,
          "a.js": `\n\n${UGLY}`,
          "prettier.config.mjs": prettierHooked(),
          ".monoignore": "gen/\n",
        },
        { packages: { prettier } },
      );
      expect(saveIn(editor, box, [...Object.keys(AWKWARD), "a.js"], { range })).toEqual(
        saved(["a.js"]),
      );
    });

    test("and prettier-api, which needs no config, give monoignore's verdicts", () => {
      const box = withApi({}, { packages: { prettier } });
      expect(box.save(editor, SOURCES)).toEqual(saved(KEPT));
    });
  });

  describe("prettier-api", () => {
    test.each([
      ["no config", {}],
      ["the hook", { "prettier.config.mjs": prettierHooked() }],
    ])("formats a subproject that is the workspace, with %s", (_config, files) => {
      const box = withApi({ ...files, ...(editor === "JetBrains" && openedIn(editor, "legacy")) });
      const workspace = `${box.top}/legacy`;
      expect(box.save(editor, LEGACY, { workspace })).toEqual(saved(["legacy/a.js"]));
    });

    test("formats a workspace that only a .monoignore makes a subproject", () => {
      const box = withApi({ "legacy/.monoignore": "own.js\n", ...openedIn(editor, "legacy") });
      fs.rmSync(`${box.top}/legacy/.prettierignore`);
      const workspace = `${box.top}/legacy`;
      expect(box.save(editor, LEGACY, { workspace })).toEqual(saved(["legacy/a.js"]));
    });

    test.each([
      ["a plain one", {}],
      ["a nested repository", { "legacy/.git/HEAD": "ref: refs/heads/main\n" }],
      ["one that has been opened too", { ...openedIn(editor, "."), ...openedIn(editor, "legacy") }],
    ])("unlocks no subproject of the workspace by its ignore file or cwd: %s", (_kind, files) => {
      const box = withApi({ ".monoignore": "legacy/\n", ...files });
      if (fs.existsSync(`${box.top}/legacy/.git`)) box.git(["init", "-q", "legacy"]);
      fs.rmSync(`${box.top}/.prettierignore`);
      const result = box.save(editor, ["a.js", ...LEGACY], { cwd: "legacy" });
      expect(result).toEqual(saved(["a.js"]));
    });

    test("works in a workspace that is opened through a link", () => {
      const box = withApi({ "../link": { link: "top" } });
      const top = `${box.scratch}/link`;
      expect(box.save(editor, SOURCES, { top, workspace: top })).toEqual(saved(KEPT));
    });

    test("heeds the editor's own ignore file as well", () => {
      const box = withApi({ ".editorignore": "/a.js\n" });
      const result = box.save(editor, SOURCES, { ignorePath: `${box.top}/.editorignore` });
      expect(result).toEqual(saved(KEPT.slice(1)));
    });

    test("formats nothing when an ignore file cannot be read, and says why", () => {
      const box = withApi({ ".monoignore": { link: "nowhere" } });
      expect(box.save(editor, SOURCES)).toMatchObject({
        stderr: expect.stringContaining(`cannot read ${box.top}/.monoignore`),
        changed: [],
      });
    });
  });
});

test.each(EDITORS.slice(0, 2))("%s can force prettier-api to format, hook or not", (editor) => {
  const box = withApi({ "prettier.config.mjs": prettierHooked() });
  const files = ["web/vendor/a.js"];
  expect(box.save(editor, files, { force: true })).toEqual(saved(files));
});

test("prettier-api formats each file with its own package's Prettier", () => {
  // Since 3.1, Prettier indents nested ternaries.
  const ternary = `x = ${"a".repeat(30)} ? 1 : ${"b".repeat(30)} ? 2 : ${"c".repeat(30)};\n`;
  const files = ["new.js", "old/old.js"];
  const box = withApi({
    ...each(files, ternary),
    "old/node_modules/prettier": { link: packageDirectory("prettier-3.0") },
  });
  box.save("VS Code 12", files);
  expect(files.map((file) => /^ *\? 2/m.exec(box.read(file))[0])).toEqual(["    ? 2", "  ? 2"]);
});

test("prettier-api can be imported by name, and has the version of the project's Prettier", () => {
  const box = withApi({}, { packages: { prettier: "prettier-3.0" } });
  const script = `import { getFileInfo, version } from "monoignore/prettier-api";
    console.log(version, (await getFileInfo("legacy/a.js")).ignored);`;
  expect(box.node(["--input-type=module", "-e", script]).stdout).toBe("3.0.3 true\n");
});

test("prettier-api says so if there is no Prettier", () => {
  const box = withApi({}, { packages: { prettier: null } });
  expect(box.save("JetBrains", ["a.js"]).stderr).toContain("prettier is not installed at or above");
});

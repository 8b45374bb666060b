// Where a runner finds its formatter and its top, and whom its flags reach.
import fs from "node:fs";
import {
  CLI,
  each,
  packageDirectory,
  prettierHooked,
  REPO,
  sandbox,
  UGLY,
} from "./support/sandbox";

describe("with no formatter above the working directory", () => {
  const SOURCES = ["a.js", "gen.js"];
  const project = (more) =>
    sandbox(
      { ...each(SOURCES, UGLY), ".monoignore": "gen.js\n", ...more },
      { packages: { prettier: null } },
    );
  const prettierIn = (folder, source) => ({
    [`${folder}/node_modules/prettier`]: { link: packageDirectory(source) },
  });

  /** A copy, since the repository has a Prettier beside the real one. */
  function installAlone(box, folder) {
    const target = `${box.home}/${folder}/node_modules/monoignore`;
    fs.cpSync(`${REPO}/dist`, `${target}/dist`, { recursive: true });
    box.write({ [`${target}/node_modules/find-up`]: { link: packageDirectory("find-up") } });
    return `${target}/dist/cli.cjs`;
  }

  test("a runner takes the one beside monoignore, then the one on PATH", () => {
    const box = project({
      ...prettierIn("~/global/lib", "prettier-3.0"),
      "~/global/bin/prettier": { link: "../lib/node_modules/prettier/bin/prettier.cjs" },
    });
    const cli = installAlone(box, "tools");
    const run = (PATH, ...args) => box.node([cli, "prettier", ...args], { env: { PATH } });
    const onPath = `${box.home}/global/bin`;

    expect(run("", ".")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("npm install --save-dev prettier"),
    });
    expect(box.watch(SOURCES, () => run(onPath, "--write", ".")).changed).toEqual(["a.js"]);
    box.write(prettierIn("~/tools", "prettier-2"));
    expect(run(onPath, "--version").stdout).toBe("2.8.8\n");
  });

  test("the folder of the command's link counts as beside monoignore", () => {
    const box = project({
      ...prettierIn("~/tools", "prettier-2"),
      "~/tools/node_modules/.bin/monoignore": { link: CLI },
    });
    const command = `${box.home}/tools/node_modules/.bin/monoignore`;
    expect(box.node([command, "prettier", "--version"]).stdout).toBe("2.8.8\n");
  });
});

test("outside a repository, a run tells of rules above its top, and --root reads them", () => {
  const box = sandbox(
    {
      ".monoignore": "web/src/api/\n",
      "web/package.json": '{ "workspaces": [] }',
      ...each(["web/src/api/client.js", "web/src/own.js"], UGLY),
    },
    { repository: false },
  );
  const list = (...flags) => box.run([...flags, "prettier", "-l", "src"], { cwd: "web" });
  expect(list()).toMatchObject({
    stdout: "src/api/client.js\nsrc/own.js\n",
    stderr: expect.stringMatching(
      /^monoignore: warning: \.\.\/\.monoignore is not read.*--root \.\. /,
    ),
  });
  expect(list("--root", "..")).toMatchObject({ stdout: "src/own.js\n", stderr: "" });
});

test.each([
  [["--root", "web"], ".monoignore"],
  [["--no-gitignore"], ".gitignore"],
])("%j reaches Prettier's hook under eslint-plugin-prettier", (flags, ignoreFile) => {
  const box = sandbox(
    {
      "eslint.config.mjs": `import prettier from "eslint-plugin-prettier";
        export default [{ plugins: { prettier }, rules: { "prettier/prettier": "error" } }];`,
      "prettier.config.mjs": prettierHooked(),
      [ignoreFile]: "web/\n",
      ...each(["web/a.js", "web/gen.js"], UGLY),
      "web/.prettierignore": "gen.js\n",
    },
    { packages: { "eslint-plugin-prettier": "eslint-plugin-prettier" } },
  );
  const fix = () => box.run([...flags, "eslint", "--fix", "web"]);
  expect(box.watch(["web/a.js", "web/gen.js"], fix)).toMatchObject({
    status: 0,
    changed: ["web/a.js"],
  });
});

import fs from "node:fs";
import { CLI, each, prettierHooked, sandbox, UGLY } from "./support/sandbox";

const PRETTIER = ["--tool", "prettier"];
const scripts = (box, args = [], options = {}) =>
  box.ls([...PRETTIER, ...args], options).filter((path) => path.endsWith(".js"));

function committed(files) {
  const box = sandbox(files);
  box.git(["add", "-f", "."]);
  box.git(["commit", "-qm", "start"]);
  return box;
}

describe("a sparse checkout", () => {
  function sparse(files, ...how) {
    const box = committed({ "web/a.js": "", ...files });
    box.git(["sparse-checkout", "set", ...(how.length > 0 ? how : ["--no-cone", "*.js"])]);
    return box;
  }

  test("keeps the ignore files that it leaves out in force, and runs nothing that the config names", () => {
    const box = sparse({
      ".gitignore": "dist/\n",
      "web/.prettierignore": Buffer.from("\ufeffgen.js\r\n", "utf16le"),
      "web/gen.js": "",
    });
    box.write({ "web/dist/b.js": "", "~/trap": '#!/bin/sh\n: > "$HOME/sprung"\n' });
    fs.chmodSync(`${box.home}/trap`, 0o755);
    for (const key of ["core.fsmonitor", "core.pager", "pager.cat-file", "filter.x.smudge"])
      box.git(["config", key, `${box.home}/trap`]);
    box.write({ ".git/info/attributes": "* filter=x\n" });

    expect(fs.existsSync(`${box.top}/.gitignore`)).toBe(false);
    expect(scripts(box)).toEqual(["web/a.js"]);
    expect(fs.existsSync(`${box.home}/sprung`)).toBe(false);
  });

  test("keeps a subproject whose ignore file it leaves out", () => {
    const box = sparse({ ".monoignore": "web/\n", "web/.prettierignore": "" });
    expect([scripts(box), scripts(box, [], { cwd: "web" })]).toEqual([[], ["a.js"]]);
  });

  test.each([[["--no-cone", "*.js"]], [["--cone", "web"]], [["--sparse-index", "--cone", "web"]]])(
    "follows a tool's link to a file that it leaves out (%j)",
    (how) => {
      const files = { "web/.prettierignore": { link: "../shared/list" }, "shared/list": "gen.js" };
      expect(scripts(sparse({ ...files, "web/gen.js": "" }, ...how))).toEqual(["web/a.js"]);
    },
  );

  test.each([
    [[]],
    [["--index-version", "4"]],
    [["--split-index"]],
    [["--split-index", "--index-version", "4"]],
  ])("counts a file that was hidden by hand, but not one that was deleted (%j)", (format) => {
    const box = committed({ ".gitignore": "a.js", ".monoignore": "b.js", "a.js": "", "b.js": "" });
    box.git(["update-index", "--skip-worktree", ".gitignore"]);
    box.git(["update-index", ...format]);
    for (const name of [".gitignore", ".monoignore"]) fs.rmSync(`${box.top}/${name}`);
    expect(scripts(box)).toEqual(["b.js"]);
  });

  test("needs git only for an ignore file that it leaves out", () => {
    const noGit = { env: { PATH: "" } };
    expect(scripts(sparse({ ".gitignore": "x\n" }, "--cone", "web"), [], noGit)).toEqual([
      "web/a.js",
    ]);
    expect(sparse({ ".gitignore": "x\n" }).run(["ls"], noGit)).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringMatching(
        /\.gitignore: the sparse checkout leaves it out, and git is not/,
      ),
    });
  });

  test("of a partial clone fetches nothing, and says how to", () => {
    const box = committed({ ".monoignore": "gen.js\n", "a.js": "", "gen.js": "" });
    box.git(["config", "uploadpack.allowFilter", "true"]);
    box.git([
      "clone",
      "-q",
      "--filter=blob:none",
      "--no-checkout",
      `file://${box.top}`,
      "../clone",
    ]);
    const options = { cwd: "../clone" };
    box.git(["sparse-checkout", "set", "--no-cone", "*.js"], options);
    box.git(["checkout", "-q"], options);

    const { status, stderr } = box.run(["ls", ...PRETTIER], options);
    expect([status, stderr]).toEqual([2, expect.stringContaining("git show :.monoignore")]);
    box.git(["show", ":.monoignore"], options);
    expect(scripts(box, [], options)).toEqual(["a.js"]);
  });
});

describe("git's environment", () => {
  test("GIT_CEILING_DIRECTORIES hides what is at or above it, unless that is the working directory", () => {
    const box = sandbox({ ".gitignore": "*\n", "project/a.js": "", "~/link": { link: "../top" } });
    const under = (ceiling) =>
      scripts(box, [], { cwd: "project", env: { GIT_CEILING_DIRECTORIES: ceiling } });
    expect([box.top, `/gone:${box.top}/`, `${box.home}/link`].map(under)).toEqual(
      Array(3).fill(["a.js"]),
    );
    expect([`${box.top}/project`, "..", `:${box.home}/link`].map(under)).toEqual([[], [], []]);
  });

  test("GIT_DIR and GIT_WORK_TREE must name a repository, and bind only inside that work tree", () => {
    const box = sandbox({
      ".git/info/exclude": "b.js\n",
      ...each(["b.js", "~/site/b.js", "~/site/c.js"], ""),
    });
    const env = { GIT_DIR: `${box.top}/.git`, GIT_WORK_TREE: `${box.home}/site` };
    expect(scripts(box, [], { cwd: "~/site", env })).toEqual(["c.js"]);
    box.write({ ".monoignore": "c.js\n", "c.js": "", "d.js": "" });
    expect(scripts(box, [], { env })).toEqual(["d.js"]);

    const args = ["check-ignore", "-v", "b.js", "c.js"];
    expect(box.run(args, { cwd: "~/", env })).toEqual(box.exec("git", args, { cwd: "~/", env }));
    expect(box.run(["ls"], { env: { ...env, GIT_DIR: "gone" } })).toMatchObject({
      status: 2,
      stderr: "monoignore: GIT_DIR is set to gone, which is not a git repository\n",
    });
  });

  test.each([
    ["a worktree", "../linked", []],
    ["a commit with --work-tree", ".", ["--git-dir=.git", "--work-tree=."]],
  ])("a commit hook of %s may change into a package", (_, cwd, flags) => {
    const box = committed({ ".gitignore": "dist/\n", "web/a.js": "" });
    box.git(["worktree", "add", "-q", "../linked"]);
    box.write({
      [`${cwd}/web/dist/b.js`]: "",
      ".git/hooks/pre-commit": `#!/bin/sh\ncd web && node "${CLI}" ls > "$HOME/listed"\n`,
    });
    fs.chmodSync(`${box.top}/.git/hooks/pre-commit`, 0o755);
    box.git([...flags, "commit", "--allow-empty", "-qm", "next"], { cwd });
    expect(box.read("~/listed")).toBe("a.js\n");
  });

  test("core.worktree may put the top above the folder that holds .git", () => {
    const box = sandbox(
      { ".gitignore": "gen.js\n", ...each(["meta/a.js", "meta/gen.js"], "") },
      { repository: false },
    );
    box.git(["init", "-q", "meta"]);
    box.git(["config", "core.worktree", "../.."], { cwd: "meta" });
    expect(box.git(["ls-files", "-o", "--exclude-standard"], { cwd: "meta" })).toBe("a.js\n");
    expect(box.ls([], { cwd: "meta" })).toEqual(["a.js"]);
  });
});

test("a worktree without its main repository runs with a warning, and its .gitignore holds", () => {
  const box = committed({
    ".gitignore": "dist/\n",
    "a.js": UGLY,
    "prettier.config.mjs": prettierHooked(),
  });
  box.git(["worktree", "add", "-q", "../linked"]);
  box.write({ "../linked/web/dist/b.js": UGLY });
  fs.rmSync(`${box.top}/.git`, { recursive: true });
  const options = { cwd: "../linked" };
  const expected = {
    stdout: "a.js\n",
    stderr: expect.stringContaining("there is no repository at"),
  };

  expect(box.run(["prettier", "-l", "."], options)).toMatchObject(expected);
  expect(box.plain("prettier", ["-l", "."], options)).toMatchObject(expected);
  expect(box.run(["check-ignore", "web/dist/b.js"], options).status).toBe(0);
});

describe.each([".jj", ".hg", ".sl"])("%s", (store) => {
  const files = {
    ".gitignore": "dist/\n",
    "web/pnpm-workspace.yaml": "",
    ...each([`${store}/kept.js`, "web/a.js", "web/dist/b.js"], ""),
  };

  test("marks the top, and is not entered", () => {
    const box = sandbox(files, { repository: false });
    expect(scripts(box, [], { cwd: "web" })).toEqual(["a.js"]);
    expect(box.ls()).toEqual([".gitignore", "web/a.js", "web/pnpm-workspace.yaml"]);
    expect(box.run(["check-ignore", "web/dist"]).stderr).toContain("not a git repository");
  });

  test("inside a git repository marks it only in a folder that git does not track", () => {
    const box = sandbox({ ".gitignore": "gen.js\n", [`lib/${store}`]: null, "lib/gen.js": "" });
    expect(scripts(box, [], { cwd: "lib" })).toEqual(["gen.js"]);
    expect(box.run(["check-ignore", "gen.js"], { cwd: "lib" }).status).toBe(0);
    box.git(["add", "-f", "lib/gen.js"]);
    expect(scripts(box, [], { cwd: "lib" })).toEqual([]);
  });
});

test("other repositories are left alone by default, but only from above", () => {
  const folders = ["broken", "clone", "jj", "stray", "tracked"];
  const box = committed({ "tracked/a.js": "" });
  box.git(["worktree", "add", "-q", "linked"]);
  for (const folder of ["clone", "tracked"]) box.git(["init", "-q", folder]);
  box.write({
    ...each(
      folders.map((folder) => `${folder}/a.js`),
      "",
    ),
    ...each(["jj/.jj", "stray/.git"], null),
    "broken/.git": "gitdir: /gone\n",
    ".monoignore": "!clone/\n",
  });
  box.write({ ".monoignorerc": "nestedRepositories: enter" });
  expect(scripts(box)).toHaveLength(6);

  box.write({ ".monoignorerc": "{}" });
  expect(scripts(box)).toEqual(["stray/a.js", "tracked/a.js"]);
  expect(scripts(box, ["clone", "clone/a.js", "linked/**/*.js"])).toEqual([]);
  expect(box.run(["explain", ...PRETTIER, "clone/a.js"]).stdout).toContain("nested repositories");
  expect(box.run(["export", ...PRETTIER]).stdout).toContain("\n/linked/\n");
  expect(scripts(box, [], { cwd: "clone" })).toEqual(["a.js"]);
  expect(scripts(box, ["--root", "linked/tracked", "linked"])).toEqual(["linked/tracked/a.js"]);
});

test("the common case starts no process", () => {
  const box = committed({
    ".gitignore": "gen.js\n",
    "a.js": "",
    ".monoignorerc": "nestedRepositories: enter",
    "../temp/git": '#!/bin/sh\n: > "$HOME/sprung"\n',
  });
  box.git(["worktree", "add", "-q", "linked"]);
  box.git(["sparse-checkout", "set", "--cone", "web"], { cwd: "linked" });
  fs.chmodSync(`${box.temp}/git`, 0o755);
  expect(scripts(box, [], { env: { PATH: box.temp } })).toEqual(["a.js", "linked/a.js"]);
  expect(fs.existsSync(`${box.home}/sprung`)).toBe(false);
});

import { keptIn, resolverIn } from "test-support/invocation";
import { each, scratchRepository } from "test-support/repository";

/** The kept JavaScript files. A walk, single queries and explanations must agree on them. */
function keptScripts(box, names, options = {}) {
  const resolver = resolverIn(box, { tool: "prettier", ...options });
  const kept = [...resolver.files()].filter((name) => name.endsWith(".js"));
  expect([...resolver.files(["**/*.js"])]).toEqual(kept);
  expect(names.filter((name) => !resolver.isIgnored(name)).sort()).toEqual(kept);
  for (const { path, ignored, rule, trace } of names.map(resolver.explain)) {
    expect(ignored).toBe(!kept.includes(path));
    expect(trace.filter(({ effect }) => effect === "decided")).toMatchObject(rule ? [rule] : []);
  }
  return kept;
}

describe("another repository", () => {
  const NAMES = ["a.js", "clone/b.js", "libs/c.js", "libs/member/d.js", "sapling/e.js"];
  function withRepositories(files = {}) {
    const box = scratchRepository({
      ...each([...NAMES, "sapling/.sl/store"], ""),
      "package.json": '{ "workspaces": ["libs/*"] }',
      "libs/member/package.json": "{}",
      ...files,
    });
    for (const folder of ["clone", "libs"]) box.git(["init", "-q", folder]);
    return box;
  }

  test("is skipped from above, unless it holds a workspace member", () => {
    const box = withRepositories({ ".monoignore": "!clone/" });
    expect(keptScripts(box, NAMES)).toEqual(["a.js", "libs/c.js", "libs/member/d.js"]);
    expect(resolverIn(box, { tool: "prettier" }).isIgnored("clone")).toBe(true);
  });

  test("is formatted from inside, or as the root", () => {
    const box = withRepositories();
    expect(keptIn(box, { tool: "prettier", cwd: "clone" })).toEqual(["b.js"]);
    expect(keptScripts(box, NAMES, { root: "clone" })).toContain("clone/b.js");
  });

  test("is entered under nestedRepositories: enter, and for git", () => {
    const entering = withRepositories({ ".monoignorerc": "nestedRepositories: enter" });
    expect(keptScripts(entering, NAMES)).toEqual(NAMES);
    expect(keptScripts(withRepositories(), NAMES, { tool: "git" })).toEqual(NAMES);
  });
});

describe.each(["~/.config/git/ignore", ".git/info/exclude"])("a rule in %s", (personalFile) => {
  const TRACKED = [".vscode/deep/a.js", ".vscode/gen.js", "b.local.js", "é/c.local.js"];
  const UNTRACKED = [".vscode/deep/mine.js", ".vscode/own/a.js", "deep/a.js", "local.js"];
  const NAMES = [...TRACKED, ...UNTRACKED];
  const SPARED = TRACKED.filter((name) => !name.endsWith("gen.js"));
  function withPersonalRules(files = {}) {
    const box = scratchRepository(each(NAMES, ""));
    box.git(["add", ...TRACKED]);
    const rules = ".vscode/\n/deep\n*local.js\n";
    box.write({ [personalFile]: rules, ".gitignore": "gen.js\n!mine.js\n", ...files });
    return box;
  }

  test.each(["--index-version=2", "--index-version=4", "--split-index"])(
    "hides only untracked files from a formatter, after update-index %s",
    (flag) => {
      const box = withPersonalRules({ ".monoignore": "!mine.js" });
      box.git(["update-index", ...flag.split("=")]);
      expect(keptScripts(box, NAMES)).toEqual(SPARED);
    },
  );

  test("spares a tracked file whose letter case differs, under core.ignoreCase", () => {
    const box = withPersonalRules({ "B.local.js": "" });
    expect(keptScripts(box, NAMES)).toEqual(SPARED);
    box.git(["config", "core.ignoreCase", "true"]);
    expect(keptScripts(box, [...NAMES, "B.local.js"])).toContain("B.local.js");
  });

  test("hides tracked files too for git, as git check-ignore --no-index does", () => {
    expect(keptScripts(withPersonalRules(), NAMES, { tool: "git" })).toEqual([]);
  });

  test("gives way to a ! rule that names its folder, and to --root", () => {
    const lifted = keptScripts(withPersonalRules({ ".monoignore": "!.vscode/" }), NAMES);
    expect(lifted).toContain(".vscode/own/a.js");
    const rooted = keptScripts(withPersonalRules(), NAMES, { root: ".vscode/own" });
    expect(rooted).toEqual([...SPARED, ".vscode/own/a.js"].sort());
  });
});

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

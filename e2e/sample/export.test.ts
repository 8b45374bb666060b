import { CLI, sandbox } from "../support/sandbox";

const RULES = {
  ".prettierignore": "vendor/\n",
  "p/.gitignore": "/out\n",
  "app/.prettierignore": "gen\n",
};

test.each(["git", "prettier", "csharpier"])("personal rules change nothing for %s", (tool) => {
  const box = sandbox({ ...RULES, "notes.md": "", "drafts/a.js": "" });
  const shared = box.run(["export", "--tool", tool]);
  box.write({ "~/.config/git/ignore": "notes.md\n.venv\n", ".git/info/exclude": "drafts/\n" });
  box.write({ ".venv/.gitignore": "*\n" });
  expect(box.run(["export", "--tool", tool])).toEqual(shared);
});

describe("with its output redirected", () => {
  const inShell = (box, command) =>
    box.exec("sh", ["-c", `monoignore() { "$0" '${CLI}' "$@"; }; ${command}`, process.execPath]);

  test.each([
    ["> .prettierignore", true],
    ["> p/.gitignore", true],
    ["> .git/info/exclude", true],
    [">> app/.prettierignore", false],
  ])("as in %s, it fails and writes nothing", (redirect, isEmptied) => {
    const box = sandbox(RULES);
    const { status, stderr } = inShell(box, `monoignore export --tool prettier ${redirect}`);
    expect([status, stderr.includes("The shell has emptied")]).toEqual([2, isEmptied]);
    expect(box.read(redirect.split(" ")[1])).not.toContain("Generated");
  });

  test("by the command that --check prints, it brings the file up to date", () => {
    const box = sandbox({ ...RULES, "my app/a.js": "" });
    const args = ["export", "--tool", "prettier", "--root", "my app", "--check", "my app/$flat"];
    expect(inShell(box, box.run(args).stderr.split("Run: ")[1]).status).toBe(0);
    expect(box.run(args).status).toBe(0);
  });
});

test("--check fails on a stale file", () => {
  const box = sandbox(RULES);
  box.write({ flat: box.run(["export", "--tool", "prettier"]).stdout, "p/.monoignore": "new\n" });
  expect(box.run(["export", "--tool", "prettier", "--check", "flat"]).status).toBe(1);
});

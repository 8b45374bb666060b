import { invocationIn } from "test-support/invocation";
import { scratchRepository } from "test-support/repository";
import { checkRules } from "./check-rules";

/** The findings for git and for Prettier. A fault in git's files that both have counts once. */
function findingsIn(files) {
  const box = scratchRepository(files);
  const tools = Object.keys(files).some((name) => name.endsWith(".prettierignore"))
    ? ["git", "prettier"]
    : ["git"];
  const found = tools.flatMap((tool) => checkRules(invocationIn(box, { tool })));
  const keyOf = ({ source, line, code }) => `${source}:${line}:${code}`;
  return found.filter((one) => one === found.find((other) => keyOf(other) === keyOf(one)));
}

const git = (text, more = {}) => ({ ".gitignore": text, ...more });
const tool = (text, more = {}) => ({ ".prettierignore": text, ...more });
const subproject = (top, own) => tool(top, { "x/.prettierignore": own, "x/a.js": "" });

// Each row: the code, its place, a part of the advice, a tree that has the fault, and a near miss.
describe.each([
  [
    "negation-under-excluded-parent",
    ".gitignore:2",
    "`!/out/`, `/out/*`",
    git("out/\n!out/keep.js\n"),
    git("out/*\n!out/keep.js\n"),
  ],
  [
    "negation-under-excluded-parent",
    ".gitignore:2",
    "`/a/b/*`",
    git("/*\n!/a/b/c.js\n"),
    git("/*\n!/a/\n/a/*\n!/a/b/\n!/a/b/c.js\n"),
  ],
  [
    "negation-under-excluded-parent",
    ".gitignore:2",
    "`/p/*/dist/*`",
    git("dist\n!p/*/dist/a.js\n"),
    git("p/*\n!p/one\n!p/*/a.js\n"),
  ],
  [
    "negation-under-excluded-parent",
    ".gitignore:2",
    "`/out/*`",
    git("out/\n!keep.js\n", { "out/keep.js": "" }),
    git("out/\n*.js\n!keep.js\n", { "out/keep.js": "" }),
  ],
  [
    "negation-under-excluded-parent",
    ".prettierignore:1",
    ".gitignore:1",
    git("Out/\n", tool("!Out/a.js\n")),
    git("Out/\n", tool("!Out/\nOut/*\n!Out/a.js\n")),
  ],
  [
    "negation-under-excluded-parent",
    ".gitignore:2",
    "`!/p/*/`, `/p/*/*`",
    git("p/*\n!p/*/src\n", { "p/a/src/x.js": "" }),
    git("node_modules\n!*/keep.js\n", { "node_modules/x.js": "" }),
  ],
  [
    "negation-under-excluded-parent",
    ".gitignore:2",
    "`!*/`",
    git("*\n!*.js\n", { "p/x.js": "" }),
    git("*\n!*/\n!*.js\n", { "p/x.js": "" }),
  ],
  [
    "negation-under-excluded-parent",
    ".gitignore:2",
    "`!/src/`, `/src/**`, `!/src/**/`",
    git("**/*\n!src/**/*.js\n"),
    git("**/*\n!/src/\n/src/**\n!/src/**/\n!src/**/*.js\n"),
  ],
  [
    "negation-under-excluded-parent",
    ".prettierignore:1",
    "`!/out/`, `/out/*`",
    git("out/\n", tool("!keep.js\n", { "out/keep.js": "" })),
    git("out/\n*.js\n", tool("!keep.js\n", { "out/keep.js": "" })),
  ],
  [
    "negation-under-excluded-parent",
    ".prettierignore:3",
    "`!/x/`",
    tool("x/\n*.js\n!x/a.js\n", { "x/a.js": "" }),
    subproject("x/\n*.js\n!x/a.js\n", ""),
  ],
  [
    "negation-too-broad",
    ".prettierignore:1",
    "`!/gen/a.js`",
    git("gen/*\n", tool("!gen/*.js\n", { "gen/a.js": "" })),
    git("gen/*\n", tool("!gen/*\n", { "gen/a.js": "" })),
  ],
  [
    "backslash-separator",
    ".gitignore:1",
    "`src/.cache`",
    git("src\\.cache\n", { "src/.cache/a": "" }),
    git("src\\.cache\n", { "src/a": "" }),
  ],
  [
    "negation-too-broad",
    ".prettierignore:2",
    "`!/src/a.gen.js`",
    git("*.gen.js\n", tool("/old/\n!src/**\n", { "src/a.gen.js": "" })),
    git("*.gen.js\n", tool("*.min.js\n!src/**\n", { "src/a.gen.js": "" })),
  ],
  [
    "subproject-not-reenabled",
    "x/.prettierignore:1",
    "`!/x/`",
    subproject("x/\n", "!**/*\n"),
    subproject("x/**\n", "!**/*\n"),
  ],
  [
    "subproject-not-reenabled",
    "x/.prettierignore:1",
    "`!/x/`",
    subproject("x\n", "!*\n"),
    subproject("x/\n", "*.min.js\n!a.min.js\n"),
  ],
  ["parent-folder", ".gitignore:1", "Move the rule", git("../x\n"), git("..x\nx../\n")],
  ["dot-slash", ".gitignore:1", "`!/x`", git("!./x\n"), git(".x/\n")],
  [
    "dot-slash",
    "x/.prettierignore:1",
    "`/gen`",
    subproject("x/\n", "./gen\n"),
    subproject("x/\n", "/gen\n"),
  ],
  [
    "backslash-separator",
    ".gitignore:1",
    "`src/gen/*.cs`",
    git("src\\gen\\*.cs\n"),
    git("\\#*\\#\n.\\#*\na\\ b\na\\.b\n\\[id\\]\n"),
  ],
  ["backslash-separator", ".gitignore:1", "`bin/`", git("bin\\\n"), git("a\\*\n", { "a*": "" })],
  [
    "brace-expansion",
    ".gitignore:1",
    "`*.a` and `*.b`",
    git("*.{a,b}\n"),
    git("{{name}}/\n\\{a,b\\}\n{c,d}\n", { "{c,d}": "" }),
  ],
  [
    "trailing-comment",
    ".gitignore:1",
    "`out/`",
    git("out/  # built\n"),
    git("C#/\n  # indented\na\\ #b\n"),
  ],
  ["leading-space", ".gitignore:1", "`out/`", git("  out/\n"), git("out/  \n \t\n\\ a\n")],
  ["trailing-tab", ".gitignore:1", "`out`", git("out\t\n"), git("out \n")],
  [
    "unescaped-brackets",
    ".gitignore:1",
    "`app/\\[id\\]/gen`",
    git("app/[id]/gen\n", { "app/[id]/a": "" }),
    git("app/[id]\n[Bb]in\n\\[*\\]/x\n", { "app/[id]/a": "", "app/i": "" }),
  ],
  [
    "case-only-match",
    ".prettierignore:1",
    "`Reports/`",
    tool("reports/\n", { "ui/Reports/a.js": "" }),
    tool("[Rr]eports/\n", { "ui/Reports/a.js": "" }),
  ],
  [
    "gitignore-unreadable",
    ".gitignore:1",
    "UTF-16",
    git(Buffer.from("\ufeffa\r\n", "utf16le")),
    git("\ufeffa\r\n", tool(Buffer.from("\ufeffa\r\n", "utf16le"))),
  ],
  [
    "gitignore-unreadable",
    ".gitignore:1",
    "symbolic link",
    git({ link: "x" }, { x: "" }),
    tool({ link: "x" }, { x: "" }),
  ],
])("%s at %s (%#)", (code, place, advice, faulty, nearMiss) => {
  test("is found", () => {
    const [source, line] = place.split(":");
    expect(findingsIn(faulty)).toMatchObject([
      { code, source, line: Number(line), message: expect.stringContaining(advice) },
    ]);
  });

  test("is not found in a near miss", () => {
    expect(findingsIn(nearMiss)).toEqual([]);
  });
});

import fc from "fast-check";
import { invocationIn, resolverIn } from "test-support/invocation";
import { check, tree } from "test-support/random";
import { scratchRepository } from "test-support/repository";
import { createPathMatcher } from "../pattern/path-glob";
import { flatten } from "./flatten";

const exportedIn = (box, cwd) =>
  flatten(invocationIn(box, { tool: "prettier", cwd }))
    .sections.flatMap(({ lines }) => lines.map((line) => `${line}\n`))
    .join("");

const split = (output) => output.split("\0").slice(0, -1);

test.each([
  ["pkg/n.gen.js", { ".prettierignore": "!*.gen.js\n", "pkg/.gitignore": "*.js\n" }],
  ["n.gen.js", { ".prettierignore": "!*.gen.js\n!*.js\n" }],
  ["n.gen.js", { ".prettierignore": "!n.gen.js\n!*\n" }],
  ["Übersetzung/a.js", { ".prettierignore": "Übersetzung/\n" }],
  [".git/a.js", { ".prettierignore": "!**/*\n" }],
])("a later %s stays ignored (%#)", (path, files) => {
  const box = scratchRepository({ ".gitignore": "*.gen.js\n", ...files });
  const match = createPathMatcher(exportedIn(box), "exact");
  expect(resolverIn(box, { tool: "prettier" }).isIgnored(path)).toBe(true);
  expect(match(path, false)).toMatchObject({ negated: false });
});

test("a ! that repeats git's pattern covers new files", () => {
  const box = scratchRepository({
    ".gitignore": "*.gen.js\n.env*\n",
    ".prettierignore": "!*.gen.js\n",
  });
  const match = createPathMatcher(exportedIn(box), "exact");
  expect(match("p/n.gen.js", false)).toMatchObject({ negated: true });
});

const plainTree = tree([".gitignore", ".prettierignore", ".monoignore"]);

/** Chance seldom makes a tool's `!` meet a rule of git's, which is where one list falls short. */
const conflictingTree = fc
  .tuple(
    plainTree,
    fc.subarray(["*.js", "a*", "b"]),
    fc.shuffledSubarray(["!*.js", "!a*", "!a.js", "!b", "!*"]),
  )
  .map(([{ files, folders }, forGit, forTool]) => {
    const extended = (name, lines) => ({ [name]: `${files[name] ?? ""}${lines.join("\n")}\n` });
    const added = { ...extended(".gitignore", forGit), ...extended(".prettierignore", forTool) };
    return { files: { ...files, ...added }, folders };
  });

test("git, given only the exported file, keeps what ls keeps", () => {
  check(
    100,
    fc.tuple(fc.oneof(plainTree, conflictingTree), fc.nat()),
    ([{ files, folders }, pick]) => {
      const box = scratchRepository(files);
      const cwd = `${box.top}/${pick % 2 === 0 ? "" : (folders[pick % 5] ?? "")}`;
      box.write({ "~/flat": exportedIn(box, cwd) });
      const byGit = box.git(
        [`--git-dir=${box.top}/.git`, "--work-tree=.", "ls-files", "-oz", "-X", `${box.home}/flat`],
        { cwd },
      );
      expect(split(byGit).sort()).toEqual(
        [...resolverIn(box, { tool: "prettier", cwd }).files()].sort(),
      );
    },
  );
});

test("the exported file keeps no file that is made later and ignored", () => {
  check(100, fc.oneof(plainTree, conflictingTree), ({ files }) => {
    const ignoreFiles = Object.entries(files).filter(([path]) => path.endsWith("ignore"));
    const box = scratchRepository(Object.fromEntries(ignoreFiles));
    box.write({ "~/flat": exportedIn(box), ...files });
    const byGit = split(box.git(["ls-files", "-oz", "-X", `${box.home}/flat`]));
    expect(byGit.filter(resolverIn(box, { tool: "prettier", cwd: box.top }).isIgnored)).toEqual([]);
  });
});

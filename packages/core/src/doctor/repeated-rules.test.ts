import fs from "node:fs";
import fc from "fast-check";
import { invocationIn, resolverIn } from "test-support/invocation";
import { check, pattern, relativePath } from "test-support/random";
import { scratchRepository } from "test-support/repository";
import { findRepeatedRules } from "./repeated-rules";

const findIn = (box) => findRepeatedRules(invocationIn(box, { tool: "prettier" }));
const withRules = (top, nested, more = {}) =>
  scratchRepository({ ".prettierignore": top, "p/.prettierignore": nested, ...more });

test.each([
  ["dist\n*.snap", "dist\n# why\n*.snap", [1, 3], true],
  ["dist", "/dist/\nsrc/dist\nown", [1, 2], false],
  ["*.gen.ts", "api.gen.ts\nsrc/**/*.gen.ts", [1, 2], true],
  ["p/src/gen\n*/out", "src/gen\n/out", [1, 2], true],
  ["*.js\n!keep.js", "*.js\nother.js", [2], false],
  ["*.js", "*.js\n!keep.js", [1], false],
])("under %j, %j repeats lines %j", (top, nested, lines, isWholeFile) => {
  expect(findIn(withRules(top, nested))).toEqual([
    { source: "p/.prettierignore", lines, isWholeFile },
  ]);
});

test.each([
  ["the rule above is anchored", "/dist", "dist", {}],
  ["the rule above is only for folders", "dist/", "dist", {}],
  ["a ! stands between the two", "dist", "!dist\ndist", {}],
  ["a ! in .monoignore stands between the two", "dist", "dist", { "p/.monoignore": "!dist" }],
  ["the folder is an excluded subproject", "dist\np/**", "dist", {}],
  ["git excludes the subproject", "dist", "dist", { ".gitignore": "p/*" }],
  ["only git has the rule", "", "dist", { ".gitignore": "dist" }],
  ["only the built-in list has the rule", "", "node_modules/", {}],
  ["the folder is a package outside the workspace", "dist", "dist", { "p/package.json": "{}" }],
  ["the file is empty", "dist", "", {}],
])("a line is needed if %s", (_, top, nested, more) => {
  expect(findIn(withRules(top, nested, more))).toEqual([]);
});

test("a template needs its own copy", () => {
  expect(findIn(withRules("dist", "", { "templates/app/.prettierignore": "dist" }))).toEqual([]);
});

test("a nested repository needs its own copy", () => {
  const box = withRules("dist", "dist");
  box.git(["init", "-q", "p"]);
  expect(findIn(box)).toEqual([]);
});

test("removing all that is reported changes no result, from any folder", () => {
  const folders = ["", "a/", "a/b/"];
  const common = fc.constantFrom("*.js", "a.js", "!a.js", "!B.JS", "ab", "ab/", "/ab", "b/**", "A");
  const trees = fc
    .array(fc.oneof(common, common, pattern), { minLength: 3, maxLength: 6 })
    .chain((pool) => fc.tuple(...folders.map(() => fc.shuffledSubarray(pool, { minLength: 2 }))));
  const paths = fc.array(relativePath, { minLength: 40, maxLength: 40 });
  let removed = 0;

  check(40, fc.tuple(trees, paths), ([rules, names]) => {
    const box = scratchRepository({}, { repository: false });
    folders.forEach((folder, at) =>
      box.write({ [`${folder}.prettierignore`]: rules[at].join("\n") }),
    );
    box.write({ "pnpm-workspace.yaml": "" });
    const asked = folders.flatMap((folder) => names.map((name) => `${box.top}/${folder}${name}`));
    const results = () =>
      folders.map((cwd) => asked.filter(resolverIn(box, { tool: "prettier", cwd }).isIgnored));

    const before = results();
    for (const { source, lines, isWholeFile } of findIn(box)) {
      const rest = box
        .read(source)
        .split("\n")
        .filter((_, at) => !lines.includes(at + 1));
      if (isWholeFile) fs.rmSync(`${box.top}/${source}`);
      else box.write({ [source]: rest.join("\n") });
      removed += lines.length;
    }
    expect(results()).toEqual(before);
  });
  expect(removed).toBeGreaterThan(20);
});

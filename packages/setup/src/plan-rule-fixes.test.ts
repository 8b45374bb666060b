import fs from "node:fs";
import { checkRules, createPathMatcher } from "@monoignore/core";
import fc from "fast-check";
import { invocationIn, resolverIn } from "test-support/invocation";
import { check } from "test-support/random";
import { each, scratchRepository } from "test-support/repository";
import { planFixes } from "./plan-rule-fixes";

function fix(box) {
  const tools = ["git", "prettier"].map((tool) => invocationIn(box, { tool }));
  const rewrites = tools.flatMap(checkRules).flatMap(({ rewrite }) => rewrite ?? []);
  const plan = planFixes(rewrites, tools);
  for (const { path, content } of plan.edits) fs.writeFileSync(path, content);
  return plan;
}

// Each rule looks like a mistake. The names are what the rules match as written, and as meant.
const BODIES = [
  "a",
  "b/a",
  "*.js",
  "\\[*\\]",
  "[id]",
  "b\\a",
  "b\\*",
  "b\\",
  "{a,b}",
  "a # c",
  "a\t",
];
const NAMES = ["a", "b", "x.js", "[id]", "i", "ba", "b*", "{a,b}", "a # c", "a\t", " a", ".a"];
const PATHS = [...NAMES, ...NAMES.flatMap((folder) => NAMES.map((name) => `${folder}/${name}`))];
const rule = fc
  .tuple(
    ...[["", "", "!"], ["", "./", "./", " ", ".\\"], BODIES].map((parts) =>
      fc.constantFrom(...parts),
    ),
  )
  .map((parts) => parts.join(""));
const ignoreFile = fc.array(rule, { minLength: 2, maxLength: 6 }).map((lines) => lines.join("\n"));

test("an ignored path stays ignored, existing or not, unless a corrected ! rule re-includes it", () => {
  let corrected = 0;
  const existing = fc.subarray(PATHS.slice(NAMES.length), { maxLength: 4 });
  check(60, fc.tuple(ignoreFile, ignoreFile, existing), ([git, tool, files]) => {
    const box = scratchRepository(
      { ...each(files, ""), ".gitignore": git, ".prettierignore": tool },
      { repository: false },
    );
    const listIgnored = () =>
      ["git", "prettier"].map((tool) => PATHS.filter(resolverIn(box, { tool }).isIgnored));
    const before = listIgnored();
    const lines = fix(box).applied.flatMap((rewrite) => rewrite.lines);
    corrected += lines.length;

    const negations = lines.filter((line) => line.startsWith("!")).map((line) => line.slice(1));
    const isReincluded = createPathMatcher(negations.join("\n"), "unicode");
    listIgnored().forEach((after, at) => {
      const exposed = before[at].filter((path) => !after.includes(path));
      expect(exposed.filter((path) => files.includes(path) || !isReincluded(path, false))).toEqual(
        [],
      );
    });
  });
  expect(corrected).toBeGreaterThan(50);
});

test.each([
  ["\xef\xbb\xbf./a  \r\n# ./a \xe9\r\nb\\c\\", "\xef\xbb\xbf/a  \r\n# ./a \xe9\r\nb/c/"],
  ["./a\r./b\\ \r", "/a\r/b\\ \r"],
  ["./src\\gen\n./\\[*\\]\n", "/src/gen\n/\\[*\\]\n"],
])("%j becomes %j, byte for byte", (before, after) => {
  const box = scratchRepository({ ".prettierignore": Buffer.from(before, "latin1") });
  fix(box);
  expect(fs.readFileSync(`${box.top}/.prettierignore`, "latin1")).toBe(after);
});

test("a file in UTF-16 is left alone", () => {
  const box = scratchRepository({ ".prettierignore": Buffer.from("\ufeff./a\n", "utf16le") });
  expect(fix(box)).toMatchObject({
    edits: [],
    withheld: [{ reason: expect.stringContaining("UTF-8") }],
  });
});

test("a ! rule is not corrected if that would expose a file", () => {
  const box = scratchRepository({ ".prettierignore": "*.js\n!./a.js\n", "a.js": "" });
  expect(fix(box)).toMatchObject({
    edits: [],
    withheld: [{ reason: expect.stringContaining("would expose a.js") }],
  });
});

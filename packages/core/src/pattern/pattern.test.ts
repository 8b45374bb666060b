import fc from "fast-check";
import ignore from "ignore";
import { check, pattern, relativePath } from "test-support/random";
import { createOverlapSearch, mayOverlap } from "./overlap";
import { createPathMatcher } from "./path-glob";
import { excludes, parseRule } from "./rule";
import { escapePattern } from "./segment";

const ignores = (text, path, mode = "exact") =>
  excludes(createPathMatcher(text, mode)(path, false));

test.each([
  ["foo**/bar", "foobar", false],
  ["foo**/bar", "foo/bar", true],
  ["a/**", "a", false],
  ["a/**/b", "a/b", true],
  ["a/**\\/b", "a/b", false],
  ["?", "é", false],
  ["??", "é", true],
  ["a\\ ", "a ", true],
  ["a\\\\ ", "a\\", true],
  ["a\\", "a", false],
  ["[a", "[a", false],
  ["Icon[\r]", "Icon\r", true],
])("%j on %j is %s", (text, path, expected) => {
  expect(ignores(text, path)).toBe(expected);
});

test.each([
  ["Été", "éTÉ", { exact: false, git: false, unicode: true }],
  ["Vendor", "vendor", { exact: false, git: true, unicode: true }],
  ["[A]", "A", { exact: true, git: false, unicode: true }],
  ["[A-Z]", "q", { exact: false, git: true, unicode: true }],
])("letter case: %j on %j", (text, path, expected) => {
  expect(
    Object.fromEntries(Object.keys(expected).map((mode) => [mode, ignores(text, path, mode)])),
  ).toEqual(expected);
});

test("agrees with the ignore package, which Prettier uses", () => {
  // That package matches characters where git matches bytes, so names here stay ASCII.
  const ascii = relativePath.filter((path) => !path.includes("é"));
  check(
    3000,
    fc.tuple(fc.array(pattern, { maxLength: 4 }), ascii, fc.boolean()),
    ([lines, path, ignorecase]) => {
      const text = lines.join("\n");
      expect(ignores(text, path, ignorecase ? "unicode" : "exact")).toBe(
        ignore({ ignorecase }).add(text).ignores(path),
      );
    },
  );
});

test("any text parses, and an escaped name matches itself", () => {
  const noise = fc.string({
    unit: fc.oneof(
      fc.constantFrom(..."*?[]\\/!^-: \r\n\0"),
      fc.string({ unit: "binary", maxLength: 1 }),
    ),
    size: "medium",
  });
  check(
    5000,
    fc.tuple(noise, noise, fc.constantFrom("exact", "git", "unicode")),
    ([text, path, mode]) => {
      expect(typeof ignores(text, path, mode)).toBe("boolean");
      const name = `x${path.replace(/[/\0]/g, "")}`;
      expect(ignores(escapePattern(name), name)).toBe(true);
    },
  );
});

test("two patterns that match one path are said to overlap", () => {
  const origin = { source: "", stack: "tool", caseMode: "exact" };
  const plain = pattern.map((line) => line.replace(/^!+|\/$| $/g, ""));
  let overlaps = 0;
  check(10_000, fc.tuple(plain, plain, relativePath), ([a, b, path]) => {
    const matchesItself = (line) => createPathMatcher(`!${line}`, "exact")(path, false);
    if (!matchesItself(a) || !matchesItself(b)) return;
    overlaps++;
    const [first, second] = [a, b].map((line) => parseRule(line, 1, origin));
    expect(createOverlapSearch([first])(second.segments, () => true)).toBe(true);
  });
  expect(overlaps).toBeGreaterThan(50);
  expect(
    mayOverlap(parseRule("/legacy/", 1, origin).segments, parseRule("src/**", 1, origin).segments),
  ).toBe(false);
});

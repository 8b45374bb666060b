import { scratchRepository } from "test-support/repository";
import { NEEDS_PARSING, parsePathspec } from "./pathspec";

const fromSubfolder = (typed) => parsePathspec(typed, "/top", "sub/");

test.each([
  ["./a//b", "sub/a/b"],
  ["a/.", "sub/a/"],
  ["a/..", "sub/"],
  ["..", ""],
  ["../a", "a"],
  ["/top/a/", "a/"],
  [":a", "sub/a"],
  [":/a", "a"],
  [":(top)a", "a"],
  [":()a", "sub/a"],
])("%j is %j", (typed, path) => {
  expect(fromSubfolder(typed)).toBe(path);
  expect(typed).toMatch(NEEDS_PARSING);
});

test.each(["a", "a/b/", ".a/..b", "*.js"])("%j needs no parsing", (typed) => {
  expect(typed).not.toMatch(NEEDS_PARSING);
  expect(fromSubfolder(typed)).toBe(`sub/${typed}`);
});

test.each([
  ["", "empty string is not a valid pathspec"],
  ["../../top/a", "is outside repository at '/top'"],
  ["/topmost/a", "is outside repository at '/top'"],
  ...[":!a", ":(top,glob)a", ":(nope)a", ":(top", ":%a"].map((typed) => [typed, "not supported"]),
])("%j is refused", (typed, message) => {
  expect(() => fromSubfolder(typed)).toThrow(message);
});

test("an absolute path may reach the top through a link", () => {
  const box = scratchRepository({ "~/link": { link: "../top" } }, { repository: false });
  expect(parsePathspec(`${box.home}/link/a`, box.top, "")).toBe("a");
});

import { translateLine } from "./csharpier-syntax";

// e2e/export-csharpier.test.ts tries such lines on the real CSharpier.
test.each([
  ["!gen", "!**/gen", true],
  ["/a/**/b**c/", "/a/**/b*c/", true],
  ["[Bb]in/[!0-9]?x", "[Bb]in/*?x", false],
  ["[!B].cs", "**/[^B].cs", true],
  ["!?*.[Cc]ache/", "!**/[ -~]*.[Cc]ache/", true],
  ["\\#a\\[", "**/#a[[]", true],
  ["/a:*b\\*\\ ", "/a*b?*", false],
  ["[[:upper:]].cs", "**/*.cs", false],
  ["![!a].cs", undefined, false],
  ["!/a:b", undefined, false],
])("%s becomes %s", (line, text, isExact) => {
  expect(translateLine(line)).toEqual({ text, isExact });
});

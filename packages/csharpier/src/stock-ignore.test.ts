import { excludes } from "@monoignore/core";
import { createMatcher } from "./stock-ignore";

// e2e/csharpier-runner.test.ts compares such rules with the real CSharpier.
test.each([
  [["  A.cs  "], "d/A.cs", true],
  [["P.cs", "!gen"], "gen/d/P.cs", false],
  [["[!a].cs"], "a.cs", true],
  [["[!a].cs"], "b.cs", false],
  [["/src**Gen.cs"], "src/d/ApiGen.cs", true],
  [["/src**Gen.cs"], "srcGen.cs", true],
  [["/src/**.cs"], "src/d/A.cs", false],
  [["ab.cs"], "a:b.cs", true],
  [[`${"*_".repeat(30)}.g.cs`], `${"a_".repeat(60)}.cs`, false],
])("%j on %s is %s", (lines, path, isSkipped) => {
  expect(excludes(createMatcher(lines)(path, false))).toBe(isSkipped);
});

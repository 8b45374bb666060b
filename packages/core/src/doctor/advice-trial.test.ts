import fc from "fast-check";
import { check } from "test-support/random";
import { each, scratchRepository } from "test-support/repository";
import { Invocation } from "../invocation";
import { excludes } from "../pattern/rule";
import { checkRules } from "./check-rules";

const FILES = ["src/a/x/1.cs", "src/a/y/2.cs", "src/b/3.cs", "src/c/4.cs", "lib/d/5.cs"];

/** Follows the advice of every finding. Gives the findings, and the files that are then kept. */
function followAdvice(lines, gitignore = "") {
  const box = scratchRepository({
    ...each(FILES, ""),
    ".gitignore": gitignore,
    ".monoignore": lines.join("\n"),
  }).isolate();
  const open = () => new Invocation({ profiles: [], tool: { name: "tool" }, cwd: box.top });
  const findings = checkRules(open());
  const advised = lines.flatMap(
    (line, index) => findings.find((finding) => finding.line === index + 1)?.rewrite?.lines ?? line,
  );
  box.write({ ".monoignore": advised.join("\n") });
  const after = open();
  return {
    findings,
    left: checkRules(after),
    kept: FILES.filter((file) => !excludes(after.verdict(file))),
  };
}

test("the advice for an allow-list keeps just what its lines name", () => {
  const named = fc.shuffledSubarray(["src/a/x/", "src/a/y/2.cs", "src/b", "src/c/4.cs", "lib/d"], {
    minLength: 1,
  });
  check(
    40,
    fc.tuple(fc.constantFrom(["*"], ["/*"], ["src/", "lib/"], ["src/**", "lib/**"]), named),
    ([start, paths]) => {
      const { kept, left } = followAdvice([...start, ...paths.map((path) => `!${path}`)]);
      expect([kept, left]).toEqual([
        FILES.filter((file) => paths.some((path) => file.startsWith(path))),
        [],
      ]);
    },
  );
});

test.each([
  [["!src/b/3.cs", "src/"], "", "change `src/` in .monoignore"],
  [["!src/b/"], "src/\nsrc/b/*\n", "is not enough"],
  [["src/", "!./src/b"], "", "`src/` in .monoignore would still hide"],
])("%j with %j in .gitignore gets no rewrite, since none would work", (lines, gitignore, words) => {
  expect(followAdvice(lines, gitignore).findings).toMatchObject([
    { message: expect.stringContaining(words), rewrite: undefined },
  ]);
});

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
  const advised = lines.flatMap((line, index) => {
    const { message = "" } = findings.find((finding) => finding.line === index + 1) ?? {};
    const shown = message.split("before it:")[1]?.matchAll(/`(.*?)`/g) ?? [];
    return [...Array.from(shown, ([, added]) => added), line];
  });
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
])(
  "%j with %j in .gitignore is told that opening the folder will not do",
  (lines, gitignore, words) => {
    expect(followAdvice(lines, gitignore)).toMatchObject({
      findings: [{ message: expect.stringContaining(words) }],
      kept: ["lib/d/5.cs"],
    });
  },
);

test("no lines are advised that would let another ! rule expose a file", () => {
  expect(
    followAdvice(["src/", "lib/d/*", "!src/a/x/1.cs", "!*/*/5.cs", "!**/a/*", "!*.cs"]),
  ).toMatchObject({
    findings: expect.arrayContaining([
      expect.objectContaining({ line: 3, message: expect.stringContaining("expose src/a/y/2.cs") }),
    ]),
    kept: ["lib/d/5.cs"],
  });
});

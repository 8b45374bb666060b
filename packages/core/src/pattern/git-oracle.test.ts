import fc from "fast-check";
import { check, trickedOldGit } from "test-support/random";
import { scratchRepository } from "test-support/repository";
import { createPathMatcher } from "./path-glob";

const split = (output) => output.split("\0").slice(0, -1);

const PIECES = [
  ..."aabAB1 .-]!^#:é日",
  "/",
  "/",
  "*",
  "*",
  "**",
  "?",
  "[",
  "\\",
  "\\ ",
  "\\/",
  "\t",
  "[a-b]",
  "[!a]",
  "[^A]",
  "[A-Z]",
  "[]a]",
  "[a-]",
  "[b-a]",
  "[\\]]",
  "[é]",
  "[a/]",
];
const CLASSES = "alnum alpha blank cntrl digit graph lower print punct space upper xdigit nope"
  .split(" ")
  .map((name) => `[[:${name}:]]`);
const wildPattern = fc
  .array(
    fc.oneof(
      { arbitrary: fc.constantFrom(...PIECES), weight: 8 },
      fc.constantFrom(...CLASSES, "[[:", ":]]", "[![:upper:]a]"),
    ),
    { minLength: 1, maxLength: 5 },
  )
  .map((pieces) => pieces.join(""))
  .filter((line) => !trickedOldGit(line));
const LETTERS = [..."abAB1 -]![\\*:^é日\t\v"];
const PROBES = [
  ...LETTERS,
  ...LETTERS.flatMap((first) =>
    [..."aB é"].flatMap((second) => [first + second, `${first}/${second}`]),
  ),
  "a/a/a",
  "a/b/a/b",
  "a.a",
  "aab",
];

test.each([false, true])(
  "the matcher agrees with git on random patterns (core.ignoreCase=%s)",
  (ignoreCase) => {
    const box = scratchRepository();
    box.git(["config", "core.ignoreCase", String(ignoreCase)]);
    let matches = 0;

    check(10, fc.array(wildPattern, { minLength: 200, maxLength: 200 }), (patterns) => {
      box.write(
        Object.fromEntries(patterns.map((line, index) => [`${index}/.gitignore`, `${line}\n`])),
      );
      const input = patterns
        .flatMap((_, index) => PROBES.map((probe) => `${index}/${probe}\0`))
        .join("");
      const fields = split(
        box.exec("git", ["check-ignore", "--no-index", "--stdin", "-z", "-v", "-n"], { input })
          .stdout,
      );

      patterns.forEach((line, index) => {
        const match = createPathMatcher(`${line}\n`, ignoreCase ? "git" : "exact");
        const byGit = PROBES.filter(
          (_, probe) => fields[(index * PROBES.length + probe) * 4] !== "",
        );
        expect({ line, matched: PROBES.filter((probe) => match(probe, false)) }).toEqual({
          line,
          matched: byGit,
        });
        matches += byGit.length;
      });
    });
    expect(matches).toBeGreaterThan(5000);
  },
);

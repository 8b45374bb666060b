import { checkCombination, parseFlags, UsageError } from "./git-flags";

const parse = (line) => parseFlags(line.split(" ").filter(Boolean), {});
const DEFAULTS = { quiet: false, index: true, "no-gitignore": false };

test.each([
  ["a -v b", { verbose: true, paths: ["a", "b"] }],
  ["-vnz --stdin", { verbose: true, "non-matching": true, z: true, stdin: true, paths: [] }],
  ["--verb --non a", { verbose: true, "non-matching": true }],
  ["-q --no-quiet a", {}],
  ["--no-index a", { index: false }],
  ["--no-index --index a", {}],
  ["- -- -v --", { paths: ["-", "-v", "--"] }],
  ["--end-of-options -q", { paths: ["-q"] }],
  ["--tool eslint --root=x --no-gitignore a", { tool: "eslint", root: "x", "no-gitignore": true }],
])("%s", (line, expected) => {
  expect({ ...DEFAULTS, ...parse(line) }).toEqual({ ...DEFAULTS, paths: ["a"], ...expected });
});

test.each([
  ["-vx a", "Unknown option '-x'"],
  ["--nope a", "Unknown option '--nope'"],
  ["--no a", "Unknown option '--no'"],
  ["a --tool", "argument missing"],
])("%s is wrong usage", (line, message) => {
  expect(() => parse(line)).toThrow(UsageError);
  expect(() => parse(line)).toThrow(message);
});

test.each([
  ["--stdin a", "cannot specify pathnames with --stdin"],
  ["-z a", "-z only makes sense with --stdin"],
  ["", "no path specified"],
  ["-q a b", "--quiet is only valid with a single pathname"],
  ["-qv a", "cannot have both --quiet and --verbose"],
  ["-n a", "--non-matching is only valid with --verbose"],
])("the combination %j is refused", (line, message) => {
  expect(() => checkCombination(parse(line))).toThrow(message);
  expect(() => checkCombination(parse(line))).not.toThrow(UsageError);
});

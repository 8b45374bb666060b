import { parseFlags, UsageError } from "./git-flags";

const parse = (line) => parseFlags(line.split(" ").filter(Boolean), {});
const OFF = {
  quiet: false,
  verbose: false,
  stdin: false,
  nul: false,
  nonMatching: false,
  noIndex: false,
};

test.each([
  ["a -v b", { verbose: true, paths: ["a", "b"] }],
  ["-vnz --stdin", { verbose: true, nonMatching: true, nul: true, stdin: true, paths: [] }],
  ["--verb --non a", { verbose: true, nonMatching: true }],
  ["-q --no-quiet a", {}],
  ["--no-index a", { noIndex: true }],
  ["--no-index --index a", {}],
  ["- -- -v --", { paths: ["-", "-v", "--"] }],
  ["--end-of-options -q", { paths: ["-q"] }],
  ["--tool eslint --root=x --no-gitignore a", { tool: "eslint", root: "x", "no-gitignore": true }],
])("%s", (line, expected) => {
  expect({ ...OFF, ...parse(line) }).toEqual({ ...OFF, paths: ["a"], ...expected });
});

test.each([
  ["-vx a", "unknown switch `x'"],
  ["--nope a", "unknown option `nope'"],
  ["--no a", "ambiguous option: no"],
  ["a --tool", "option `tool' requires a value"],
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
  expect(() => parse(line)).toThrow(message);
  expect(() => parse(line)).not.toThrow(UsageError);
});

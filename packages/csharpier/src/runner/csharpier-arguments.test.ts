import { scratchRepository } from "test-support/repository";
import { parseArguments } from "./csharpier-arguments";

const parse = (line) => parseArguments(line.split(" "));

test.each([
  ["format a b", [], ["a", "b"]],
  ["check a --log-level Debug b", ["--log-level", "Debug"], ["a", "b"]],
  ["check --log-level:Debug a", ["--log-level=Debug"], ["a"]],
  ["format --no-cache a", ["--no-cache"], ["a"]],
  ["format --no-cache False a", ["--no-cache", "false"], ["a"]],
  ["format --no-cache=src", ["--no-cache"], ["src"]],
  ["format --version", [], ["--version"]],
  ["format --config-path -- a", ["--config-path"], ["a"]],
  ["format -- --no-cache @a", [], ["./--no-cache", "./@a"]],
  ["format --ignore-path x a", [], ["a"]],
  ["format --ignore-path x --ignore-path y", ["--ignore-path", "y"], []],
])("%s", (line, flags, paths) => {
  expect(parse(line)).toMatchObject({ flags, paths });
});

test("directives stay before the subcommand, and values are kept by name", () => {
  expect(parse("[parse] check --ignore-path=x --skip-write")).toMatchObject({
    start: ["[parse]", "check"],
    subcommand: "check",
    values: new Map([
      ["--ignore-path", "x"],
      ["--skip-write", "true"],
    ]),
  });
});

test.each([
  ["--version", ["--version"]],
  ["format . -h", ["format", "--help"]],
  ["--help format .", ["format", "--help"]],
])("%s is passed on, with no path", (line, passOn) => {
  expect(parse(line)).toEqual({ passOn });
});

test("a subcommand later in the line is refused", () => {
  expect(() => parse("--version format .")).toThrow("format must come first");
});

test("response files are read, with their quotes, comments and further files", () => {
  const box = scratchRepository({ inner: "c.cs\n" }, { repository: false });
  box.write({ outer: `# a comment\n"a b.cs" --no-cache\n@${box.top}/inner\n` });
  expect(parseArguments(["format", `@${box.top}/outer`])).toMatchObject({
    flags: ["--no-cache"],
    paths: ["a b.cs", "c.cs"],
  });
  box.write({ inner: `@${box.top}/outer\n` });
  expect(() => parseArguments(["format", `@${box.top}/outer`])).toThrow("includes itself");
  expect(() => parseArguments(["format", `@${box.top}`])).toThrow("is not a regular file");
});

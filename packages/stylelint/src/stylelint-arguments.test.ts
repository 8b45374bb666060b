import { flagWordsOf, isOn } from "@monoignore/adapter";
import { readArguments } from "./stylelint-arguments";

// Every flag here is in the table, so Stylelint is never asked for its help.
function read(line, version = "16.0.0") {
  const given = readArguments({ version }, line.split(" "));
  return { targets: given.targets, flags: flagWordsOf(given), hasFix: isOn(given, "fix") };
}

test.each([
  ["a.css b.css", ["a.css", "b.css"], []],
  ["--config c.json a.css", ["a.css"], ["--config", "c.json"]],
  ["-qc c.json a.css", ["a.css"], ["-qc", "c.json"]],
  ["--ignorePath list a.css", ["a.css"], ["--ignorePath", "list"]],
  ["--fix a.css", ["a.css"], ["--fix"]],
  ["--fix lax a.css", ["a.css"], ["--fix", "lax"]],
  ["--fix=src", ["src"], ["--fix"]],
  ["--cache false a.css", ["a.css"], ["--cache", "false"]],
  ["--quiet -- --fix", ["./--fix"], ["--quiet"]],
])("tells the targets of `%s` from its flags", (line, targets, flags) => {
  expect(read(line)).toMatchObject({ targets, flags });
});

test.each([
  ["a.css", false],
  ["--fix a.css", true],
  ["--fix=strict a.css", true],
  ["--fix=false a.css", false],
  ["--fix --no-fix a.css", false],
  ["-- --fix", false],
])("`%s` fixes: %s", (line, hasFix) => {
  expect(read(line).hasFix).toBe(hasFix);
});

test.each([
  ["17.0.0", "--fix false", ["false"], ["--fix"]],
  ["18.0.0", "--fix lax", ["lax"], ["--fix"]],
  ["18.0.0", "--fix=lax --suppress src", ["src"], ["--fix=lax", "--suppress"]],
  ["18.0.0", "--cache false", ["false"], ["--cache"]],
  ["18.0.0", "-c.stylelintrc src", ["src"], ["-c.stylelintrc"]],
  ["18.0.0", "-qf json --config= src", ["src"], ["-qf", "json", "--config="]],
])("reads the command line as Stylelint %s does: `%s`", (version, line, targets, flags) => {
  expect(read(line, version)).toMatchObject({ targets, flags });
});

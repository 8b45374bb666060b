import { readPublicly } from "./public-arguments";

// Every flag here is in the table, so Stylelint is never asked for its help.
const read = (line) => readPublicly(undefined, line.split(" "));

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

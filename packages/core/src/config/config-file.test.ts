import { invocationIn, keptIn } from "test-support/invocation";
import { each, scratchRepository } from "test-support/repository";
import { MonoignoreError } from "../errors";

// Configurations that are scripts need Node's own module loader, so e2e/config.test.ts has those.
const JSON_TEXT = '{ "gitignore": false }';
const ALIASES = Array.from(
  { length: 12 },
  (_, n) => `a${n}: &a${n} [${(n ? `*a${n - 1},` : "x,").repeat(9)}]`,
).join("\n");

test.each([
  ["package.json", `{ "monoignore": ${JSON_TEXT} }`],
  ["package.json", `\ufeff{ "monoignore": ${JSON_TEXT} }`],
  [".monoignorerc", "gitignore: false\r\n"],
  [".monoignorerc.json", `\ufeff${JSON_TEXT}`],
  [".monoignorerc.json", Buffer.from(`\ufeff${JSON_TEXT}\r\n`, "utf16le")],
  [".monoignorerc.yaml", Buffer.from("# gén\r\ngitignore: false", "latin1")],
  [".config/monoignorerc.yml", Buffer.from("\ufeffgitignore: false", "utf16le")],
])("reads %s from a folder below it (%#)", (name, content) => {
  const box = scratchRepository({
    [name]: content,
    ".gitignore": "a.js\n",
    "p/a.js": "",
    "p/package.json": '{ "devDependencies": { "monoignore": "*" } }',
  });
  expect(keptIn(box, { cwd: "p" })).toContain("a.js");
});

test("outside a repository, a configured ignore file marks the top", () => {
  const files = {
    ".monoignorerc": "tools: { black: { ignoreFiles: [.blackignore] } }",
    ".blackignore": "a.py\n",
    ...each(["p/a.py", "p/b.py"], ""),
  };
  expect(
    keptIn(scratchRepository(files, { repository: false }), { tool: "black", cwd: "p" }),
  ).toEqual(["b.py"]);
});

test("nothing above the top is read", () => {
  expect(keptIn(scratchRepository({ "../.monoignorerc": "broken: [", "a.js": "" }))).toEqual([
    "a.js",
  ]);
});

test.each([
  [".monoignorerc.json", '{ "gitignore": false,, }', "JSON"],
  [
    ".monoignorerc",
    "tools: { black: { ignoreFiles: .blackignore } }",
    '"tools.black.ignoreFiles" must be a list',
  ],
  [".monoignorerc.json", "// why\n{\n}", "not valid JSON"],
  [".monoignorerc", Buffer.from("subprojects: [g\xe9n]", "latin1"), "Save the file as UTF-8"],
  [".monoignorerc.json", Buffer.from(JSON_TEXT, "utf16le"), "Save it as UTF-8"],
  [".monoignorerc", "#".repeat(2 ** 20 + 1), "larger than 1 MiB"],
  [".monoignorerc.json", "[".repeat(50_000) + "]".repeat(50_000), "100 levels"],
  [".monoignorerc", "tools: &a { b: *a }", "100 levels"],
  [".monoignorerc", ALIASES, "a million values"],
  [".monoignorerc", `subprojects: [${"a".repeat(70_000)}]`, "longer than 8,192"],
  [".monoignorerc", "tools: [", "unexpected end"],
  ["package.json", '{ "monoignore": { "subprojects": "all" } }', '"subprojects" must be'],
])("a bad %s gets one line with its name and the cause (%#)", (name, content, cause) => {
  const open = () => invocationIn(scratchRepository({ [name]: content }));
  for (const expected of [MonoignoreError, /^.*$/, name, cause]) expect(open).toThrow(expected);
});

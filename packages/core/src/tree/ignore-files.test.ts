import { keptIn } from "test-support/invocation";
import { each, scratchRepository } from "test-support/repository";

const utf16 = (text) => Buffer.from(text, "utf16le");
const latin1 = (text) => Buffer.from(text, "latin1");
const joined = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));

function listWith(name, content, tool = "prettier") {
  const box = scratchRepository({ [name]: content, ...each(["a.js", "gén/b.js", "out/c.js"], "") });
  const warnings = [];
  const kept = keptIn(box, { tool, onWarning: (message) => warnings.push(message) });
  return { kept: kept.filter((path) => path !== name), warnings };
}

describe.each([".prettierignore", ".gitignore"])("%s", (name) => {
  test.each([
    ["a byte-order mark", "\ufeffgén/\r\nout/"],
    ["two marks", "\ufeff\ufeffgén/\nout/"],
    ["a mark from joining two files", "\ufeffgén/\r\n\ufeffout/\r\n"],
    ["CR CR LF", "gén/\r\r\nout/ \r\r\n"],
    ["CR", "gén/\rout/\r"],
    ["CR and LF", "# rules\rgén/\rout/\n"],
    ["UTF-16", utf16("\ufeffgén/\r\nout/\r\n")],
    ["big-endian UTF-16", utf16("\ufeffgén/\r\nout/\r\n").swap16()],
    ["an odd byte in a comment", joined(latin1("# généré\n"), "gén/\nout/\n")],
  ])("with %s reads as a clean file", (_, content) => {
    expect(listWith(name, content).kept).toEqual(["a.js"]);
  });

  test.each([
    ["more than 100,000 rules", "a\n".repeat(100_001)],
    ["more than a million names", `${"a/".repeat(4000)}\n`.repeat(251)],
    [":2: the rule is longer than 8,192", `a\n${"b".repeat(8193)}`],
  ])("is refused with %s", (words, content) => {
    expect(() => listWith(name, content)).toThrow(words);
  });
});

describe.each([
  ["a code page", 2, latin1("out/\ng\xe9n/\n")],
  ["UTF-16 without a mark", 1, utf16("out/\r\n")],
  ["UTF-32", 1, Buffer.from(Uint32Array.from("\ufeffout/\n", (c) => c.charCodeAt(0)).buffer)],
  ["UTF-16 appended to UTF-8", 2, joined("out/\n", utf16("gén/\r\n"))],
  ["UTF-8 appended to UTF-16", 2, joined(utf16("\ufeffgén/\r\n"), "out/*\n")],
  ["the same with no line end", 2, joined(utf16("\ufeffgén/\r\n"), "\ndist/")],
])("a rule in %s", (_, line, content) => {
  test("stops a run in a tool's file", () => {
    expect(() => listWith(".prettierignore", content)).toThrow(
      `.prettierignore:${line}: the rule is not valid text. Save the file as UTF-8`,
    );
  });

  test("is a warning in git's file", () => {
    expect(listWith(".gitignore", content).warnings).toEqual([expect.stringContaining("UTF-8")]);
  });
});

test("for git itself, a line ends where git ends it", () => {
  expect(listWith(".gitignore", "out/\r\r\n\ufeffa.js\n", "git").kept).toHaveLength(3);
});

test.each(["Icon\r\r\n", "Icon[\r]\n"])(
  "%j in a .gitignore hides no folder called Icon",
  (rule) => {
    const box = scratchRepository({ ".gitignore": rule, "Icon/a.js": "", "Icon\r": "" });
    expect(keptIn(box, { tool: "prettier" })).toEqual([".gitignore", "Icon/a.js"]);
  },
);

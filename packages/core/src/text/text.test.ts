import fc from "fast-check";
import { check } from "test-support/random";
import { decodeText } from "./decode";
import { decodeName, encodeName, escapeControls, quotePath, unquotePath } from "./file-names";

const utf8 = (text) => Buffer.from(text);
const little = (text) => Buffer.from(text, "utf16le");
const TEXT = "gén/\r\n上海\r\n日本\r\nb\r\n";

test.each([
  ["UTF-8 with a mark", utf8(`\ufeff${TEXT}`), TEXT, undefined],
  ["UTF-16 LE", little(`\ufeff${TEXT}`), TEXT, "UTF-16"],
  ["UTF-16 BE", little(`\ufeff${TEXT}`).swap16(), TEXT, "UTF-16"],
  ["UTF-16 LE with no mark", little(TEXT), TEXT, "UTF-16"],
  ["UTF-16 BE with no mark", little(TEXT).swap16(), TEXT, "UTF-16"],
  ["UTF-16 with no final newline", little("\ufeffa\n中文"), "a\n中文", "UTF-16"],
  [
    "UTF-16 with line feeds inside characters",
    little("\ufeffa\n中上\n三上/\n"),
    "a\n中上\n三上/\n",
    "UTF-16",
  ],
  [
    "UTF-16 appended to UTF-8",
    Buffer.concat([utf8("é\n"), little("dist/\r\n")]),
    "é\ndist/\r\n",
    "UTF-16",
  ],
  [
    "UTF-8 appended to UTF-16",
    Buffer.concat([little("\ufeffa\r\n"), utf8("gén/\nb\n")]),
    "a\r\ngén/\nb\n",
    "UTF-16",
  ],
  [
    "UTF-8 between UTF-16",
    Buffer.concat([little("\ufeffa\r\n"), utf8("dist\n"), little("b\r\n"), utf8("out\n")]),
    "a\r\ndist\nb\r\nout\n",
    "UTF-16",
  ],
  ["Windows-1252", Buffer.from("g\xe9n \x80\n", "latin1"), "gén €\n", "Windows-1252"],
  [
    "Windows-1252 appended to UTF-8",
    Buffer.concat([utf8("ü\n"), Buffer.of(0xe9)]),
    "ü\né",
    "Windows-1252",
  ],
  ["CR line ends", utf8("a\rb\r"), "a\nb\n", "CR line ends"],
  ["a stray NUL", utf8("ab\0cd\nef\n"), "ab\0cd\nef\n", undefined],
])("decodes %s", (_, bytes, text, oddity) => {
  expect(decodeText(bytes)).toEqual({ text, oddity });
});

test("any text saved as UTF-16 with a mark comes back", () => {
  const line = fc
    .string({ unit: "grapheme" })
    // Some other script followed at once by Gurmukhi has the very bytes of an appended UTF-8 line.
    .filter((text) => !/^[\u2000-\ufdff]+[\u0a00-\u0aff]/.test(text))
    .map((text) => `${text}\r\n`);
  check(3000, fc.tuple(fc.array(line), fc.boolean()), ([lines, isBig]) => {
    const bytes = little(`\ufeff${lines.join("")}`);
    expect(decodeText(isBig ? bytes.swap16() : bytes).text).toBe(lines.join(""));
  });
});

test("any bytes decode, and survive as a name, quoted or not", () => {
  check(5000, fc.uint8Array(), (array) => {
    const bytes = Buffer.from(array);
    expect(typeof decodeText(bytes).text).toBe("string");
    const name = decodeName(bytes);
    expect(encodeName(name)).toEqual(bytes);
    const quoted = quotePath(name, true);
    expect(quoted.startsWith('"') ? unquotePath(quoted) : quoted).toBe(name);
    expect(escapeControls(name)).not.toMatch(/[\0-\x1f\x7f-\x9f]/);
  });
});

test("any quoted line is read or refused", () => {
  check(5000, fc.string({ unit: fc.constantFrom(...'"\\0378anxé') }), (rest) => {
    const path = unquotePath(`"${rest}`);
    if (path !== undefined) expect(rest).toContain('"');
  });
  expect(['"a', '"\\x"', '"\\400"', '"\\'].map(unquotePath)).toEqual([
    undefined,
    undefined,
    undefined,
    undefined,
  ]);
});

import fc from "fast-check";
import { check } from "test-support/random";
import { decodeText } from "./decode";
import { bytesToName, nameToBytes, escapeControls, quotePath, unquotePath } from "./file-names";

test("any text saved as UTF-8, or as UTF-16 with a mark, comes back", () => {
  check(1000, fc.string({ unit: "grapheme" }), (text) => {
    const little = () => Buffer.from(`\ufeff${text}`, "utf16le");
    for (const bytes of [Buffer.from(`\ufeff${text}`), little(), little().swap16()])
      expect(decodeText(bytes).text).toBe(text);
  });
});

test("any bytes decode, and survive as a name, quoted or not", () => {
  check(5000, fc.uint8Array(), (array) => {
    const bytes = Buffer.from(array);
    expect(typeof decodeText(bytes).text).toBe("string");
    const name = bytesToName(bytes);
    expect(nameToBytes(name)).toEqual(bytes);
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

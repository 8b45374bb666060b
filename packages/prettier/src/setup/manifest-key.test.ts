import { scratchRepository } from "test-support/repository";
import { openPrettierKey } from "./manifest-key";

function open(content) {
  const { top } = scratchRepository({ "package.json": content }, { repository: false });
  return openPrettierKey(`${top}/package.json`);
}

test.each([
  ["{}\n", '{ "prettier": "m" }\n'],
  ['{"a":1,"b":2}', '{"a":1,"prettier": "m","b":2}'],
  [
    '\ufeff{\r\n\t"dependencies": {},\r\n\t"z": 1\r\n}',
    '\ufeff{\r\n\t"prettier": "m",\r\n\t"dependencies": {},\r\n\t"z": 1\r\n}',
  ],
  ['{ "prettier": {}, "a": 1 }', '{ "prettier": "m", "a": 1 }'],
])("sets the key in %j", (before, after) => expect(open(before).set("m")).toBe(after));

test.each([
  ['{\n  "prettier": "m",\n  "a": 1\n}', '{\n  "a": 1\n}'],
  ['{\n  "a": 1,\n  "prettier": "m"\n}', '{\n  "a": 1\n}'],
  ['{"prettier": "m"}', "{}"],
])("removes the key from %j", (before, after) => expect(open(before).remove()).toBe(after));

test("gives the value without the manifest's indentation", () => {
  const text = '{\r\n  "prettier": {\r\n    "semi": false\r\n  }\r\n}';
  expect(open(text).valueText).toBe('{\n  "semi": false\n}');
});

test("does not open a manifest that is not UTF-8", () => {
  expect(open(Buffer.from('{ "author": "Ren\xe9" }', "latin1"))).toBeUndefined();
});

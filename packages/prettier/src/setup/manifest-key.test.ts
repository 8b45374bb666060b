import { scratchRepository } from "test-support/repository";
import { openPrettierKey } from "./manifest-key";

function open(content, name = "package.json") {
  const { top } = scratchRepository({ [name]: content }, { repository: false });
  return openPrettierKey(`${top}/${name}`);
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

test.each([
  ["package.json", '{\n  "prettier": {\n    "semi": false\n  }\n}', '{\n  "semi": false\n}\n'],
  [
    "package.yaml",
    "a: 1\r\nprettier:\r\n  # why\r\n  semi: false\r\nb: 2\r\n",
    "# why\r\nsemi: false\r\n",
  ],
  ["package.yaml", "prettier: { semi: false }\n", "{ semi: false }\n"],
])("gives the value in %s as a file of its own", (name, text, value) => {
  expect(open(text, name).valueText).toBe(value);
});

test("does not open a manifest that is not UTF-8", () => {
  expect(open(Buffer.from('{ "author": "Ren\xe9" }', "latin1"))).toBeUndefined();
});

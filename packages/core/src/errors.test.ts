import { readFileSync } from "node:fs";
import { attempt, MonoignoreError } from "./errors";

const fail = (error) => () => {
  throw error;
};

test.each([
  ["SystemError", () => readFileSync(`${__filename}.absent`)],
  ["SyntaxError", () => JSON.parse("{")],
  ["ResolutionError", () => require.resolve("./absent")],
  ["MonoignoreError", fail(new MonoignoreError("no"))],
])("attempt swallows an expected %s, and no bug", (kind, action) => {
  expect(attempt(kind, action)).toBeUndefined();
  expect(() => attempt(kind, fail(new TypeError("a bug")))).toThrow("a bug");
});

import Ajv from "ajv";
import schema from "../../../../schema.json";
import { validateConfig } from "./config-file";

test("the schema accepts exactly what monoignore accepts", () => {
  const values = [
    true,
    "none",
    "skip",
    "enter",
    "x",
    "a/b",
    [],
    ["x"],
    ["a/b"],
    [""],
    [1],
    {},
    null,
  ];
  const keys = [
    "$schema",
    "gitignore",
    "subprojects",
    "nestedRepositories",
    "tools",
    "ignoreFiles",
    "ignoreCase",
    "files",
    "other",
  ];
  const pairs = keys.flatMap((key) => values.map((value) => ({ [key]: value })));
  const bySchema = new Ajv().compile(schema);
  const byCode = (config) => {
    try {
      return Boolean(validateConfig(config, "file"));
    } catch {
      return false;
    }
  };
  const configs = [
    ...values,
    ...pairs,
    ...[...values, ...pairs].flatMap((tool) => [
      { tools: { black: tool } },
      { tools: { git: tool } },
    ]),
  ];
  expect(configs.filter(byCode)).toEqual(configs.filter((config) => bySchema(config)));
  expect(configs.filter(byCode).length).toBeGreaterThan(10);
});

import { CASES, questionsOf, writeCase } from "test-support/cases";
import { scratchRepository } from "test-support/repository";
import { createResolver } from "./index";

test.each(CASES)("a walk, single queries and explanations are right: $name", (spec) => {
  const box = writeCase(spec, scratchRepository({}, { repository: false })).isolate();
  const { cwd, paths, expected } = questionsOf(spec, box);
  const resolver = createResolver({ tool: spec.tool, cwd, root: spec.root });

  const listed = [...resolver.files(spec.args)];
  expect(paths.map((file) => !listed.includes(file))).toEqual(expected);
  expect(paths.map((file) => resolver.isIgnored(file))).toEqual(expected);

  const explained = paths.map((file) => resolver.explain(file));
  expect(explained.map(({ ignored }) => ignored)).toEqual(expected);
  for (const { rule, trace } of explained) {
    expect(trace.filter(({ effect }) => effect === "decided")).toMatchObject(rule ? [rule] : []);
  }
});

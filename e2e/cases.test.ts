import { createResolver } from "@monoignore/cli";
import { questionsOf } from "test-support/cases";
import { buildCase, CASES, rootFlag } from "./support/cases";

test.each(CASES)("ls, explain, check-ignore and the resolver agree: $name", (spec) => {
  const box = buildCase(spec).isolate();
  const options = { cwd: spec.cwd };
  const flags = ["--tool", spec.tool, ...rootFlag(spec)];
  const { cwd, paths, expected } = questionsOf(spec, box);
  const resolver = createResolver({ tool: spec.tool, cwd, root: spec.root });

  const listed = box.ls([...flags, ...(spec.args ?? [])], options);
  expect(paths.map((file) => !listed.includes(file))).toEqual(expected);
  expect([...resolver.files(spec.args)]).toEqual(listed);

  const explained = JSON.parse(
    box.run(["explain", "--json", ...flags, "--", ...paths], options).stdout,
  );
  expect(explained.map(({ ignored }) => ignored)).toEqual(expected);
  expect(paths.map((file) => resolver.explain(file))).toEqual(explained);

  const checked = box.run(["check-ignore", ...flags, "--", ...paths], {
    ...options,
    env: { GIT_CONFIG_PARAMETERS: "'core.quotePath=false'" },
  });
  expect(paths.map((file) => checked.stdout.split("\n").includes(file))).toEqual(expected);
});

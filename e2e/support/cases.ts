import path from "node:path";
import { CASES, UNFORMATTED, writeCase } from "test-support/cases";
import { sandbox } from "./sandbox";

export { CASES, SCRIPT_ENDINGS } from "test-support/cases";

export const buildCase = (spec, options = {}) =>
  writeCase(spec, sandbox({}, { ...options, repository: false }));

/** The cases that a formatter can show: its own and git's, with only files that it handles. */
export function casesFor(
  tool,
  endings = Object.keys(UNFORMATTED).filter((ending) => ending !== ".cs"),
) {
  return CASES.filter(
    (spec) =>
      [tool, "git"].includes(spec.tool) &&
      [...spec.kept, ...spec.skipped].every((name) => endings.includes(path.extname(name))),
  );
}

export const rootFlag = (spec) => (spec.root ? ["--root", spec.root] : []);

export function expectRewritesKept(spec, box, format) {
  const sources = [...spec.kept, ...spec.skipped].filter((name) => !spec.symlinks?.[name]);
  expect(box.watch(sources, () => format(spec.args ?? ["."], { cwd: spec.cwd })).changed).toEqual(
    spec.kept,
  );
}

import { scratchRepository } from "test-support/repository";
import { isFixture } from "./project";

test.each([
  ["test/fixtures/config", true],
  ["a/__testfixtures__/config", true],
  ["a/templates/b/config", true],
  ["e2e/snapshot/config", true],
  ["a/template-vue/config", true],
  ["e2e/app/tests/case/config", true],
  ["e2e/config", false],
  ["e2e/app/config", false],
  ["a/latest/b/config", false],
])("%s is %s", (path, expected) => {
  const files = { "package.json": '{ "workspaces": ["e2e/app"] }', "e2e/app/package.json": "{}" };
  const { top } = scratchRepository(files, { repository: false });
  expect(isFixture(`${top}/${path}`, top)).toBe(expected);
});

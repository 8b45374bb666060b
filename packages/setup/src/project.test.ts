import { invocationIn } from "test-support/invocation";
import { each, scratchRepository } from "test-support/repository";
import { findWriteObstacle, isFixture } from "./project";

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

test.each([
  ["own/a", /^$/],
  ["vendor/a", /its folder is ignored/],
  ["inner/a", /another repository/],
  ["link", /above the repository root/],
  ["own/new.local", /git would not track/],
])("what stops a write to %s: %s", (path, reason) => {
  const box = scratchRepository({
    ...each(["own/a", "vendor/a", "inner/a", "../outside"], ""),
    link: { link: "../outside" },
    ".gitignore": "vendor/\n*.local\n",
  });
  box.git(["init", "-q", "inner"]);
  expect(findWriteObstacle(`${box.top}/${path}`, invocationIn(box)) ?? "").toMatch(reason);
});

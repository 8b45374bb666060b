import fs from "node:fs";
import os from "node:os";
import { execFileSync } from "node:child_process";
import { chooseStart } from "./build-command";

let base;
const at = (path) => `${base}/${path}`;

beforeAll(() => {
  base = fs.realpathSync(fs.mkdtempSync(`${os.tmpdir()}/start-`));
  const repositories = ["plain/clone", "other", "home", "home/clone", "super", "super/module"];
  for (const path of [...repositories, "ruling", "ruling/clone"]) {
    fs.mkdirSync(at(`${path}/App`), { recursive: true });
    execFileSync("git", ["init", "-q", at(path)]);
  }
  fs.writeFileSync(at("super/.gitmodules"), '[submodule "m"]\n\tpath = module\n');
  fs.writeFileSync(at("ruling/.csharpierignore"), "clone/\n");
});
afterAll(() => fs.rmSync(base, { recursive: true }));

test.each([
  ["above the clone", "plain", "plain/clone", "plain/clone"],
  ["in an unrelated repository", "other", "plain/clone", "plain/clone"],
  ["in a repository that merely lies above", "home", "home/clone", "home/clone"],
  ["in a folder that is gone", "gone/too", "plain/clone", "plain/clone"],
  ["in the superproject", "super", "super/module", "super"],
  ["in an outer repository with rules for CSharpier", "ruling", "ruling/clone", "ruling"],
  ["inside the clone", "other/App", "other", "other/App"],
])("a build that starts %s", (_name, start, clone, expected) => {
  expect(chooseStart(at(start), at(`${clone}/App`), at(clone))).toBe(at(expected));
});

test("a submodule that its superproject routes is judged from the superproject's top", () => {
  expect(chooseStart(at("other"), at("super/module/App"), at("super"))).toBe(at("super"));
});

test("a lone project in an IDE is its own start", () => {
  expect(chooseStart("*Undefined*", at("other/App"), at("other"))).toBe(at("other/App"));
});

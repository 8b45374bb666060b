import fs from "node:fs";
import { Invocation } from "@monoignore/core";
import { commit, startHistory } from "test-support/history";
import { each, scratchRepository } from "test-support/repository";
import { Changes, copyIndex, listStaged, placeInCopy, repositoryOf } from ".";

const committed = (files) =>
  startHistory(scratchRepository({ ".gitignore": "node_modules/\ndist/\n", ...files }).isolate());

/** Copies the index. The result reads a file of the copy, and tells whether a path leads out of it. */
async function copyOf(box, { needed = [], isComplete = false } = {}) {
  const invocation = new Invocation({ profiles: [], cwd: box.top });
  const options = { warn: invocation.warn, isWatchedName: () => false };
  const changes = await Changes.since(invocation, undefined, options);
  const folder = fs.realpathSync(fs.mkdtempSync(`${box.temp}/copy-`));
  const plan = { needed: needed.map((name) => `${box.top}/${name}`), isComplete };
  copyIndex(changes, await listStaged(repositoryOf(invocation)), folder, plan);
  const at = (name) => `${placeInCopy(folder, box.top)}/${name}`;
  return {
    read: (name) => (fs.existsSync(at(name)) ? fs.readFileSync(at(name), "utf8") : undefined),
    leadsOut: (name) => !fs.realpathSync(at(name)).startsWith(folder),
  };
}

describe.each([false, true])("a copy (complete: %s)", (isComplete) => {
  test("has the staged text of edited and deleted files, and no new file", async () => {
    const box = committed(each(["a/staged", "b/edited", "c/deleted", "d/same"], "committed"));
    box.write({ "a/staged": "staged" });
    box.git(["add", "-A"]);
    box.write(each(["a/staged", "b/edited", "d/new", "e/new", "e/dist/built"], "unstaged"));
    fs.rmSync(`${box.top}/c/deleted`);
    const { read } = await copyOf(box, { isComplete });
    expect(["a/staged", "b/edited", "c/deleted", "d/same"].map(read)).toEqual([
      "staged",
      "committed",
      "committed",
      "committed",
    ]);
    expect(["d/new", "e/new", "e/dist/built"].map(read)).toEqual([
      undefined,
      undefined,
      "unstaged",
    ]);
    expect(box.read("a/staged")).toBe("unstaged");
  });

  test("writes through no link that has taken the place of a tracked folder", async () => {
    const box = committed({ "lib/a": "committed", "../elsewhere/a": "mine" });
    fs.rmSync(`${box.top}/lib`, { recursive: true });
    box.write({ lib: { link: "../elsewhere" }, ".git/info/exclude": "lib" });
    const { read } = await copyOf(box, { isComplete });
    expect([read("lib/a"), box.read("../elsewhere/a")]).toEqual(["committed", "mine"]);
  });

  test("holds a config that is built into an ignored folder, however large", async () => {
    const box = committed({ "config/a": "", "config/dist/index.js": " ".repeat(2 ** 21) });
    box.write({ "node_modules/@acme/config": { link: "../../config" } });
    const { leadsOut } = await copyOf(box, { needed: ["config/dist/index.js"], isComplete });
    expect(leadsOut("node_modules/@acme/config/dist/index.js")).toBe(false);
  });

  test("has a submodule as of its staged commit", async () => {
    const box = committed({ "style/edited": "committed", "style/moved-on": "committed" });
    box.git(["rm", "-rq", "--cached", "style"]);
    box.git(["init", "-q"], { cwd: "style" });
    commit(box, { cwd: "style" });
    box.git(["add", "style"]);
    box.write({ "style/moved-on": "later" });
    commit(box, { cwd: "style" });
    box.write(each(["style/edited", "style/new"], "unstaged"));
    const { read } = await copyOf(box, { isComplete });
    expect(["style/edited", "style/moved-on", "style/new"].map(read)).toEqual([
      "committed",
      "committed",
      undefined,
    ]);
    expect(box.read("style/edited")).toBe("unstaged");
  });

  test("has the installed packages and what lies beside the repository, but no cache", async () => {
    const names = ["node_modules/a/index.js", "../shared/base.js", "node_modules/.cache/a"];
    const { read } = await copyOf(committed(each(names, "1")), { isComplete });
    expect(names.map(read)).toEqual(["1", "1", undefined]);
  });
});

test("folders that the run does not look at are only linked", async () => {
  const box = committed(each(["near/a", "far/a"], ""));
  expect(["near/a", "far/a"].map((await copyOf(box, { needed: ["near/a"] })).leadsOut)).toEqual([
    false,
    true,
  ]);
});

test("a complete copy links only the ignored folders", async () => {
  const { leadsOut } = await copyOf(committed(each(["a/b", "a/dist/c"], "")), { isComplete: true });
  expect(["a/b", "a/dist/c"].map(leadsOut)).toEqual([false, true]);
});

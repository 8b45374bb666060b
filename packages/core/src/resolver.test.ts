import fs from "node:fs";
import { relative } from "node:path";
import fc from "fast-check";
import { check, tree } from "test-support/random";
import { resolverIn } from "test-support/invocation";
import { scratchRepository } from "test-support/repository";

const split = (output) => output.split("\0").slice(0, -1);

test("a walk lists what git ls-files lists", () => {
  check(150, fc.tuple(tree([".gitignore"]), fc.boolean()), ([{ files }, ignoreCase]) => {
    const box = scratchRepository(files);
    fs.appendFileSync(`${box.top}/.git/config`, `[core]\nignoreCase = ${ignoreCase}\n`);
    const byGit = split(box.git(["ls-files", "-oz", "--exclude-standard"]));
    expect([...resolverIn(box, { cwd: box.top }).files()].sort()).toEqual(byGit.sort());
  });
});

test("a walk, single queries and any order or split of the arguments agree, from any root", () => {
  const setup = fc.tuple(
    tree([".gitignore", ".prettierignore", ".monoignore"]),
    fc.nat(),
    fc.nat(),
  );
  check(150, setup, ([{ files, folders }, pick, order]) => {
    const box = scratchRepository(files);
    const folder = `${box.top}/${folders[pick % 6] ?? ""}`;
    const options = {
      tool: "prettier",
      ...(pick % 4 === 0 ? { cwd: box.top, root: folder } : { cwd: folder }),
    };
    const fromCwd = (path) => relative(options.cwd, `${box.top}/${path}`) || ".";
    const all = Object.keys(files).map(fromCwd);
    const walked = [...resolverIn(box, options).files([box.top])].sort();

    const single = resolverIn(box, options);
    expect(all.filter((path) => !single.isIgnored(path)).sort()).toEqual(walked);
    expect(all.filter((path) => !single.explain(path).ignored).sort()).toEqual(walked);

    const args = [...all, ...folders.map(fromCwd)];
    const rotated = [
      ...args.slice(order % args.length),
      ...args.slice(0, order % args.length),
    ].reverse();
    expect([...resolverIn(box, options).files(rotated)].sort()).toEqual(walked);
    const oneByOne = new Set(rotated.flatMap((path) => [...single.files([path])]));
    expect([...oneByOne].sort()).toEqual(walked);
  });
});

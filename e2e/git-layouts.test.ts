import fs from "node:fs";
import { check } from "test-support/random";
import { buildLayout, CONDITIONS, layout, PLACES } from "./support/layouts";

/** The files on disk that git's rules keep, tracked or not, also in nested repositories. */
function keptByGit(box, options) {
  const list = (...flags) =>
    box
      .git(["ls-files", "-z", "--exclude-standard", ...flags], options)
      .split("\0")
      .slice(0, -1);
  const ignored = list("-ci");
  const kept = [...list("-c").filter((path) => !ignored.includes(path)), ...list("-o")];

  return kept.flatMap((listed) => {
    const path = listed.replace(/\/$/, "");
    const cwd = `${options.cwd}/${path}`;
    const stats = fs.lstatSync(cwd, { throwIfNoEntry: false });
    if (!stats?.isDirectory()) return stats ? [path] : [];
    return keptByGit(box, { cwd }).map((inner) => `${path}/${inner}`);
  });
}

test("ls and check-ignore agree with git on random layouts and configs", () => {
  let ignoredCount = 0;

  check(40, layout, (spec) => {
    const { box, options } = buildLayout(spec);
    expect(box.ls([], options).sort()).toEqual(keptByGit(box, options).sort());

    const { files, folders } = spec.tree;
    const existing = folders.filter((folder) => fs.existsSync(`${options.cwd}/${folder}`));
    for (const folder of ["", existing[spec.pick % existing.length] ?? ""]) {
      const paths = [...Object.keys(files), ...folders.map((each) => each.slice(0, -1))]
        .filter((path) => path.startsWith(folder))
        .map((path) => `./${path.slice(folder.length)}`);
      const args = ["check-ignore", "-vnz", "--stdin", ...(spec.pick % 5 ? [] : ["--no-index"])];
      const asked = { ...options, cwd: `${options.cwd}/${folder}`, input: paths.join("\0") };
      const { status, stdout } = box.exec("git", args, asked);
      expect(box.run(args, asked)).toMatchObject({ status, stdout });
      if (status === 0) ignoredCount++;
    }
  });
  expect(ignoredCount).toBeGreaterThan(20);
});

/** The conditions that hold for git and for `ls`, when each alone decides on a file. */
function heldConditions(place, conditions) {
  const { box, options } = buildLayout({
    tree: { files: { tracked: "", hidden: "" }, folders: [] },
    place,
    sparse: "full",
    nested: [],
    configs: ["", "", "", "[core]\nexcludesFile = ~/one\n"],
    excludes: ["", "", "hidden\n", ""],
    pick: 0,
  });
  const heldBy = (list) =>
    conditions.filter((condition) => {
      box.write({ "~/.gitconfig": `[includeIf "${condition}"]\npath = dotfiles/c\n` });
      return !list().includes("hidden");
    });
  return { byGit: heldBy(() => keptByGit(box, options)), byLs: heldBy(() => box.ls([], options)) };
}

// In a random layout a condition seldom decides a verdict.
test.each(Object.keys(PLACES))("ls agrees with git on each condition of includeIf: %s", (place) => {
  const { byGit, byLs } = heldConditions(place, CONDITIONS);
  expect(byLs).toEqual(byGit);
  expect(byGit).not.toEqual([]);
  expect(byGit).not.toEqual(CONDITIONS);
});

import fs from "node:fs";
import path from "node:path";
import { minimatch } from "minimatch";
import { createResolver } from "@monoignore/cli";
import { sandbox } from "./sandbox";

/** Every file and link below a folder, with its text or target. */
function snapshot(top, folder = "") {
  return fs.readdirSync(`${top}/${folder}`, { withFileTypes: true }).flatMap((entry) => {
    const name = folder + entry.name;
    if (entry.name === ".git") return [];
    if (entry.isDirectory()) return snapshot(top, `${name}/`);
    const read = entry.isSymbolicLink() ? fs.readlinkSync : fs.readFileSync;
    return [[name, read(`${top}/${name}`, "latin1")]];
  });
}

/**
 * Builds a tree and its twin: the same tree without the files that are protected as seen from
 * `cwd`, and without its ignore files. `prepare` is called on both sandboxes.
 */
export function buildTwins(
  tool,
  files,
  { cwd = ".", packages, configs = [], prepare = (box) => box } = {},
) {
  const tree = sandbox({ ...files, [cwd]: null }, { packages }).isolate();
  const resolver = createResolver({ tool, cwd: path.resolve(tree.top, cwd) });
  const isProtected = (name) => resolver.isIgnored(`${tree.top}/${name}`);
  const isIgnoreFile = (name) =>
    [".gitignore", ".monoignore", `.${tool}ignore`].includes(path.basename(name));

  const twin = sandbox({ [cwd]: null }, { packages });
  for (const [name, content] of Object.entries(files)) {
    if (!isProtected(name) && !isIgnoreFile(name)) twin.write({ [name]: content });
    for (let folder = path.dirname(name); folder !== "."; folder = path.dirname(folder))
      if (!isProtected(`${folder}/`)) twin.write({ [folder]: null });
  }
  // A protected config still applies, which a twin cannot show. The runners' own tests do.
  const removed = configs.filter(isProtected);
  for (const name of removed) fs.rmSync(`${tree.top}/${name}`, { force: true });
  for (const box of [tree, twin]) prepare(box);
  const inTwin = new Map(snapshot(twin.top));
  const subtracted = snapshot(tree.top).filter(([name]) => !inTwin.has(name));

  /** What a run left behind, with the sandbox's place, durations and our own lines taken out. */
  function outcome(box, { status, stdout, stderr }, tidy) {
    const clean = (text) =>
      tidy(text.replaceAll(box.scratch, "<scratch>").replace(/\b\d+(\.\d+)?ms\b/g, "0ms"));
    const contents = snapshot(box.top).filter(([name]) => !subtracted.some(([s]) => s === name));
    return {
      status,
      stdout: clean(stdout),
      stderr: clean(stderr.replace(/^monoignore: .*\n/gm, "")),
      contents: Object.fromEntries(contents),
    };
  }

  /** Whether a path or a glob, relative to `cwd`, covers protected files and no kept one. */
  function isIgnoredAsWhole(typed, { dot = true } = {}) {
    const target = path.relative(tree.top, path.resolve(tree.top, cwd, typed));
    const isFolder = fs.statSync(`${tree.top}/${target}`, { throwIfNoEntry: false })?.isDirectory();
    const covers = (name) =>
      isFolder
        ? target === "" || name.startsWith(`${target}/`)
        : minimatch(name, target, { dot }) &&
          /node_modules/.test(name) === /node_modules/.test(target);
    if (isFolder && removed.some(covers) && isProtected(`${target}/`)) return true;
    const covered = Object.keys(files).filter(
      (name) => files[name] !== null && !removed.includes(name) && covers(name),
    );
    return (
      covered.some(isProtected) && covered.every((name) => isProtected(name) || isIgnoreFile(name))
    );
  }

  function expectProtectedUntouched() {
    expect(Object.fromEntries(snapshot(tree.top))).toMatchObject(Object.fromEntries(subtracted));
  }

  return {
    tree,
    twin,
    /** Takes a path from the top; a final `/` says folder. */
    isProtected,
    /** The protected files, from the top. */
    protectedFiles: Object.keys(files).filter((name) => files[name] !== null && isProtected(name)),

    isIgnoredAsWhole,
    expectProtectedUntouched,

    /** Holds our result on the tree against the plain one on the twin. `tidy` evens out messages. */
    expectSame(ours, plain, tidy = (text) => text) {
      expectProtectedUntouched();
      // A check of an ignored working directory fails, although the twin has nothing to object to.
      if (ours.stderr.startsWith("monoignore: nothing can be checked"))
        return expect([ours.status, isProtected(`${cwd}/any-name`)]).toEqual([2, true]);
      expect(outcome(tree, ours, tidy)).toEqual(outcome(twin, plain, tidy));
    },
  };
}

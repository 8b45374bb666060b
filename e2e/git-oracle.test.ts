import fs from "node:fs";
import fc from "fast-check";
import { createResolver } from "@monoignore/cli";
import { createPathMatcher } from "@monoignore/core";
import { check, relativePath, tree, trickedOldGit } from "./support/random";
import { sandbox } from "./support/sandbox";

const split = (output) => output.split("\0").slice(0, -1);

const PIECES = [
  ..."aabAB1 .-]!^#:é日",
  "/",
  "/",
  "*",
  "*",
  "**",
  "?",
  "[",
  "\\",
  "\\ ",
  "\\/",
  "\t",
  "[a-b]",
  "[!a]",
  "[^A]",
  "[A-Z]",
  "[]a]",
  "[a-]",
  "[b-a]",
  "[\\]]",
  "[é]",
  "[a/]",
];
const CLASSES = "alnum alpha blank cntrl digit graph lower print punct space upper xdigit nope"
  .split(" ")
  .map((name) => `[[:${name}:]]`);
const wildPattern = fc
  .array(
    fc.oneof(
      { arbitrary: fc.constantFrom(...PIECES), weight: 8 },
      fc.constantFrom(...CLASSES, "[[:", ":]]", "[![:upper:]a]"),
    ),
    { minLength: 1, maxLength: 5 },
  )
  .map((pieces) => pieces.join(""))
  .filter((line) => !trickedOldGit(line));
const LETTERS = [..."abAB1 -]![\\*:^é日\t\v"];
const PROBES = [
  ...LETTERS,
  ...LETTERS.flatMap((first) =>
    [..."aB é"].flatMap((second) => [first + second, `${first}/${second}`]),
  ),
  "a/a/a",
  "a/b/a/b",
  "a.a",
  "aab",
];

test.each([false, true])(
  "the matcher agrees with git on random patterns (core.ignoreCase=%s)",
  (ignoreCase) => {
    const box = sandbox();
    box.git(["config", "core.ignoreCase", String(ignoreCase)]);
    let matches = 0;

    check(10, fc.array(wildPattern, { minLength: 200, maxLength: 200 }), (patterns) => {
      box.write(
        Object.fromEntries(patterns.map((line, index) => [`${index}/.gitignore`, `${line}\n`])),
      );
      const input = patterns
        .flatMap((_, index) => PROBES.map((probe) => `${index}/${probe}\0`))
        .join("");
      const fields = split(
        box.exec("git", ["check-ignore", "--no-index", "--stdin", "-z", "-v", "-n"], { input })
          .stdout,
      );

      patterns.forEach((line, index) => {
        const match = createPathMatcher(`${line}\n`, ignoreCase ? "git" : "exact");
        const byGit = PROBES.filter(
          (_, probe) => fields[(index * PROBES.length + probe) * 4] !== "",
        );
        expect({ line, matched: PROBES.filter((probe) => match(probe, false)) }).toEqual({
          line,
          matched: byGit,
        });
        matches += byGit.length;
      });
    });
    expect(matches).toBeGreaterThan(5000);
  },
);

test("a walk lists what git ls-files lists", () => {
  check(150, fc.tuple(tree([".gitignore"]), fc.boolean()), ([{ files }, ignoreCase]) => {
    const box = sandbox(files).isolate();
    fs.appendFileSync(`${box.top}/.git/config`, `[core]\nignoreCase = ${ignoreCase}\n`);
    const byGit = split(box.git(["ls-files", "-oz", "--exclude-standard"]));
    expect([...createResolver({ cwd: box.top }).files()].sort()).toEqual(byGit.sort());
  });
});

test("check-ignore prints what git prints, in every mode", () => {
  const typed = fc
    .tuple(
      fc.constantFrom("", "", "", "./", "../", ":/", "x/../"),
      relativePath,
      fc.constantFrom("", "", "", "/", "/.", "//a"),
    )
    .map((parts) => parts.join(""))
    // Git does not normalise what follows `:/`, and can crash on it.
    .filter((path) => !/^:.*(\/\/|\/\.$)|^:\/[!#]/.test(path));
  const MODES = [[], ["-v"], ["-v", "-n"], ["-q"]].flatMap((mode) => [
    mode,
    [...mode, "--stdin"],
    [...mode, "--stdin", "-z"],
  ]);

  check(
    12,
    fc.tuple(tree([".gitignore"]), fc.array(typed, { minLength: 20, maxLength: 20 }), fc.nat()),
    ([{ files, folders }, extra, pick]) => {
      const box = sandbox(files);
      const existing = Object.keys(files);
      box.git([
        "--literal-pathspecs",
        "add",
        "-f",
        "--",
        ...existing.filter((_, index) => index % 4 === 0),
      ]);
      const cwd = pick % 2 === 0 ? "" : (folders[0] ?? "");
      const inside = extra.filter((path) => cwd !== "" || !path.startsWith("../"));
      const paths = [
        ".",
        ...[...existing, ...folders, ...folders.map((folder) => folder.slice(0, -1))].map(
          (path) => (cwd ? "../" : "") + path,
        ),
        ...inside,
      ];

      for (const mode of MODES) {
        const given = mode.includes("--stdin")
          ? []
          : mode.includes("-q")
            ? [paths[pick % paths.length]]
            : paths;
        const args = [
          "check-ignore",
          ...mode,
          ...(pick % 3 === 0 ? ["--no-index"] : []),
          "--",
          ...given,
        ];
        const options = { cwd, input: paths.join(mode.includes("-z") ? "\0" : "\n") };
        expect({ args: mode, ...box.run(args, options) }).toEqual({
          args: mode,
          ...box.exec("git", args, options),
        });
      }
    },
  );
});

test("git, given only the exported file, keeps what ls keeps", () => {
  check(
    50,
    fc.tuple(tree([".gitignore", ".prettierignore", ".monoignore"]), fc.nat()),
    ([{ files, folders }, pick]) => {
      const box = sandbox(files).isolate();
      const cwd = `${box.top}/${pick % 2 === 0 ? "" : (folders[pick % 5] ?? "")}`;
      box.write({ "~/flat": box.run(["export", "--tool", "prettier"], { cwd }).stdout });
      const byGit = box.git(
        [`--git-dir=${box.top}/.git`, "--work-tree=.", "ls-files", "-oz", "-X", `${box.home}/flat`],
        { cwd },
      );
      expect(split(byGit).sort()).toEqual(
        [...createResolver({ tool: "prettier", cwd }).files()].sort(),
      );
    },
  );
});

test("the exported file keeps no file that is made later and ignored", () => {
  check(50, tree([".gitignore", ".prettierignore", ".monoignore"]), ({ files }) => {
    const ignoreFiles = Object.entries(files).filter(([path]) => path.endsWith("ignore"));
    const box = sandbox(Object.fromEntries(ignoreFiles)).isolate();
    box.write({ "~/flat": box.run(["export", "--tool", "prettier"]).stdout, ...files });
    const byGit = split(box.git(["ls-files", "-oz", "-X", `${box.home}/flat`]));
    expect(byGit.filter(createResolver({ tool: "prettier", cwd: box.top }).isIgnored)).toEqual([]);
  });
});

test("a walk, single queries and any order or split of the arguments agree, from any root", () => {
  const setup = fc.tuple(
    tree([".gitignore", ".prettierignore", ".monoignore"]),
    fc.nat(),
    fc.nat(),
  );
  check(150, setup, ([{ files, folders }, pick, order]) => {
    const box = sandbox(files).isolate();
    const folder = `${box.top}/${folders[pick % 6] ?? ""}`;
    const options = {
      tool: "prettier",
      ...(pick % 4 === 0 ? { cwd: box.top, root: folder } : { cwd: folder }),
    };
    const { relative } = require("node:path");
    const fromCwd = (path) => relative(options.cwd, `${box.top}/${path}`) || ".";
    const all = Object.keys(files).map(fromCwd);
    const walked = [...createResolver(options).files([box.top])].sort();

    const single = createResolver(options);
    expect(all.filter((path) => !single.isIgnored(path)).sort()).toEqual(walked);
    expect(all.filter((path) => !single.explain(path).ignored).sort()).toEqual(walked);

    const args = [...all, ...folders.map(fromCwd)];
    const rotated = [
      ...args.slice(order % args.length),
      ...args.slice(0, order % args.length),
    ].reverse();
    expect([...createResolver(options).files(rotated)].sort()).toEqual(walked);
    const oneByOne = new Set(rotated.flatMap((path) => [...single.files([path])]));
    expect([...oneByOne].sort()).toEqual(walked);
  });
});

import path from "node:path";
import { buildCase, CASES, rootFlag } from "./support/cases";
import {
  describeWith,
  each,
  ESLINT_HOOKED,
  ESLINT_PLAIN,
  PRETTY,
  prettierHooked,
  sandbox,
  UGLY,
} from "./support/sandbox";
import { toWindows, useWindows } from "./support/wine";

// One file, because setting Wine up takes longer than most of these tests.
describeWith("wine")("on Windows' Node under Wine", () => {
  const onWindows = useWindows();

  test("the system is Windows, and its disk is blind to case", () => {
    const code = 'process.platform + " " + require("fs").existsSync("A.JS")';
    expect(onWindows(sandbox({ "a.js": "" })).node(["-p", code]).stdout).toBe("win32 true\n");
  });

  // Wine shows a symbolic link as its target, and has no git to read an included config.
  const needsGit = (spec) => JSON.stringify(spec.files).includes("[include");
  test.each(CASES.filter((spec) => !spec.symlinks && !needsGit(spec)))("ls: $name", (spec) => {
    const box = onWindows(buildCase(spec));
    const listed = box.ls(["--tool", spec.tool, ...rootFlag(spec), ...(spec.args ?? [])], {
      cwd: spec.cwd,
    });
    const isListed = (name) => listed.includes(path.relative(spec.cwd ?? ".", name));
    expect([...spec.kept, ...spec.skipped].filter(isListed)).toEqual(spec.kept);
  });

  describe("a named path", () => {
    const CSHARPIER = ["--tool", "csharpier"];
    const FILES = {
      ".csharpierignore": "Gen/\nApi.cs\n",
      ...each(["Gen/A.cs", "Src/Api.cs", "Src/B.cs"], ""),
    };

    test("is judged and shown as the disk spells it", () => {
      const box = onWindows(sandbox(FILES));
      const absolute = toWindows(`${box.top}/gen/a.cs`);
      const ignored = [
        "gen\\A.cs",
        "GEN",
        "gen\\*.cs",
        "src\\API.CS",
        absolute,
        absolute.toLowerCase(),
        absolute.toUpperCase(),
      ];
      expect(box.ls([...CSHARPIER, ...ignored, "src\\b.cs"])).toEqual(["Src/B.cs"]);
      expect(box.ls(CSHARPIER, { cwd: "gen" })).toEqual([]);
      const asked = box.run(["check-ignore", ...CSHARPIER, "gen/A.cs", "gen/New.cs", "src/b.cs"]);
      expect(asked.stdout).toBe("gen/A.cs\ngen/New.cs\n");
    });

    test("meets the same ignore files as a walk, whatever their case", () => {
      const box = onWindows(sandbox({ "Src/.CSharpierIgnore": "*\n", "Src/B.cs": "" }));
      expect([box.ls(CSHARPIER), box.ls([...CSHARPIER, "Src/B.cs"])]).toEqual([[], []]);
    });
  });

  describe.each([
    ["prettier", "--write", { "prettier.config.mjs": prettierHooked() }, {}],
    [
      "eslint",
      "--fix",
      { "eslint.config.mjs": ESLINT_HOOKED },
      { "eslint.config.mjs": ESLINT_PLAIN },
    ],
  ])("%s", (tool, fix, hooked, unhooked) => {
    const KEPT = ["a.js", "web/b é & %PATH%.js", "web/dist/kept.js"];
    const SOURCES = [...KEPT, "Out/c.js", "web/dist/d.js", "web/gen/e.js", "old/f.js"];
    const setUp = (config) =>
      onWindows(
        sandbox({
          ...config,
          ...each(SOURCES, UGLY),
          ".gitignore": "Out/\r\n",
          ".monoignore": "old/\r\n",
          "web/.monoignore": "dist/*\r\n!dist/kept.js\r\n",
          [`web/.${tool}ignore`]: "/gen/\r\n",
          "old/.monoignore": "",
        }),
      );

    describe.each([
      ["runner", unhooked, (box, args, options) => box.run([tool, ...args], options)],
      ["hook", hooked, (box, args, options) => box.plain(tool, args, options)],
    ])("%s", (_, config, format) => {
      test.each([
        [".", ["."], KEPT],
        [
          ".",
          ["a.js", "out\\c.js", "web\\gen\\e.js", "web\\dist\\kept.js"],
          ["a.js", "web/dist/kept.js"],
        ],
        [".", ["web/**/*.js"], KEPT.slice(1)],
        ["old", ["."], ["old/f.js"]],
      ])("in %s, given %j, rewrites only the kept files", (cwd, args, changed) => {
        const box = setUp(config);
        const result = box.watch(SOURCES, () => format(box, [fix, ...args], { cwd }));
        expect(result).toMatchObject({ status: 0, changed });
      });
    });
  });

  test.each([
    ["prettier", "--experimental-cli", "--write"],
    ["eslint", "--concurrency=2", "--fix"],
  ])("the runner also steers %s %s", (...command) => {
    const sources = ["web/a.js", "web/b.js", "web/gen/c.js"];
    const box = onWindows(
      sandbox({
        ...each(sources, UGLY),
        "web/prettier.config.js": "module.exports  = {};\n",
        "eslint.config.mjs": ESLINT_PLAIN,
        "web/.monoignore": "/gen/\nprettier.config.js\n",
      }),
    );
    const watched = [...sources, "web/prettier.config.js"];
    const result = box.watch(watched, () => box.run([...command, ".\\web\\"]));
    expect(result).toMatchObject({ status: 0, changed: ["web/a.js", "web/b.js"] });
  });

  test("the Prettier runner judges standard input", () => {
    const box = onWindows(sandbox({ "web/.prettierignore": "gen.js\n" }));
    const format = (name) =>
      box.run(["prettier", "--stdin-filepath", name], { input: UGLY }).stdout;
    expect(["web\\a.js", "web\\gen.js"].map(format)).toEqual([PRETTY, UGLY]);
  });

  test("exec passes a list longer than a command line through an npm shim, with no shell", () => {
    const names = Array.from(
      { length: 500 },
      (_, index) => `src/${index} & %PATH% ^${"x".repeat(80)}.txt`,
    );
    const box = onWindows(
      sandbox({ ...each([...names, "gen/a.txt"], ""), ".git/info/exclude": "gen/\n" }),
    );
    box.addCommand("record", "console.log(JSON.stringify(process.argv.slice(2)));");

    const { status, stdout } = box.run(["exec", "--tool", "git", "--", "record"]);
    const batches = stdout.trim().split("\n").map(JSON.parse);
    expect([status, batches.length > 1]).toEqual([0, true]);
    expect(batches.flat()).toEqual(names.sort());
  });

  test("init wires both hooks, and doctor then finds nothing", () => {
    const sources = ["a.js", "web/gen.js"];
    const box = onWindows(
      sandbox({
        "package.json": JSON.stringify({
          devDependencies: { prettier: "*", eslint: "*", monoignore: "*" },
        }),
        ".prettierrc": '{ "semi": true }\r\n',
        "eslint.config.mjs": ESLINT_PLAIN.replaceAll("\n", "\r\n"),
        "web/.monoignore": "gen.js\r\n",
        ...each(sources, UGLY),
      }),
    );
    expect(box.run(["init"])).toMatchObject({ status: 0 });
    expect(box.run(["doctor"])).toMatchObject({ status: 0 });
    expect(box.watch(sources, () => box.plain("eslint", ["--fix", "."])).changed).toEqual(["a.js"]);
    box.write({ "a.js": UGLY });
    expect(box.watch(sources, () => box.plain("prettier", ["--write", "."])).changed).toEqual([
      "a.js",
    ]);
  });
});

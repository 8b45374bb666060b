import fs from "node:fs";
import { adapter } from "@monoignore/csharpier";
import { installCsharpier, VERSIONS, withCsharpier } from "./support/csharpier";
import { CLI, describeWith, each, sandbox, UGLY_CS } from "./support/sandbox";

const FORGIVE = ["--syntax-errors-as-warnings"];

const reference = (version) =>
  `<Project><ItemGroup><PackageReference Include="CSharpier.MsBuild" Version="${version}" /></ItemGroup></Project>`;

describeWith("dotnet").each(VERSIONS)("monoignore csharpier, on %s", (version) => {
  const setUp = (files) => withCsharpier(sandbox(files), version);
  const run = (box, sources, args, options) =>
    box.watch(sources, () => box.run(["csharpier", ...args], options));

  // Plain CSharpier reads only the inner file, and would rewrite a/P.cs.
  const NESTED = { ".csharpierignore": "P.cs\n", "a/.csharpierignore": "x\n", "a/P.cs": UGLY_CS };

  test.each([
    [["format", ".", "--version"], 1],
    [["format", "--no-cache=a"], 0],
    [["format", "--no-cache", "--", "a/"], 0],
    [["CSharpier", "format", "."], 2],
    [["[parse]", "format", "."], 0],
    [["format", "--config-path", "--", "@list"], 1],
    [["format", "@/dev/stdin"], 2],
  ])("%j writes to no protected file", (args, status) => {
    const box = setUp({ ...NESTED, list: "a\n", "K.cs": UGLY_CS });
    const result = run(box, ["a/P.cs"], args, { input: "a\n" });
    expect(result).toMatchObject({ status, changed: [] });
  });

  test.each(["./", "../Mobile/", ".//"])("check %s sees what check . sees", (path) => {
    const box = setUp({
      ".csharpierignore": "src/Mobile/**\n",
      "src/Mobile/.monoignore": "",
      "src/Mobile/A.cs": UGLY_CS,
    });
    expect(box.run(["csharpier", "check", path], { cwd: "src/Mobile" })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("A.cs - Was not formatted"),
    });
  });

  test("only a file that the user named earns the warning about its type", () => {
    const box = setUp({ ...NESTED, "a.vb": "x", "b.vb": "x" });
    expect(box.run(["csharpier", "check", ".", "a.vb"]).stdout).toMatch(
      /^Warning \.\/a\.vb - Is an unsupported file type\.\nChecked 0 files in \d+ms\.\n$/,
    );
  });

  test("a check follows links to what is kept, and a run that writes follows none", () => {
    const box = setUp({
      ...each(["lib/K.cs", "lib/P.cs"], UGLY_CS),
      ".monoignore": "lib/P.cs\n",
      "lib/loop": { link: "." },
      "app/Kept.cs": { link: "../lib/K.cs" },
      "app/Protected.cs": { link: "../lib/P.cs" },
      "app/lib": { link: "../lib" },
    });
    const { status, stderr } = box.run(["csharpier", "check", "app"]);
    expect([status, stderr.match(/(?<=^Error )\S+/gm).sort()]).toEqual([
      1,
      ["./app/Kept.cs", "./app/lib/K.cs"],
    ]);
    expect(run(box, ["lib/K.cs", "lib/P.cs"], ["format", "app"])).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^monoignore: warning: skipped app\/Kept.cs and 1 more.*\n$/),
      changed: [],
    });
  });

  test.each([
    ["a protected file beside it", "B.cs\n"],
    ["the project file protected", "*.csproj\n"],
    ["a protected project in the way", "B.cs\nold/\n"],
  ])("another CSharpier.MsBuild stops the run, with %s", (_, rules) => {
    const box = setUp({
      ...each(["a/A.cs", "a/B.cs", "p/A.cs", "p/B.cs"], UGLY_CS),
      "a/a.csproj": reference(version),
      ...(rules.includes("old") && { "a/old/old.csproj": reference("1.0.0") }),
      "p/p.csproj": reference("1.0.1"),
      ".monoignore": rules,
    });
    expect(run(box, ["a/A.cs", "p/A.cs"], ["format", "."])).toEqual({
      status: 1,
      stdout: "",
      stderr: expect.stringMatching(/^Error The csproj at .*p\.csproj uses version 1\.0\.1.*\n$/),
      changed: [],
    });
  });

  test("a project in a protected folder does not stop the run", () => {
    const box = setUp({
      "A.cs": UGLY_CS,
      "a.csproj": reference(version),
      "old/old.csproj": reference("1.0.1"),
      ".monoignore": "old/\n",
    });
    expect(run(box, ["A.cs"], ["format", "."])).toMatchObject({ status: 0, changed: ["A.cs"] });
  });

  test.each([
    ["a protected path", "gen/A.cs", UGLY_CS, [], 0],
    ["a generated name", "src/A.g.cs", UGLY_CS, [], 0],
    ["another type", "src/A.vb", "caf\xe9\r\n", [], 0],
    ["a syntax error", "src/A.cs", "class {", [], 1],
    ["a forgiven syntax error", "src/A.cs", "class {", FORGIVE, 0],
    [
      "broken XML",
      "src/a.xml",
      "<a></b>",
      [...FORGIVE, "--log-level=Debug", "--log-format=MsBuild"],
      0,
    ],
  ])("standard input with %s comes back unchanged", (_, path, input, flags, status) => {
    const box = setUp({ ".monoignore": "gen/\n", src: null });
    const args = ["csharpier", "format", "--stdin-path", path, ...flags];
    expect(box.run(args, { input, encoding: "latin1" })).toEqual({
      status,
      stdout: input,
      stderr: expect.stringMatching(/^monoignore: .*\n$/m),
    });
  });

  test.each([[[]], [["--stdin-path", "<top>/back/A.cs"]], [["--stdin-path", "<top>/bin/A.cs"]]])(
    "kept standard input is formatted, with %j",
    (flags) => {
      const box = setUp({ ".gitignore": "back/\n", ".monoignore": "!back/\n!bin/\n", back: null });
      const args = ["csharpier", "format", ...flags.map((flag) => flag.replace("<top>", box.top))];
      expect(box.run(args, { input: UGLY_CS })).toEqual({
        status: 0,
        stdout: "class A { }\n",
        stderr: "",
      });
    },
  );
});

describeWith("dotnet")("below a folder that cannot be listed", () => {
  test("the kept files of several folders are formatted", () => {
    const sources = ["K.cs", "a/K.cs", "a/P.cs", "b/K.cs"];
    const box = withCsharpier(sandbox({ ...each(sources, UGLY_CS), ".csharpierignore": "P.cs\n" }));
    // Root may list any folder, unless it gives up that right.
    const asUser = process.getuid() === 0 ? ["setpriv", "--bounding-set=-all"] : ["env"];
    const [program, ...args] = [...asUser, process.execPath, CLI, "csharpier", "format", "."];
    fs.chmodSync(box.scratch, 0o311);
    const result = box.watch(sources, () => box.exec(program, args));
    fs.chmodSync(box.scratch, 0o700);
    expect(result).toMatchObject({ status: 0, changed: ["K.cs", "a/K.cs", "b/K.cs"] });
    expect(result.stdout.match(/Formatted/g)).toHaveLength(3);
  });
});

describeWith("dotnet")("a CSharpier newer than the known ones", () => {
  /** The real one, behind a script that claims another version and notes its arguments. */
  function setUp() {
    const box = withCsharpier(
      sandbox({ ...each(["a/K.cs", "a/obj/P.cs"], UGLY_CS), "a/notes.txt": "" }),
    );
    const real = `${installCsharpier(VERSIONS[0])}/csharpier`;
    const script = `#!/bin/sh\n[ "$1" = --version ] && echo 2.0.0 && exit\necho "$@" > ~/args\nexec "${real}" "$@"\n`;
    fs.writeFileSync(`${box.temp}/csharpier`, script, { mode: 0o755 });
    box.env.PATH = `${box.temp}:${box.env.PATH}`;
    return box;
  }

  test("is given the kept files by name, and no folder", () => {
    const box = setUp();
    expect(
      box.watch(["a/K.cs", "a/obj/P.cs"], () => box.run(["csharpier", "format", "a"])),
    ).toEqual({
      status: 0,
      stdout: expect.stringMatching(/^Formatted 1 files in \d+ms\.\n$/),
      stderr: "",
      changed: ["a/K.cs"],
    });
    expect(box.read("~/args")).toMatch(/^format --ignore-path \S+ a\/K.cs a\/notes.txt\n$/);
  });

  test.each([[["fix", "."]], [["format"]]])("is not started for %j", (args) => {
    const box = setUp();
    expect(box.run(["csharpier", ...args])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("csharpier 2.0.0 is newer than monoignore knows"),
    });
    expect(fs.existsSync(`${box.home}/args`)).toBe(false);
  });
});

describeWith("dotnet")("generated names", () => {
  test("the adapter reports exactly the names that CSharpier skips", () => {
    const names = ["A.cs", "A.g.cs", "A.G.I.cs", "A.i.cs", "A.g.x.cs", "Ag.cs", ".g.cs"].concat([
      "A.Designer.cs",
      "A.generated.xml",
      "temporaryGeneratedFile_1.cs",
      "MyTemporaryGeneratedFile_.cs",
    ]);
    const box = withCsharpier(
      sandbox({ ...each(names, UGLY_CS), "A.generated.xml": "<a><b/></a>" }),
    );
    const { changed } = box.watch(names, () => box.run(["csharpier", "format", "."]));
    expect(names.filter((name) => adapter.skipsByItself(name) === undefined)).toEqual(changed);
  });
});

import fs from "node:fs";
import { buildCase, casesFor, expectRewritesKept } from "./support/cases";
import { restoreCsharpier, withCsharpier, withDotnet } from "./support/csharpier";
import { ODD_NAMES } from "./support/odd-names";
import { CLI, describeWith, each, exitOf, sandbox, UGLY_CS } from "./support/sandbox";

test("a missing or old CSharpier gets advice", () => {
  const box = sandbox();
  const format = () => box.run(["csharpier", "format", "."], { env: { PATH: box.temp } });
  expect(format()).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("dotnet tool install csharpier"),
  });
  box.write({
    "dotnet-tools.json": '{ "tools": { "csharpier": { "version": "0.30.3" } } }',
    "../temp/dotnet": "",
  });
  expect(format()).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/0\.30\.3 is too old.*dotnet tool update/),
  });
});

describeWith("dotnet")("monoignore csharpier", () => {
  beforeAll(restoreCsharpier);
  const setUp = (files) => withDotnet(sandbox(files));
  const format = (box, sources, args, options) =>
    box.watch(sources, () => box.run(["csharpier", "format", ...args], options));
  const leftovers = (box) =>
    fs.readdirSync(box.temp).filter((name) => name.startsWith("monoignore"));

  test.each(casesFor("csharpier", [".cs"]))("rewrites the kept files: $name", (spec) => {
    const box = withCsharpier(buildCase(spec));
    expectRewritesKept(spec, box, (args, options) =>
      box.run(["csharpier", "format", ...args], options),
    );
  });

  test.each([
    [".", ["src/Main/A.cs"], ["src/Main/A.cs", "src/Mobile/App.cs", "src/Mobile/Api.g.cs"]],
    ["src/Mobile", ["src/Mobile/App.cs"], ["src/Mobile/App.cs", "src/Mobile/Api.g.cs"]],
  ])(
    "the src/Mobile example from %s: monoignore rewrites %j, plain CSharpier %j",
    (cwd, ours, plain) => {
      const sources = [
        "src/Main/A.cs",
        "src/Mobile/App.cs",
        "src/Mobile/Main.Designer.cs",
        "src/Mobile/Api.g.cs",
      ];
      const files = {
        ...each(sources, UGLY_CS),
        ".csharpierignore": "src/Mobile/**\n*.g.cs\n",
        "src/Mobile/.csharpierignore": "**/*.Designer.cs\n",
      };
      // Without this flag CSharpier skips both generated names by itself.
      const args = ["--include-generated", "."];
      expect(format(setUp(files), sources, args, { cwd }).changed).toEqual(ours);
      const box = setUp(files);
      expect(
        box.watch(sources, () => box.exec("dotnet", ["csharpier", "format", ...args], { cwd }))
          .changed,
      ).toEqual(plain);
    },
  );

  test("other types cause no noise, links are skipped, and types that a config adds are formatted", () => {
    const sources = ["A.cs", "B.cst", "p/C.csr", "gen/D.cs", "bin/E.cs", "p/q/F.csq"];
    const box = setUp({
      ...each([...sources, "notes.txt"], UGLY_CS),
      ".csharpierignore": "gen/\n!bin/\n",
      ".editorconfig": "[*.{cst}]\ncsharpier_formatter = csharp\n",
      "p/.csharpierrc":
        "overrides:\n  - files: '*.{csr}'\n    formatter: csharp\n  - files: '/**.csq'\n    formatter: csharp\n",
      "p/mirror": { link: "../gen" },
      "Link.cs": { link: "gen/D.cs" },
    });
    const stdout = expect.stringMatching(/^Formatted 5 files in \d+ms\.\n$/);
    expect(format(box, sources, [".", "Link.cs"])).toEqual({
      status: 0,
      stdout,
      stderr: "monoignore: warning: skipped Link.cs: it is a symbolic link\n",
      changed: ["A.cs", "B.cst", "p/C.csr", "bin/E.cs", "p/q/F.csq"],
    });
    expect(leftovers(box)).toEqual([]);
  });

  test("flags, their values, response files and --ignore-path keep their sense", () => {
    const sources = ["A.cs", "p/B.cs", "p/C.cs", "D.cs"];
    const box = setUp({
      ...each(sources, UGLY_CS),
      "p/.csharpierignore": "C.cs\n",
      mine: " B.cs\t\n",
      "c.json": "{}",
      args: "p/C.cs\nA.cs p\n",
    });
    const args = ["--config-path", "c.json", "--log-level=Error", "--ignore-path", "mine", "@args"];
    expect(format(box, sources, args)).toEqual({
      status: 0,
      stdout: "",
      stderr: "",
      changed: ["A.cs"],
    });
  });

  test.each([
    [["check", "A.cs", "p"]],
    [["check", "nope"]],
    [["--version"]],
    [["format", "--help"]],
  ])("%j gives plain CSharpier's output", (args) => {
    const box = setUp({ "A.cs": UGLY_CS, "p/B.cs": "class B { }\n" });
    const timeless = (result) => ({ ...result, stdout: result.stdout.replace(/\d+ms/, "") });
    expect(timeless(box.run(["csharpier", ...args]))).toEqual(
      timeless(box.exec("dotnet", ["csharpier", ...args])),
    );
  });

  test("with everything ignored, one line says why", () => {
    const box = setUp({ "p/A.cs": UGLY_CS, ".monoignore": "*.cs\n" });
    expect(box.run(["csharpier", "format", "p"])).toEqual({
      status: 0,
      stdout: "",
      stderr:
        "monoignore: nothing to do: no file of p is kept; p/A.cs is ignored by .monoignore:1 (*.cs). To format it anyway, run: monoignore --no-ignore csharpier format p\n",
    });
  });

  test("odd names stay names, also in a list too long for a command line", () => {
    const odd = ODD_NAMES.map((name) => `${name}.cs`);
    const many = Array.from(
      { length: 3000 },
      (_, index) => `a-rather-long-name-for-file-number-${index}.cs`,
    );
    for (const [sources, args] of [
      [odd, odd.map((name) => (name.startsWith("-") ? `./${name}` : name))],
      [[...odd, ...many], ["."]],
    ]) {
      const box = setUp({ ...each([...sources, "Skip.cs"], UGLY_CS), ".monoignore": "Skip.cs\n" });
      const stdout = expect.stringMatching(
        new RegExp(`^Formatted ${sources.length} files in \\d+ms\\.\n$`),
      );
      expect(format(box, [...sources, "Skip.cs"], args)).toEqual({
        status: 0,
        stdout,
        stderr: "",
        changed: sources,
      });
    }
  });

  test("Ctrl-C reaches CSharpier and leaves no temporary file", async () => {
    const box = setUp({});
    // It waits for its input, and holds the output open for as long as it lives.
    const child = box.start([CLI, "csharpier", "format", "--stdin-path", "A.cs"], {
      stdio: [fs.openSync(makePipe(box), "r+"), "pipe", "pipe"],
    });
    while (leftovers(box).length === 0) await new Promise((resolve) => setTimeout(resolve, 50));
    child.kill("SIGINT");
    expect(await exitOf(child)).toEqual({ code: 130, signal: null });
    expect(leftovers(box)).toEqual([]);
  });
});

function makePipe(box) {
  box.exec("mkfifo", [`${box.home}/pipe`]);
  return `${box.home}/pipe`;
}

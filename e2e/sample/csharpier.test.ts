// Each promise of `monoignore csharpier` whose breach would lose work, or pass a check falsely.
import { withCsharpier } from "../support/csharpier";
import { startPipe, startServer } from "../support/csharpier-clients";
import { describeWith, each, sandbox, UGLY_CS } from "../support/sandbox";

const PRETTY_CS = "class A { }\n";
const SOURCES = ["src/A.cs", "src/Gen.cs", "other/B.cs"];

const setUp = (more = {}) =>
  withCsharpier(sandbox({ ...each(SOURCES, UGLY_CS), ".monoignore": "Gen.cs\n", ...more }));

describeWith("dotnet")("csharpier", () => {
  test("fails a check, and rewrites no ignored or linked file", () => {
    const box = setUp({ "src/Link.cs": { link: "../other/B.cs" } });
    const run = (...args) => box.watch(SOURCES, () => box.run(["csharpier", ...args]));
    expect(run("check", "src")).toMatchObject({ status: 1, changed: [] });
    expect(run("format", "src")).toMatchObject({ status: 0, changed: ["src/A.cs"] });
  });

  test("fails a check of a project that needs another version, beside an ignored file", () => {
    const reference = '<PackageReference Include="CSharpier.MsBuild" Version="1.0.0" />';
    const box = setUp({
      "src/A.cs": PRETTY_CS,
      "src/A.csproj": `<Project>\n  <ItemGroup>\n    ${reference}\n  </ItemGroup>\n</Project>\n`,
    });
    expect(box.run(["csharpier", "check", "src"]).status).toBe(1);
  });

  test.each([
    ["src/Gen.cs", UGLY_CS],
    ["src/A.g.cs", UGLY_CS],
    ["src/A.cs", "class {"],
  ])("prints the input that it does not format as %s", (path, input) => {
    expect(setUp().run(["csharpier", "format", "--stdin-path", path], { input }).stdout).toBe(
      input,
    );
  });

  test("fails the check of a build", () => {
    const box = setUp();
    const env = { MONOIGNORE_PROJECT: `${box.top}/src` };
    expect(box.run(["csharpier-msbuild", "check"], { env }).status).toBe(3);
  });

  test("does not start a newer version on a command that it does not know", () => {
    const manifest = { isRoot: true, tools: { csharpier: { version: "9.0.0" } } };
    const box = setUp({ "dotnet-tools.json": JSON.stringify(manifest) });
    expect(box.run(["csharpier", "fix", "."]).stderr).toContain("might write to ignored files");
  });

  test("the launcher does not replace a program of the user's", () => {
    const box = setUp({ "bin/csharpier": "mine" });
    const install = () => box.run(["csharpier-launcher", "bin"]);
    expect(box.watch(["bin/csharpier"], install)).toMatchObject({ status: 2, changed: [] });
  });

  test("formats no ignored file for an editor", async () => {
    const box = setUp();
    const [kept, ignored] = SOURCES.map((name) => `${box.top}/${name}`);
    const [server, pipe] = [await startServer(box), startPipe(box)];
    expect(await server.format(ignored, UGLY_CS)).toMatchObject({ status: "Ignored" });
    expect(await server.format(kept, UGLY_CS)).toMatchObject({ formattedFile: PRETTY_CS });
    expect(await pipe.format(ignored, UGLY_CS)).toBe("");
    expect(await pipe.format(kept, UGLY_CS)).toBe(PRETTY_CS);
  });
});

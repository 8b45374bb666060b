import fs from "node:fs";
import { download, projectWith, reference, withNuget } from "./support/dotnet";
import { describeWith, REPO, sandbox } from "./support/sandbox";

const USER = projectWith(reference());
const importOf = (up = "") =>
  `<Import Project="${up}monoignore.targets" Condition="'$(MonoignoreFolder)' == ''" />`;

const findings = (box) =>
  JSON.parse(box.run(["doctor", "--json"]).stdout).map(({ source, code }) => `${source} ${code}`);

function repository(files) {
  const box = sandbox({ ".csharpierignore": "P.cs\n", ".gitignore": "obj/\n", ...files });
  box.write({ "node_modules/monoignore": { link: REPO } });
  return box;
}

describe("with no dotnet to ask", () => {
  const init = (box, ...args) => box.run(["init", ...args], { env: { PATH: box.temp } });

  test.each([
    [
      "a byte-order mark, CRLF and tabs",
      "\ufeff<Project>\r\n\t<A />\r\n</Project>\r\n",
      `\ufeff<Project>\r\n\t<A />\r\n\t${importOf()}\r\n</Project>\r\n`,
    ],
    [
      "comments that look like code",
      `<Project>\n    <!-- ${importOf()} -->\n    <A />\n</Project>\n<!-- </Project> -->`,
      `<Project>\n    <!-- ${importOf()} -->\n    <A />\n    ${importOf()}\n</Project>\n<!-- </Project> -->`,
    ],
    ["one line", "<Project><A /></Project>", `<Project><A />\n  ${importOf()}\n</Project>`],
    ["no children", '<Project a="b" />\n', `<Project a="b">\n  ${importOf()}\n</Project>\n`],
  ])("a Directory.Build.targets with %s is kept whole", (_name, before, after) => {
    const box = repository({ "A.csproj": USER, "Directory.Build.targets": before });
    expect(init(box).stdout).toContain("MSBuild could not say");
    expect(box.read("Directory.Build.targets")).toBe(after);
    expect(init(box).stdout).not.toMatch(/created|updated/);
  });

  test.each([
    ["UTF-16", Buffer.from("\ufeff<Project></Project>", "utf16le")],
    ["broken", Buffer.from("<Project>")],
  ])("one that is %s is left, and the line to add is named", (_name, bytes) => {
    const box = repository({ "A.csproj": USER, "Directory.Build.targets": bytes });
    expect(init(box).stdout).toContain(importOf());
    expect(fs.readFileSync(`${box.top}/Directory.Build.targets`)).toEqual(bytes);
  });

  test("a dry run, and a repository without the package, get no file", () => {
    const box = repository({ "A.csproj": projectWith("") });
    expect(init(box).stdout).toContain("monoignore csharpier format .");
    box.write({ "A.csproj": USER });
    expect(init(box, "--dry-run").stdout).toContain("would create Directory.Build.targets");
    expect(fs.readdirSync(box.top).filter((name) => name.endsWith(".targets"))).toEqual([]);
  });

  test("someone else's monoignore.targets is not replaced", () => {
    const box = repository({ "A.csproj": USER, "monoignore.targets": "<Project />" });
    expect(init(box)).toMatchObject({ status: 2, stderr: expect.stringContaining("Rename it") });
    expect(box.read("monoignore.targets")).toBe("<Project />");
  });

  test("the package alone shows that CSharpier is in use, and a missing install is named", () => {
    const box = sandbox({ "A.csproj": USER, ".monoignore": "", ".eslintignore": "" });
    fs.rmSync(`${box.scratch}/node_modules`, { recursive: true });
    expect(init(box).stdout).toContain("Run: dotnet tool install monoignore");
    const doctor = box.run(["doctor"], { env: { PATH: box.temp } });
    expect(doctor.stdout).toMatch(/^A.csproj:1: build-unchecked: .*dotnet is not on PATH/m);
  });
});

describeWith("dotnet")("asking MSBuild", () => {
  let packages;
  beforeAll(() => {
    packages = download(["csharpier.msbuild", "1.4.0"]).folder;
  });

  test("init edits only the files that projects with the package import", () => {
    const chained = '<Project>\n  <Import Project="../Directory.Build.targets" />\n</Project>\n';
    const box = repository({
      "Directory.Build.props": `<Project><ItemGroup>${reference()}</ItemGroup></Project>`,
      "Directory.Build.targets": "<Project />",
      "a--chained/Directory.Build.targets": chained,
      "a--chained/A.csproj": projectWith(""),
      "hiding/Directory.Build.targets": "<Project />",
      "hiding/B.csproj": projectWith("", "<TargetFrameworks>net8.0;net9.0</TargetFrameworks>"),
      "vendor/Directory.Build.props": "<Project />",
      "vendor/Directory.Build.targets": "<Project />",
      "vendor/C.csproj": projectWith(`<!-- ${reference()} -->`),
    });
    withNuget(box, { packages });
    expect(findings(box)).toEqual([
      "a--chained/A.csproj build-unrouted",
      "hiding/B.csproj build-unrouted",
    ]);

    const shared = ["", "a--chained/", "hiding/", "vendor/"].map(
      (folder) => `${folder}Directory.Build.targets`,
    );
    const { changed, stdout } = box.watch(shared, () => box.run(["init"]));
    expect(changed).toEqual([shared[0], shared[2]]);
    expect(stdout).toContain("in 2 of 2 projects");
    expect(box.read(shared[2])).toContain(importOf("../"));
  });

  test("a new Directory.Build.targets does not hide one above the top", () => {
    const box = repository({
      "A.csproj": USER,
      "../Directory.Build.targets": "<Project><PropertyGroup><A>b</A></PropertyGroup></Project>",
    });
    withNuget(box, { packages }).run(["init"]);
    const ask = () => box.exec("dotnet", ["msbuild", "-getProperty:A"]);
    expect(ask()).toMatchObject({ status: 0, stdout: "b\n" });
    fs.rmSync(`${box.scratch}/Directory.Build.targets`);
    expect(ask()).toMatchObject({ status: 0, stdout: "\n" });
  });

  test("doctor finds a route that is there but does not prevail", () => {
    const box = withNuget(repository({ "a/A.csproj": USER }), { packages });
    box.run(["init"]);
    expect(box.exec("dotnet", ["restore", "a"]).status).toBe(0);
    expect(findings(box)).toEqual([]);

    // As in a project with packages.config, which imports the package last.
    const stock = `${packages}/csharpier.msbuild/1.4.0/build/CSharpier.MsBuild.targets`;
    box.write({
      "b/B.csproj": `<Project>
        <PropertyGroup><NETCoreSdkVersion>10.0</NETCoreSdkVersion></PropertyGroup>
        <Import Project="../Directory.Build.targets" />
        <Import Project="${stock}" />
      </Project>`,
      "a/Directory.Build.props":
        "<Project><PropertyGroup><ImportDirectoryBuildTargets>false</ImportDirectoryBuildTargets></PropertyGroup></Project>",
      "c/C.csproj": USER.replace("</Project>", ""),
    });
    expect(findings(box)).toEqual([
      "a/A.csproj build-unrouted",
      "b/B.csproj build-unrouted",
      "c/C.csproj build-unchecked",
    ]);
  });
});

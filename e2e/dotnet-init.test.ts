import fs from "node:fs";
import { download, pathWith, projectWith, reference, withNuget } from "./support/dotnet";
import { describeWith, REPO, sandbox } from "./support/sandbox";

const USER = projectWith(reference());
const importOf = (up = "") =>
  `<Import Project="${up}monoignore.targets" Condition="'$(MonoignoreFolder)' == ''" />`;

const findings = (box) =>
  JSON.parse(box.run(["doctor", "--json"]).stdout).map(({ source, code }) => `${source} ${code}`);

const targetsIn = (box) => fs.readdirSync(box.top).filter((name) => name.endsWith(".targets"));

const manifestWith = (version) => JSON.stringify({ tools: { csharpier: { version } } });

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
    expect(init(box).stdout).toContain("init has no file to edit");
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
    expect(init(box).stdout).toContain("init has no file to edit");
    box.write({ "A.csproj": USER });
    expect(init(box, "--dry-run").stdout).toContain("Would create: Directory.Build.targets");
    expect(targetsIn(box)).toEqual([]);
  });

  test("someone else's monoignore.targets is not replaced", () => {
    const box = repository({ "A.csproj": USER, "monoignore.targets": "<Project />" });
    expect(init(box)).toMatchObject({ status: 2, stderr: expect.stringContaining("Rename it") });
    expect(box.read("monoignore.targets")).toBe("<Project />");
  });

  test("no import is added for a monoignore.targets that git would not track", () => {
    const box = repository({ "A.csproj": USER, ".gitignore": "monoignore.*\n" });
    expect(init(box)).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("git would not track monoignore.targets"),
    });
    expect(targetsIn(box)).toEqual([]);
  });

  test.each([
    ["vendor", "its folder is ignored"],
    ["fixtures", "it is a fixture"],
  ])("a Directory.Build.targets in %s is left, and the line to add is named", (folder, reason) => {
    const shared = `${folder}/Directory.Build.targets`;
    const box = repository({
      ".monoignore": "vendor/\n",
      [`${folder}/A.csproj`]: USER,
      [shared]: "<Project />",
    });
    const { status, stdout, changed } = box.watch([shared], () => init(box));
    expect({ status, changed }).toEqual({ status: 1, changed: [] });
    expect(stdout).toContain(reason);
    expect(stdout).toContain(`Add: ${importOf("../")}`);
  });

  test("a stored monoignore.targets is brought up to date, with its line ends", () => {
    const stored = fs.readFileSync(
      `${REPO}/tooling/fixtures/released/84a44eb/monoignore.targets`,
      "utf8",
    );
    const box = repository({
      "A.csproj": USER,
      "monoignore.targets": stored.replaceAll("\n", "\r\n"),
    });
    expect(init(box).stdout).toContain("Edited: monoignore.targets");
    expect(box.read("monoignore.targets")).toContain("::Escape(");
    expect(box.read("monoignore.targets")).not.toMatch(/[^\r]\n/);
  });

  test("the report lists the verdicts that change, and has one line for one cause", () => {
    const projects = ["a", "b", "c", "d"].map((name) => [`${name}/P.csproj`, USER]);
    const { stdout } = init(
      repository({
        ...Object.fromEntries(projects),
        ".monoignore": "Hand.cs\n",
        "a/Hand.cs": "",
        "a/P.cs": "",
      }),
    );
    expect(stdout).toContain("1 file wrong today:\n  a/Hand.cs is ignored by .monoignore:1");
    expect(stdout).toContain("a build then needs Node.js and the npm packages");
    expect(stdout.match(/.*MSBuild could not say/g)).toEqual([
      expect.stringContaining("a/P.csproj, b/P.csproj and 2 more"),
    ]);
    expect(stdout).not.toContain("csharpier format");
  });

  test("the package alone shows that CSharpier is in use, and a missing install is named", () => {
    const box = sandbox({ "A.csproj": USER, ".monoignore": "", ".eslintignore": "" });
    fs.rmSync(`${box.scratch}/node_modules`, { recursive: true });
    expect(init(box).stdout).toMatch(/A build could not start monoignore/);
    expect(init(box, "--dry-run").stdout).toMatch(/a build then needs[^]*Would create: Directory/);
    expect(targetsIn(box)).toEqual([]);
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

  test("versions are found in properties and in central management, and held against the tool's", () => {
    const properties = (text) =>
      USER.replace("1.4.0", "$(V)").replace("<PropertyGroup>", `<PropertyGroup>${text}`);
    const central = (item) =>
      `<Project><PropertyGroup><ManagePackageVersionsCentrally>true</ManagePackageVersionsCentrally></PropertyGroup>
       <ItemGroup><${item} Include="CSharpier.MsBuild" Version="1.2.0" /></ItemGroup></Project>`;
    const box = repository({
      "dotnet-tools.json": manifestWith("1.4.0"),
      "a/A.csproj": properties("<V>1.4.0</V>"),
      "b/B.csproj": properties(`<V>0.30.6</V><V Condition="'a' == 'b'">1.4.0</V>`),
      "c/Directory.Packages.props": central("GlobalPackageReference"),
      "c/C.csproj": projectWith(""),
      "d/Directory.Packages.props": central("PackageVersion"),
      "d/D.csproj": USER.replace('Version="1.4.0"', 'VersionOverride="1.3.0"'),
      "e/E.csproj": USER.replace("Microsoft.NET.Sdk", "No.Such.Sdk"),
    });
    const { stdout } = withNuget(box, { packages }).run(["doctor"]);
    expect(stdout.match(/^.* build-(version: \S+ \S+ \S+ \S+|unchecked.*)/gm)).toEqual([
      "b/B.csproj:1: build-version: CSharpier.MsBuild 0.30.6 is too",
      "c/C.csproj:1: build-version: CSharpier.MsBuild 1.2.0 differs from",
      "d/D.csproj:1: build-version: CSharpier.MsBuild 1.3.0 differs from",
      expect.stringMatching(/^e.*MSB4236: The SDK 'No.Such.Sdk' specified could not be found/),
    ]);
  });

  test("a command is offered only if CSharpier would agree to run", () => {
    const box = withNuget(repository({ "dotnet-tools.json": manifestWith("1.4.0") }), { packages });
    const offerFor = (project) => {
      box.write({ "A.csproj": project });
      return /command line, run: (.*)/.exec(box.run(["init", "--dry-run"]).stdout)?.[1];
    };
    expect(offerFor(USER)).toBe("npx monoignore csharpier format .");
    expect(offerFor(projectWith(reference("1.3.0")))).toBeUndefined();
  });

  test.each([
    [{ csharpier: { version: "1.4.0" } }, "monoignore csharpier"],
    [{ csharpier: { version: "1.4.0" }, monoignore: {} }, "dotnet monoignore csharpier"],
  ])("a tool manifest in a subfolder serves the script that runs there (%#)", (tools, wrapper) => {
    const scripts = (tool) => JSON.stringify({ scripts: { cs: `cd server && ${tool} check .` } });
    const box = repository({
      "package.json": scripts("dotnet csharpier"),
      "server/.config/dotnet-tools.json": JSON.stringify({ tools }),
    });
    const env = { PATH: pathWith(box, "dotnet", "git") };
    const { status, stdout } = box.run(["init"], { env });
    expect([status, stdout]).toEqual([0, expect.stringContaining("command line in server, run")]);
    expect(box.read("package.json")).toBe(scripts(wrapper));
    expect(box.run(["csharpier", "check", "."], { env }).stderr).toContain("manifest of server");
  });

  test("an old package keeps its own target beside a new one", () => {
    const box = repository({
      "new/New.csproj": USER,
      // The parts of 0.30.6 that matter, imported where NuGet would import them.
      "old/Old.csproj": projectWith(reference("0.30.6")),
      "old/obj/Old.csproj.nuget.g.targets": `<Project>
        <PropertyGroup><CSharpierDllPath>tools/dotnet-csharpier.dll</CSharpierDllPath></PropertyGroup>
        <Target Name="CSharpierFormatInner"><Message Importance="high" Text="the old one" /></Target>
      </Project>`,
    });
    withNuget(box, { packages });
    expect(box.run(["init"]).stdout).toMatch(
      /in 1 of 2 projects[^]*Old.csproj: .*0.30.6 is too old/,
    );
    expect(box.exec("dotnet", ["msbuild", "old", "-t:CSharpierFormatInner"])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("the old one"),
    });
  });

  test("the package's own CSharpier formats a new file, but not one that was out of style", () => {
    const box = repository({
      "A.csproj": USER,
      ".editorconfig": "root = true\n[*]\nindent_size = 4\n",
      "Directory.Build.targets": "<Project>\n <ItemGroup  />\n</Project>\n",
    });
    withNuget(box, { packages }).env.PATH = pathWith(box, "dotnet", "git", "sh");
    expect(box.exec("dotnet", ["restore"]).status).toBe(0);
    expect(box.run(["init"]).status).toBe(0);
    expect(box.read("monoignore.targets")).toContain("\n    <PropertyGroup>\n");
    expect(box.read("Directory.Build.targets")).toBe(
      `<Project>\n <ItemGroup  />\n ${importOf()}\n</Project>\n`,
    );
    expect(box.run(["init"]).stdout).toContain("init has no file to edit");
  });

  test("doctor does not say that all is well if it could not ask about a project", () => {
    const box = repository({
      "a/A.csproj": projectWith(`<!-- ${reference()} -->`),
      "b/B.csproj": '<Project><ProjectReference Include="../a/A.csproj" />',
    });
    expect(findings(withNuget(box, { packages }))).toEqual(["b/B.csproj build-unchecked"]);
  });

  test("a new Directory.Build.targets does not hide one above the repository root", () => {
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

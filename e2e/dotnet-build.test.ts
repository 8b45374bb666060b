import fs from "node:fs";
import { exampleWith } from "./support/docs";
import {
  download,
  MOBILE,
  pathWith,
  projectWith,
  reference,
  withMobileProject,
  withNuget,
} from "./support/dotnet";
import { describeWith, REPO, UGLY_CS } from "./support/sandbox";

const APP = "src/Mobile/App.cs";

describeWith("dotnet")("a build with CSharpier.MsBuild", () => {
  let packages;
  beforeAll(() => {
    packages = download(["csharpier.msbuild", "1.4.0"], ["csharpier.msbuild", "1.3.0"]).folder;
  });

  function example(project) {
    const box = withNuget(withMobileProject(exampleWith(), project), { packages });
    box.write({ "node_modules/monoignore": { link: REPO } });
    const dotnet = (args, options) => box.watch(MOBILE, () => box.exec("dotnet", args, options));
    // The package's target alone, for what does not need the compiler.
    const format = (args = [], options = {}) =>
      dotnet(["msbuild", "-t:CSharpierFormat", ...args], { cwd: "src/Mobile", ...options });
    const restore = () => expect(dotnet(["restore", "src/Mobile"]).status).toBe(0);
    return { box, dotnet, format, restore };
  }

  test("leaves src/Mobile alone from the top; from inside, Release checks and Debug formats", () => {
    const { box, dotnet } = example();
    expect(box.run(["init"]).stdout).toContain("through monoignore in 1 of 1 project.");

    expect(dotnet(["build", "src/Mobile"])).toMatchObject({ status: 0, changed: [] });
    const release = (...args) => ["build", "--no-restore", "-c", "Release", ...args];
    expect(dotnet(release("src/Mobile"))).toMatchObject({ status: 0, changed: [] });

    const inside = { cwd: "src/Mobile" };
    const failed = dotnet(release(), inside);
    expect(failed).toMatchObject({ status: 1, changed: [] });
    expect(failed.stdout).toContain(`${box.top}/${APP} : error : Was not formatted`);
    expect(failed.stdout).not.toContain("Hand.cs");
    expect(dotnet(["build", "--no-restore"], inside)).toMatchObject({ status: 0, changed: [APP] });
    expect(dotnet(release(), inside)).toMatchObject({ status: 0, changed: [] });
  }, 900_000);

  test("without the route, it rewrites a protected file", () => {
    const { format, restore } = example();
    restore();
    expect(format().changed).toContain("src/Mobile/Hand.cs");
  });

  test("fails, with the cause, when monoignore does", () => {
    const { box, dotnet, format, restore } = example();
    box.run(["init"]);
    restore();
    const expectFailure = (result, cause) => {
      expect(result).toMatchObject({ status: 1, changed: [] });
      expect(result.stdout).toMatch(new RegExp(`error : monoignore .*${cause}`));
    };

    expectFailure(format([], { env: { PATH: pathWith(box, "dotnet", "sh") } }), "failed: .*node");
    box.write({ "src/.csharpierignore": { link: "nowhere" } });
    const release = ["build", "--no-restore", "-c", "Release", "src/Mobile"];
    expectFailure(dotnet(release), "cannot read .*src/.csharpierignore");
    fs.rmSync(`${box.top}/node_modules`, { recursive: true });
    expectFailure(format(), "is not installed");
    expect(format(["-p:CSharpier_Bypass=true"])).toMatchObject({ status: 0, changed: [] });
  });

  test("keeps the package's properties, and takes an IDE's root from the solution", () => {
    const { box, format, restore } = example(projectWith(reference("1.3.0")));
    box.run(["init"]);
    restore();
    box.write({ "src/Mobile/Broken.cs": "class {" });
    const unchanged = { status: 0, changed: [] };

    const lenient = ["-p:CSharpier_Check=true", "-p:CSharpier_UnformattedAsWarnings=true"];
    expect(format([...lenient, "-p:CSharpier_LogLevel=Debug"])).toMatchObject(unchanged);
    const ide = ["-p:BuildingInsideVisualStudio=true", `-p:SolutionDir=${box.top}/`];
    expect(format(ide)).toMatchObject(unchanged);
    fs.rmSync(`${box.top}/node_modules`, { recursive: true });
    expect(format(["-p:MonoignoreCommand=monoignore"])).toMatchObject({
      status: 0,
      changed: [APP],
    });
  });

  test("started above the clone, it keeps the configuration; a warning of ours fails no build", () => {
    const { box, restore } = example();
    const nested = "src/Mobile/upstream/U.cs";
    box.write({
      ".csharpierignore": "",
      ".monoignorerc.json": '{ "nestedRepositories": "skip" }',
      [nested]: UGLY_CS,
      "src/Mobile/Link.cs": { link: "App.cs" },
    });
    box.git(["init", "-q", "src/Mobile/upstream"]);
    box.run(["init"]);
    restore();
    const args = ["msbuild", `${box.top}/src/Mobile`, "-t:CSharpierFormat", "-warnaserror"];
    const result = box.watch([nested, ...MOBILE], () => box.exec("dotnet", args, { cwd: ".." }));
    expect(result).toMatchObject({ status: 0, changed: [APP] });
    expect(result.stdout).toMatch(/monoignore: note: skipped .*Link.cs/);
  });

  test("works in a clone elsewhere, with the npm package in a subfolder and odd names", () => {
    const { box } = example();
    const web = "web & $(x) 100%";
    box.write({ [`${web}/package.json`]: "{}" });
    fs.renameSync(`${box.top}/node_modules`, `${box.top}/${web}/node_modules`);
    expect(box.run(["init"], { cwd: web }).status).toBe(0);

    const clone = `${box.scratch}/a $HOME \`b\` é=c;d%x@(f)'&`;
    fs.renameSync(box.top, clone);
    const files = MOBILE.map((file) => `${clone}/${file}`);
    const args = ["msbuild", "-restore", "-t:CSharpierFormat"];
    const result = box.watch(files, () => box.exec("dotnet", args, { cwd: `${clone}/src/Mobile` }));
    expect(result).toMatchObject({ status: 0, changed: [`${clone}/${APP}`] });
  });
});

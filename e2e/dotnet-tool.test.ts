import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { blocksOf, exampleWith, scriptsOf } from "./support/docs";
import {
  download,
  formatAsEditor,
  MOBILE,
  pathWith,
  projectWith,
  reference,
  withMobileProject,
  withNuget,
} from "./support/dotnet";
import { describeWith, ESLINT_PLAIN, packageDirectory, REPO, UGLY_CS } from "./support/sandbox";

const { version } = JSON.parse(fs.readFileSync(`${REPO}/package.json`, "utf8"));

/** Older than the newest CSharpier in the feed. */
const PINNED = "1.3.0";

describeWith("dotnet")("the dotnet tool", () => {
  let work;
  beforeAll(() => {
    work = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "dotnet-tool-")));
    execFileSync(process.execPath, [`${REPO}/tooling/scripts/pack-dotnet.mjs`, `${work}/feed`]);
    const others = [
      ["csharpier", "1.4.0"],
      ["csharpier", PINNED],
      ["csharpier.msbuild", PINNED],
      ["husky", "0.9.1"],
    ];
    for (const file of download(...others).files)
      fs.copyFileSync(file, `${work}/feed/${path.basename(file)}`);
  });
  afterAll(() => fs.rmSync(work, { recursive: true }));

  /** The example with nothing of npm's in it, above it or on PATH. */
  function repository() {
    const box = withMobileProject(exampleWith(), projectWith(reference(PINNED)));
    for (const name of ["package.json", "packages", ".prettierignore", "../node_modules"])
      fs.rmSync(`${box.top}/${name}`, { recursive: true });
    box.write({ "Top.cs": UGLY_CS });
    return withNuget(box, { packages: `${work}/packages`, feed: `${work}/feed` });
  }

  function succeed(box, script, options) {
    const result = box.exec("sh", ["-ec", script], options);
    expect({ script, ...result }).toMatchObject({ status: 0 });
    return result.stdout;
  }

  /** For a team with the SDK's .gitignore, whose one source is mapped and lacks monoignore. */
  function addFeedAsTheManualSays(box) {
    const [ignoreLine, source, mapping] = blocksOf("docs/dotnet.md")
      .filter(({ language }) => ["gitignore", "xml"].includes(language))
      .map(({ text }) => text.trimEnd());
    const own = `monoignore.${version}.nupkg`;
    const filter = (file) => !file.endsWith(own);
    fs.cpSync(`${work}/feed`, `${box.scratch}/public`, { recursive: true, filter });
    succeed(box, "dotnet new gitignore --force");
    box.write({
      [`feed/${own}`]: fs.readFileSync(`${work}/feed/${own}`),
      ".gitignore": `${box.read(".gitignore")}\n${ignoreLine}\n`,
      "nuget.config": `<configuration>
  <packageSources>
    <clear />
    <add key="public" value="../public" />
    ${source}
  </packageSources>
  <packageSourceMapping>
    <packageSource key="public">
      <package pattern="*" />
    </packageSource>
    ${mapping.replaceAll("\n", "\n    ")}
  </packageSourceMapping>
</configuration>
`,
    });
  }

  test("the manual takes a team from nothing to command line, editor, build and Husky.Net", async () => {
    const box = repository();
    addFeedAsTheManualSays(box);
    const [install, commandLine, editor, build, husky, ...untested] = scriptsOf("docs/dotnet.md");
    expect(untested).toEqual([]);
    const changedBy = (action) => box.watch(["Top.cs", ...MOBILE], action).changed;

    succeed(box, install.replace("1.4.0", PINNED));
    expect(succeed(box, "dotnet csharpier check nuget.config")).toContain("Checked 1 files");
    expect(changedBy(() => succeed(box, commandLine))).toEqual(["Top.cs"]);

    succeed(box, editor);
    const launcher = `${box.top}/.csharpier-launcher`;
    const statuses = await formatAsEditor(box, launcher, ["Top.cs", "src/Mobile/App.cs"]);
    expect(statuses).toEqual(["Formatted", "Ignored"]);

    box.write({ ".editorconfig": "root = true\n[*.targets]\nindent_size = 4\n" });
    expect(succeed(box, build)).toContain("No findings.");
    succeed(box, "dotnet csharpier check monoignore.targets Directory.Build.targets");
    expect(succeed(box, "dotnet monoignore init")).toContain("init has no file to edit");

    succeed(box, husky);
    const tasks = blocksOf("docs/dotnet.md").find(({ title }) => title);
    box.write({ [tasks.title]: tasks.text, "Top.cs": UGLY_CS });
    box.git(["add", "."]);
    expect(changedBy(() => box.git(["commit", "-m", "Start"]))).toEqual(["Top.cs"]);
    expect(box.git(["show", "HEAD:Top.cs"])).toBe("class A { }\n");

    // Husky.Net has a partly staged file formatted under another name.
    const partly = ["Top.cs", "Api.cs"];
    box.write({ "Api.cs": "" });
    fs.appendFileSync(`${box.top}/.monoignore`, "/Api.cs\n");
    box.git(["add", "."]);
    box.git(["commit", "--no-verify", "-m", "Protect"]);
    box.write({ "Top.cs": "class  B { }\n", "Api.cs": UGLY_CS });
    box.git(["add", "."]);
    for (const name of partly) fs.appendFileSync(`${box.top}/${name}`, "// not staged\n");
    box.git(["commit", "-m", "Part"]);
    expect(partly.map((name) => box.git(["show", `HEAD:${name}`]))).toEqual([
      "class B { }\n",
      UGLY_CS,
    ]);

    // Husky.Net disregards an error in a variable's command, so the recipe must report it.
    const rules = box.read(".monoignore");
    box.write({ ".monoignore": Buffer.from("g\xe9n\n", "latin1"), "Top.cs": UGLY_CS });
    box.git(["add", "Top.cs"]);
    expect(() => box.git(["commit", "-m", "Broken"])).toThrow("not valid text");
    box.write({ ".monoignore": rules });

    // Another developer's machine: another folder, another home, and no tool yet.
    box.git(["clone", "-q", ".", "../clone"]);
    const env = { HOME: box.temp, NUGET_PACKAGES: `${box.temp}/packages` };
    const elsewhere = { cwd: "../clone/src/Mobile", env };
    const files = MOBILE.map((file) => `../clone/${file}`);
    const cloned = box.watch(files, () => ({
      stdout: succeed(box, "dotnet tool restore; dotnet build", elsewhere),
    }));
    expect(cloned.changed).toEqual(["../clone/src/Mobile/App.cs"]);
  }, 900_000);

  test("the launcher follows an update of the tool in the manifest", () => {
    const box = repository();
    succeed(box, scriptsOf("docs/dotnet.md")[0]);
    succeed(box, "dotnet monoignore csharpier-launcher launcher");
    box.write({
      [`${work}/packages/monoignore/99.0.0/tools/net8.0/any/dist/cli.cjs`]: "console.log(99)",
    });
    const manifest = ["dotnet-tools.json", ".config/dotnet-tools.json"].find((name) =>
      fs.existsSync(`${box.top}/${name}`),
    );
    box.write({ [manifest]: box.read(manifest).replace(`"${version}"`, '"99.0.0"') });
    expect(succeed(box, "launcher/csharpier --version")).toBe("99\n");
  });

  function installed() {
    const box = repository();
    succeed(box, "dotnet tool install monoignore --tool-path ../tools");
    const run = (args, options) => box.exec(`${box.scratch}/tools/monoignore`, args, options);
    return { box, run };
  }

  test("every other command works from it, as from the npm package", () => {
    const { box, run } = installed();
    box.write({
      // YAML and globs need the bundled dependencies.
      ".monoignorerc.yaml": "gitignore: true\n",
      "eslint.config.mjs": ESLINT_PLAIN,
      'a "b" é.js': "export const  a = 1;\n",
      "../node_modules/prettier": { link: packageDirectory("prettier") },
      "../node_modules/eslint": { link: packageDirectory("eslint") },
    });
    const calls = [
      [0, "--version"],
      [0, "--help"],
      [0, "ls", "--tool", "csharpier", "**/*.cs"],
      [0, "explain", "--tool", "csharpier", "src/Mobile/App.cs"],
      [0, "check-ignore", "--tool", "csharpier", "--stdin"],
      [0, "export", "--tool", "csharpier"],
      [0, "exec", "--tool", "csharpier", ".", "--", "echo"],
      [1, "prettier", "--check", 'a "b" é.js'],
      [1, "eslint", "."],
      [2, "ls", "--tool", ""],
    ];
    for (const [status, ...args] of calls) {
      const options = { input: "Hand.cs\n" };
      expect({ args, ...run(args, options) }).toEqual({ args, ...box.run(args, options), status });
    }
    expect(fs.readdirSync(box.temp).filter((name) => /^(clr|dotnet)-d/.test(name))).toEqual([]);

    const notices = fs
      .readdirSync(`${box.scratch}/tools`, { recursive: true })
      .find((file) => file.endsWith("THIRD-PARTY-NOTICES.txt"));
    expect(box.read(`../tools/${notices}`)).toMatch(/^# cosmiconfig .*\n\n.*MIT/m);
  });

  test("it says so if Node is missing or too old, and runs no node from the repository", () => {
    const { box, run } = installed();
    box.write({ node: { link: process.execPath } });
    expect(run(["ls"], { env: { PATH: `.:${pathWith(box, "dotnet")}` } })).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringMatching(/^monoignore: node is not on PATH\. Install .*\n$/),
    });

    box.write({
      "old.cjs": 'Object.defineProperty(process.versions, "node", { value: "20.9.0" })',
    });
    expect(run(["ls"], { env: { NODE_OPTIONS: "--require ./old.cjs" } })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("is Node.js 20.9.0; 20.19 or later is needed"),
    });
  });
});

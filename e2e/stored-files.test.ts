// What users stored with a release must open in every later one. tooling/fixtures/released holds the files
// that releases wrote, by commit. Nothing there may be edited to make these tests pass.
import fs from "node:fs";
import { restoreCsharpier, withDotnet } from "./support/csharpier";
import { exampleWith } from "./support/docs";
import { download, MOBILE, withMobileProject, withNuget } from "./support/dotnet";
import { describeWith, each, REPO, sandbox, UGLY, UGLY_CS } from "./support/sandbox";

const RELEASED = `${REPO}/tooling/fixtures/released`;

/** Copies stored files into a sandbox, and returns their names. By default it copies them all. */
function restore(box, folder, names) {
  const stored = (name) => `${RELEASED}/${folder}/${name}`;
  names ??= fs
    .readdirSync(stored(""), { recursive: true })
    .filter((name) => fs.statSync(stored(name)).isFile());
  for (const name of names) box.write({ [name]: fs.readFileSync(stored(name)) });
  return names;
}

describe("a configuration with every setting", () => {
  const CONFIG = {
    $schema: "./node_modules/monoignore/schema.json",
    gitignore: false,
    subprojects: ["*", "!up"],
    nestedRepositories: "enter",
    tools: {
      black: { ignoreFiles: [".blackignore"], files: ["*.py"], ignoreCase: true },
      stylelint: { ignoreFiles: [".stylelintignore"] },
    },
  };
  const json = JSON.stringify(CONFIG);

  test.each([
    ["package.json", `{ "monoignore": ${json} }`],
    [".monoignorerc", json],
    [".monoignorerc.json", json],
    [".config/monoignorerc.yaml", json],
    ["monoignore.config.mjs", `export default ${json};`],
    [".monoignorerc.cjs", `module.exports = ${json};`],
  ])("opens from %s", (name, text) => {
    const box = sandbox({
      [name]: text,
      ...each(["out/a.py", "gen/b.py", "sub/c.py", "old/d.py", "up/e.py", "f.txt"], ""),
      ...each(["old/.monoignore", "up/.monoignore"], ""),
      ".gitignore": "out/\n",
      ".blackignore": "GEN/\nold/\nup/\n",
    });
    box.git(["init", "-q", "sub"]);
    const list = (cwd) => box.run(["exec", "--tool", "black", "--", "echo"], { cwd }).stdout;
    expect([list("."), list("old"), list("up")]).toEqual(["out/a.py sub/c.py\n", "d.py\n", ""]);
  });
});

/** The ignore files from which each release made its exported files. */
const EXPORTED_FROM = {
  "0cdffa2": {
    ".gitignore": "out/\n",
    ".monoignore": "*.gen.js\nold/**\nws/**\ngen/\n",
    ".prettierignore": "dist\n./never\n",
    "p/.monoignore": "vendor/\n!keep.gen.js\n",
    "old/.monoignore": "*.min.js\n",
  },
  "84a44eb": {
    ".gitignore": "out/\n",
    ".monoignore": "*.gen.*\n/old/\n/up/\n",
    ".stylelintignore": "*.min.css\n",
    "p/.monoignore": "vendor/\n",
  },
};

describe.each(Object.keys(EXPORTED_FROM))("a file that %s exported", (release) => {
  const folder = `${RELEASED}/${release}/exported`;
  test.each(fs.readdirSync(folder))("for %s is checked", (tool) => {
    const box = sandbox(EXPORTED_FROM[release]);
    const result = box.run(["export", "--tool", tool, "--check", `${folder}/${tool}`]);
    // This one file is in git's syntax, under which CSharpier may rewrite an ignored file.
    const isStale = release === "0cdffa2" && tool === "csharpier";
    expect(result).toMatchObject({ status: isStale ? 1 : 0 });
  });
});

test.each(["8e33912/key", "8e33912/renamed", "8e33912/pointer", "45eba2f/key", "45eba2f/renamed"])(
  "a data config that init hooked as in %s keeps its options and its hook",
  (folder) => {
    const sources = ["p/a.js", "p/gen/b.js"];
    const box = sandbox({ "package.json": "{}\n", "p/.prettierignore": "gen/\n" });
    const written = restore(box, folder);

    for (const format of [
      () => box.plain("prettier", ["--write", "p"]),
      () => box.run(["prettier", "--write", "p"]),
    ]) {
      box.write(each(sources, UGLY));
      expect(format()).toMatchObject({ status: 0, stderr: "" });
      expect(sources.map(box.read)).toEqual(["export const a = 1\n", UGLY]);
    }
    expect(box.run(["doctor"])).toMatchObject({ status: 0, stdout: "No findings.\n" });
    expect(box.watch(written, () => box.run(["init"]))).toMatchObject({ status: 0, changed: [] });
  },
);

describeWith("dotnet")("the files that 84a44eb wrote", () => {
  test("monoignore.targets still routes a build", () => {
    const packages = download(["csharpier.msbuild", "1.4.0"]).folder;
    const box = withNuget(withMobileProject(exampleWith()), { packages });
    box.write({ "node_modules/monoignore": { link: `${box.scratch}/node_modules/monoignore` } });
    restore(box, "84a44eb", ["Directory.Build.targets", "monoignore.targets"]);
    const build = (cwd, ...args) =>
      box.watch(MOBILE, () => box.exec("dotnet", ["build", ...args], { cwd }));

    expect(build(".", "src/Mobile")).toMatchObject({ status: 0, changed: [] });
    expect(build("src/Mobile", "--no-restore", "-c", "Release")).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("App.cs : error : Was not formatted"),
      changed: [],
    });
    expect(build("src/Mobile", "--no-restore")).toMatchObject({
      status: 0,
      changed: ["src/Mobile/App.cs"],
    });
  }, 900_000);

  // The folder's native program suits one machine only, and does no more than start this script.
  test("the launcher's script and settings still reach CSharpier", () => {
    restoreCsharpier();
    const box = withMobileProject(withDotnet(exampleWith()));
    box.write({ "node_modules/monoignore": { link: `${box.scratch}/node_modules/monoignore` } });
    const [script, settings] = ["cjs", "json"].map((end) => `launcher/monoignore-launcher.${end}`);
    restore(box, "84a44eb", [script, settings]);

    const input = ["Top.cs", "Hand.cs"]
      .map((name) => `${box.top}/${name}\x03${UGLY_CS}\x03`)
      .join("");
    expect(
      box.node([`${box.top}/${script}`, "pipe-files"], { cwd: "launcher", input }),
    ).toMatchObject({
      status: 0,
      stdout: "class A { }\n\x03\x03",
    });
  });
});

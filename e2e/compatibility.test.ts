// Holds today's results against those of each release. Nothing in fixtures/released may be edited
// to make this pass. To record a release, run this file with RECORD set to its name and
// RECORD_FROM to the folder of its build.
import fs from "node:fs";
import * as first from "./compatibility/0.1.0";
import * as second from "./compatibility/84a44eb";
import * as third from "./compatibility/8e33912";
import { restoreCsharpier, withDotnet } from "./support/csharpier";
import { exampleWith } from "./support/docs";
import { download, MOBILE, withMobileProject, withNuget } from "./support/dotnet";
import { describeWith, each, REPO, sandbox, UGLY, UGLY_CS } from "./support/sandbox";

const RELEASED = `${REPO}/fixtures/released`;
const { RECORD, RECORD_FROM } = process.env;

/** Installs the build under test in a sandbox: today's, or the release that is being recorded. */
function withBuild(box, release) {
  const build = RECORD === release ? RECORD_FROM : REPO;
  for (const [name, link] of [
    ["../node_modules/monoignore", build],
    ["../node_modules/.bin/monoignore", `${build}/dist/cli.cjs`],
  ]) {
    fs.rmSync(`${box.top}/${name}`);
    box.write({ [name]: { link } });
  }
  return box;
}

describe.each([
  ["0.1.0", first],
  ["84a44eb", second],
  ["8e33912", third],
])("as in %s", (release, { SOURCES, TREE, ROWS, PRE_COMMIT_ROWS, EXPORTED }) => {
  const file = `${RELEASED}/${release}.json`;
  const isRecording = RECORD === release;
  const recorded = isRecording ? {} : JSON.parse(fs.readFileSync(file, "utf8"));
  afterAll(() => isRecording && fs.writeFileSync(file, `${JSON.stringify(recorded, null, 2)}\n`));
  const open = (files) => withBuild(sandbox({ ...TREE, ...files }), release);

  const testRows = (rows) =>
    test.each(rows.map(([line, files = {}, before = "", env = {}]) => [line, files, before, env]))(
      "%s",
      (line, files, before, env) => {
        const box = open(files);
        Object.assign(box.env, env);
        expect(box.exec("sh", ["-c", before]).status).toBe(0);
        const { status, stdout, changed } = box.watch(SOURCES, () => box.exec("sh", ["-c", line]));
        if (isRecording) recorded[line] ??= { status, stdout, changed };
        expect({ status, stdout, changed }).toEqual(recorded[line]);
      },
    );
  testRows(ROWS);
  if (PRE_COMMIT_ROWS)
    describeWith("pre-commit")("with pre-commit", () => testRows(PRE_COMMIT_ROWS));

  test.each(EXPORTED)("a file exported for %s is still current", (tool) => {
    const box = open();
    const command = ["export", "--tool", tool];
    if (isRecording) recorded[tool] = box.exec("monoignore", command).stdout;
    box.write({ "../exported": recorded[tool] });
    expect(box.exec("monoignore", [...command, "--check", "../exported"])).toMatchObject({
      status: 0,
    });
  });
});

test.each(third.DATA_CONFIGS)(
  "a data config that 8e33912 hooked (%s) keeps its options and its hook",
  (arrangement, before, written) => {
    const release = "8e33912";
    const stored = (name) => `${RELEASED}/${release}/${arrangement}/${name}`;
    const sources = ["p/a.js", "p/gen/b.js"];
    const tree = { ...each(sources, UGLY), "package.json": "{}\n", "p/.prettierignore": "gen/\n" };
    if (RECORD === release) {
      const old = withBuild(sandbox({ ...tree, ...before }), release);
      expect(old.exec("monoignore", ["init"]).status).toBe(0);
      for (const name of written) fs.cpSync(`${old.top}/${name}`, stored(name));
    }
    const box = sandbox(tree);
    for (const name of written) box.write({ [name]: fs.readFileSync(stored(name)) });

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
  const release = "84a44eb";

  /** Puts these files into the sandbox, as the release's `command` left them there. */
  function restore(box, command, names) {
    if (RECORD === release) expect(box.exec("monoignore", command).status).toBe(0);
    for (const name of names) {
      const stored = `${RELEASED}/${release}/${name}`;
      if (RECORD === release) fs.cpSync(`${box.top}/${name}`, stored);
      box.write({ [name]: fs.readFileSync(stored) });
    }
  }

  test("monoignore.targets still routes a build", () => {
    const packages = download(["csharpier.msbuild", "1.4.0"]).folder;
    const box = withBuild(withNuget(withMobileProject(exampleWith()), { packages }), release);
    box.write({ "node_modules/monoignore": { link: `${box.scratch}/node_modules/monoignore` } });
    restore(box, ["init"], ["Directory.Build.targets", "monoignore.targets"]);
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
    const box = withBuild(withMobileProject(withDotnet(exampleWith())), release);
    box.write({ "node_modules/monoignore": { link: `${box.scratch}/node_modules/monoignore` } });
    const [script, settings] = ["cjs", "json"].map((end) => `launcher/monoignore-launcher.${end}`);
    restore(box, ["csharpier-launcher", "launcher"], [script, settings]);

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

import fs from "node:fs";
import { restoreCsharpier, withDotnet } from "./support/csharpier";
import { exampleWith } from "./support/docs";
import { formatAsEditor, pathWith, withMobileProject } from "./support/dotnet";
import { CLI, describeWith, sandbox, UGLY_CS } from "./support/sandbox";

const FILES = ["Top.cs", "src/Mobile/App.cs", "src/Mobile/Hand.cs"];

function script(box, name, text) {
  box.write({ [name]: `#!/bin/sh\n${text}\n` });
  fs.chmodSync(`${box.top}/${name}`, 0o755);
}

test.each([[[]], [["a", "b"]], [["--force"]]])("the arguments %j are refused", (args) => {
  expect(sandbox().run(["csharpier-launcher", ...args])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("needs one folder"),
  });
});

describeWith("dotnet")("the launcher for editors", () => {
  beforeAll(restoreCsharpier);

  test("answers an editor from its folder's invocation root, and is never taken for CSharpier", async () => {
    const box = withMobileProject(withDotnet(exampleWith()));
    const folder = `${box.top}/it's $a & é`;
    const status = box.git(["status", "--porcelain"]);
    const made = box.run(["csharpier-launcher", "it's $a & é"]);
    expect(made).toMatchObject({ status: 0, stderr: "" });
    expect(made.stdout).toContain(`"csharpier.dev.customPath": ${JSON.stringify(folder)}`);
    expect(made.stdout).toMatch(/VS Code[^]*Rider[^]*Visual Studio/);
    expect(box.git(["status", "--porcelain"])).toBe(status);
    expect(fs.readFileSync(`${folder}/csharpier`, "latin1")).not.toMatch(/^#!/);

    // An editor from the desktop has neither Node nor dotnet on its PATH.
    const fromDesktop = { PATH: pathWith(box, "sh") };
    const fromTop = await formatAsEditor(box, folder, FILES, fromDesktop);
    expect(fromTop).toEqual(["Formatted", "Ignored", "Ignored"]);
    const inner = `${box.top}/src/Mobile/launcher`;
    fs.cpSync(folder, inner, { recursive: true });
    expect(await formatAsEditor(box, inner, FILES)).toEqual(["Formatted", "Formatted", "Ignored"]);

    const request = (file) => `${box.top}/${file}\x03${UGLY_CS}\x03`;
    const piped = box.exec(`${folder}/csharpier`, ["pipe-files"], {
      input: request("Top.cs") + request("Hand.cs"),
    });
    expect(piped.stdout).toBe("class A { }\n\x03\x03");

    // With no manifest, PATH decides: past the launcher, a link to it, and a script that calls it.
    fs.rmSync(`${box.scratch}/.config`, { recursive: true });
    box.write({ "link/csharpier": { link: `${folder}/csharpier` } });
    script(box, "wrapper/csharpier", `exec "${process.execPath}" "${CLI}" csharpier "$@"`);
    const ours = `${folder}:${box.top}/link:${box.top}/wrapper`;
    const ask = (PATH) => box.exec(`${folder}/csharpier`, ["--version"], { env: { PATH } });
    expect(ask(ours)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("neither in a tool manifest nor on PATH"),
    });
    script(box, "real/csharpier", "echo 1.2.3");
    expect(ask(`${ours}:${box.top}/real`)).toMatchObject({ status: 0, stdout: "1.2.3\n" });
  });

  test("outside the repository it uses that repository's CSharpier, and can be made again", async () => {
    const box = withDotnet(withMobileProject(exampleWith()));
    fs.renameSync(`${box.scratch}/.config`, `${box.top}/.config`);
    const folder = `${box.home}/bin`;
    box.write({ "~/bin/monoignore-launcher.json": "{}", "~/bin/csharpier": "old" });
    expect(box.run(["csharpier-launcher", folder], { cwd: "src/Mobile" }).status).toBe(0);
    expect(fs.existsSync(`${folder}/.gitignore`)).toBe(false);
    expect(await formatAsEditor(box, folder, FILES)).toEqual(["Formatted", "Ignored", "Ignored"]);

    fs.rmSync(`${box.scratch}/node_modules/monoignore`);
    expect(box.exec(`${folder}/csharpier`, ["server"])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^monoignore: .*cli\.cjs is gone.*csharpier-launcher .*\n$/),
    });
  });

  test("someone else's csharpier is not replaced", () => {
    const box = withDotnet(sandbox({ "tools/csharpier": "theirs" }));
    expect(box.run(["csharpier-launcher", "tools"])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("tools/csharpier is not monoignore's"),
    });
    expect(fs.readdirSync(`${box.top}/tools`)).toEqual(["csharpier"]);
    expect(box.read("tools/csharpier")).toBe("theirs");
  });
});

import { each, sandbox } from "./support/sandbox";
import { FIXED_CSS, stylelintConfig, UGLY_CSS } from "./support/stylelint";

const SOURCES = ["a.css", "ui/back.css", "ui/[id].css", "ui/vendor/x.css", "legacy/c.css"];
const KEPT = ["a.css", "ui/back.css", "ui/[id].css"];

const project = (stylelint, more = {}) =>
  sandbox(
    {
      ...each(SOURCES, UGLY_CSS),
      ...each(["package.json", "ui/package.json", "legacy/package.json"], "{}"),
      ".stylelintrc.json": stylelintConfig(),
      ".stylelintignore": "legacy/\nback.css\n",
      "ui/.stylelintignore": "vendor/\n!back.css\n",
      "legacy/.stylelintignore": "",
      ...more,
    },
    { packages: { stylelint } },
  );

// What VS Code's Stylelint extension does to fix a buffer: it imports the entry that the folder's
// manifest exports, and calls it from the file's package.
const SAVE = `
const [folder, ...files] = process.argv.slice(1);
const manifest = require(folder + "/package.json");
import(path.join(folder, manifest.exports["."])).then(async ({ default: stylelint }) => {
  if (parseInt(manifest.version) < 14 || !(await stylelint.rules["color-hex-length"])) process.exit(9);
  for (const file of files.map((name) => path.resolve(name))) {
    const code = fs.readFileSync(file, "utf8");
    const options = { code, codeFilename: file, cwd: process.cwd(), fix: true, formatter: () => "" };
    const result = await stylelint.lint(options);
    if (result.results[0].ignored) console.log(path.basename(file));
    fs.writeFileSync(file, result.code ?? (result.output || code));
  }
});`;

const save = (box, cwd, ...files) =>
  box.watch(SOURCES, () =>
    box.node(["-e", SAVE, `${box.scratch}/node_modules/monoignore/stylelint-api`, ...files], {
      cwd,
    }),
  );

describe.each(["stylelint-14.0", "stylelint-16", "stylelint"])("with %s", (version) => {
  test("a kept buffer is fixed, and a protected one is called ignored", () => {
    const box = project(version);
    expect(save(box, ".", ...SOURCES)).toMatchObject({
      status: 0,
      stdout: "x.css\nc.css\n",
      changed: KEPT,
    });
    expect(box.read("a.css")).toBe(FIXED_CSS);
  });

  test("under files, only the kept ones are linted, and Stylelint's errors stand", () => {
    const box = project(version);
    const script = `import { lint } from "monoignore/stylelint-api";
      const count = (files) => lint({ files, fix: true, cache: true }).then((it) => it.results.length);
      console.log(await count("**/*.css"), await count(["ui/vendor/*.css"]));
      await count("*.nope").catch((error) => console.log(error.name));`;
    expect(box.watch(SOURCES, () => box.node(["--input-type=module", "-e", script]))).toMatchObject(
      {
        stderr: expect.not.stringContaining("Error"),
        stdout: expect.stringMatching(/^3 0\n\w*Error\n$/),
        changed: KEPT,
      },
    );
  });
});

test("the file's package stays locked, unless its own settings say that it is the workspace", () => {
  const box = project("stylelint");
  expect(save(box, "legacy", "c.css").changed).toEqual([]);
  const setting = '{ "stylelint.stylelintPath": "../node_modules/monoignore/stylelint-api" }';
  box.write({ "legacy/.vscode/settings.json": setting });
  expect(save(box, "legacy", "c.css").changed).toEqual(["legacy/c.css"]);
});

test("it can be required, and an ignore path of the editor's protects as well", () => {
  const box = project("stylelint", { list: "a.css\n" });
  const script = `require("monoignore/stylelint-api").lint({ files: "**/*.css", fix: true, ignorePath: "list" })`;
  expect(box.watch(SOURCES, () => box.node(["-e", script])).changed).toEqual(KEPT.slice(1));
});

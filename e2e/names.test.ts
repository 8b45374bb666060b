import fs from "node:fs";
import { ODD_NAMES } from "./support/odd-names";
import {
  CLI,
  describeWith,
  each,
  ESLINT_HOOKED,
  ESLINT_PLAIN,
  prettierHooked,
  sandbox,
  UGLY,
} from "./support/sandbox";

const KEPT = ODD_NAMES.flatMap((name) => [`${name}.js`, `${name}/a.js`]);
const SKIPPED = ODD_NAMES.flatMap((name) => [`${name}.gen.js`, `${name}/b.js`]);
const ALL = [...KEPT, ...SKIPPED];

const setUp = (more = {}) =>
  sandbox({
    ...each(ALL, UGLY),
    ...each(
      ODD_NAMES.map((name) => `${name}/.monoignore`),
      "/b.js\n",
    ),
    ".monoignore": "*.gen.js\n",
    ...more,
  });
const scripts = (paths) => paths.filter((path) => path.endsWith(".js")).sort();

test("ls -z and export pass odd names as themselves", () => {
  const box = setUp();
  expect(scripts(box.ls(["--tool", "prettier"]))).toEqual(scripts(KEPT));
  expect(box.ls(["--tool", "prettier", "--", ...ALL])).toEqual(KEPT);
  box.write({ "~/flat": box.run(["export", "--tool", "prettier"]).stdout });
  expect(scripts(box.git(["ls-files", "-oz", "-X", `${box.home}/flat`]).split("\0"))).toEqual(
    scripts(KEPT),
  );
  expect(box.run(["export", "--tool", "prettier", "--check", `${box.home}/flat`]).status).toBe(0);
});

test.each([
  ["prettier", ["--write", "."]],
  ["prettier", ["--write", "--", ...ALL]],
  ["prettier", ["--write", "--", ...ODD_NAMES, ...ODD_NAMES.map((name) => `${name}.js`)]],
  ["prettier", ["--experimental-cli", "--no-cache", "--write", "."]],
  ["eslint", ["--fix", "."]],
  ["eslint", ["--fix", "--", ...ALL]],
  ["eslint", ["--fix", "--", ...ODD_NAMES, ...ODD_NAMES.map((name) => `${name}.js`)]],
])("monoignore %s rewrites exactly the kept odd names (%#)", (tool, args) => {
  const box = setUp({ "eslint.config.mjs": ESLINT_PLAIN });
  expect(box.watch(ALL, () => box.run([tool, ...args]))).toMatchObject({
    status: 0,
    stderr: "",
    changed: KEPT,
  });
  expect(fs.existsSync(`${box.top}/pwned`)).toBe(false);
});

test("exec passes odd names as themselves", () => {
  const box = setUp();
  const append =
    'for (const file of process.argv.slice(1)) require("fs").appendFileSync(file, "x")';
  expect(
    box.watch(ALL, () => box.run(["exec", "--tool", "prettier", "--", "node", "-e", append]))
      .changed,
  ).toEqual(KEPT);
});

test("the hooks judge odd names as themselves", () => {
  const script = `
    import * as prettier from "prettier";
    import { ESLint } from "eslint";
    const [eslint, paths] = [new ESLint(), ${JSON.stringify(ALL)}];
    const keptBy = async (isKept) => (await Promise.all(paths.map(async (path) => (await isKept(path)) ? [path] : []))).flat();
    console.log(JSON.stringify([
      await keptBy(async (path) => !(await prettier.resolveConfig(path)).rangeEnd),
      await keptBy(async (path) => !(await eslint.isPathIgnored(path))),
    ]));`;
  const box = setUp({
    "prettier.config.mjs": prettierHooked(),
    "eslint.config.mjs": ESLINT_HOOKED,
    "ask.mjs": script,
  });
  expect(JSON.parse(box.node(["ask.mjs"]).stdout)).toEqual([KEPT, KEPT]);
});

describe("names that are not UTF-8", () => {
  const raw = (text) => Buffer.from(text, "latin1");
  const setUpRaw = () => {
    const box = sandbox({ "a.js": UGLY, "eslint.config.mjs": ESLINT_PLAIN });
    fs.mkdirSync(raw(`${box.top}/d\xff`));
    for (const [name, text] of Object.entries({
      "f\xe9.js": UGLY,
      "d\xff/a.js": UGLY,
      "d\xff/b.js": UGLY,
      "d\xff/.gitignore": "b.js\n",
    })) {
      fs.writeFileSync(raw(`${box.top}/${name}`), text);
    }
    return box;
  };

  test("pass through ls -z, check-ignore and export as in git", () => {
    const box = setUpRaw();
    const bytes = { encoding: "latin1" };
    const listed = box.git(["ls-files", "-oz", "--exclude-standard"], bytes);
    expect(box.run(["ls", "-z"], bytes).stdout).toBe(listed);
    const query = [
      ["check-ignore", "--stdin", "-v", "-n"],
      { ...bytes, input: raw('d\xff/b.js\n"d\\377/b.js"\nf\xe9.js\n') },
    ];
    expect(box.run(...query)).toEqual(box.exec("git", ...query));
    box.write({ "~/flat": raw(box.run(["export", "--tool", "git"], bytes).stdout) });
    expect(box.git(["ls-files", "-oz", "-X", `${box.home}/flat`], bytes)).toBe(listed);
    expect(box.run(["export", "--tool", "git", "--check", `${box.home}/flat`]).status).toBe(0);
  });

  test.each([
    [["prettier", "--write", "."]],
    [["eslint", "--fix", "."]],
    [["exec", "--tool", "git", "--", "cat"]],
  ])("are skipped by %j with a warning", (args) => {
    const result = setUpRaw().run(args);
    expect(result.status).toBe(0);
    expect(result.stderr.trim().split("\n")).toEqual([
      "monoignore: warning: skipped d\\377/.gitignore: its name is not UTF-8",
      "monoignore: warning: skipped d\\377/a.js: its name is not UTF-8",
      "monoignore: warning: skipped f\\351.js: its name is not UTF-8",
    ]);
  });
});

describeWith("script")("on a terminal", () => {
  const onTerminal = (box, command, env) =>
    box.exec("script", ["-qec", `"$NODE" "$CLI" ${command}`, "/dev/null"], {
      env: { NODE: process.execPath, CLI, TERM: "xterm", ...env },
    }).stdout;

  test.each(["ls", "ls -z", "explain bad*", "check-ignore -v bad*", "export --tool git", "doctor"])(
    "%s escapes control characters",
    (command) => {
      const box = sandbox({
        "bad\x1b[2J": "",
        "kept\x1b[2J": "",
        ".gitignore": "bad\x1b*\n./x\x1b\n",
      });
      const output = onTerminal(box, command, { NO_COLOR: "1" });
      expect(output).toContain("\\033");
      expect(output).not.toContain("\x1b");
    },
  );

  test("explain is in colour, unlike in a pipe", () => {
    const box = sandbox({ ".gitignore": "a\n" });
    expect(onTerminal(box, "explain a")).toContain("\x1b[31mignored");
    expect(box.run(["explain", "a"]).stdout).not.toContain("\x1b");
  });
});

// What init does with the commands that a team runs.
import fs from "node:fs";
import { committed } from "./support/history";
import { CLI, each, ESLINT_PLAIN, PRETTY, sandbox, UGLY } from "./support/sandbox";
import { stylelintConfig, UGLY_CSS, withStylelint } from "./support/stylelint";

const manifest = (more) =>
  `${JSON.stringify({ private: true, workspaces: ["p", "q"], ...more }, null, 2)}\n`;
const BASE = {
  ".prettierrc": "{}\n",
  "eslint.config.mjs": ESLINT_PLAIN,
  "p/.monoignore": "gen/\n",
  "p/gen/b.js": UGLY,
  "p/a.js": PRETTY,
};
const setUp = (format, files = {}, options = {}) =>
  committed({ ...BASE, "package.json": manifest({ scripts: { format } }), ...files }, options);
const scriptOf = (box, folder = ".") =>
  JSON.parse(box.read(`${folder}/package.json`)).scripts.format;
const changedIn = (box) => box.git(["status", "--short", "-uall"]).match(/\S+$/gm) ?? [];

function runScript(box, line = scriptOf(box), options = {}) {
  const bins = {
    prettier: "bin/prettier.cjs",
    eslint: "bin/eslint.js",
    stylelint: "bin/stylelint.mjs",
  };
  for (const [name, bin] of Object.entries(bins))
    box.exec("ln", ["-sf", `../${name}/${bin}`, `${box.scratch}/node_modules/.bin/${name}`]);
  return box.exec("sh", ["-c", line], options);
}

test("the first line counts what the scripts get wrong, and other files are only counted", () => {
  const box = setUp("prettier -c 'p/**/*.js'", { "docs/.monoignore": "*.js\n", "docs/c.js": UGLY });
  expect(box.run(["init", "--dry-run"]).stdout.split("\n").slice(0, 4)).toEqual([
    "Your scripts get 1 file wrong today:",
    '  p/gen/b.js is ignored by p/.monoignore:1 (gen/), but not skipped by "format" in package.json',
    "Only an editor or a typed command would reach 1 other ignored file.",
    "",
  ]);
  box.write({
    "package.json": manifest({ scripts: { format: "eslint p --ignore-pattern p/gen" } }),
  });
  expect(box.run(["init", "--dry-run"]).stdout).toMatch(
    /^.* no file wrong today, so they do not need/,
  );
});

test("the dry run ends with the diff that the real run makes", () => {
  const files = {
    "p/.prettierrc": "useTabs: true\n",
    "p/eslint.config.cjs": "module.exports = [\r\n\t{},\r\n];\r\n",
  };
  const [dry, real] = [0, 1].map(() => setUp("prettier --no-config -c . && eslint", files));
  const { stdout } = dry.run(["init", "--dry-run"]);
  dry.git(["apply"], { input: stdout.slice(stdout.indexOf("\n--- ") + 1) });
  real.run(["init"]);
  const [patched, written] = [dry, real].map(
    (box) => box.git(["add", "-A"]) + box.git(["write-tree"]),
  );
  expect([patched, changedIn(real).length]).toEqual([written, 6]);
});

test.each([
  ["prettier --no-config --write p", {}],
  ["prettier --write .", { "p/gen/.prettierrc": "{ broken: [" }],
  ["prettier --write .", { "p/fixtures/.prettierrc": "{}\n", "p/fixtures/c.js": PRETTY }],
  ["eslint --fix p/a.js p/gen", {}],
  ["eslint --no-config-lookup --rule 'no-multi-spaces: 2' --fix p", {}],
])("`%s` gets the wrapper command where the hook is not enough (%#)", (line, files) => {
  const box = setUp(line, files);
  expect(box.run(["init"]).status).toBe(0);
  expect(scriptOf(box)).toBe(`monoignore ${line}`);
  expect([runScript(box).status, box.read("p/gen/b.js")]).toEqual([0, UGLY]);
  expect(box.run(["doctor"]).status).toBe(0);
});

test.each(["eslint-8", "eslint-9"])(
  "an eslintrc config under %s gets the wrapper command",
  (eslint) => {
    const rules = {
      parserOptions: { ecmaVersion: 2020, sourceType: "module" },
      rules: { "no-multi-spaces": 2 },
    };
    const format = "ESLINT_USE_FLAT_CONFIG=false eslint p";
    const box = sandbox(
      {
        ...BASE,
        "package.json": manifest({ scripts: { format } }),
        ".eslintrc.json": JSON.stringify(rules),
      },
      { packages: { eslint } },
    );
    fs.rmSync(`${box.top}/eslint.config.mjs`);
    // A search of a folder does not take this type.
    box.write({ "p/gen/c.ts": UGLY });
    expect(box.run(["init"]).stdout).toMatch(/^.* 1 file wrong[^]*\.eslintrc\.json: /);
    expect(scriptOf(box)).toBe(format.replace("eslint", "monoignore eslint"));
    expect(runScript(box).status).toBe(0);
  },
);

test("Stylelint gets the wrapper command, and what its config ignores is not counted", () => {
  const box = withStylelint(
    setUp("stylelint '**/*.css'", {
      ".stylelintrc.json": JSON.stringify({
        ...JSON.parse(stylelintConfig()),
        ignoreFiles: ["p/gen/own.css"],
      }),
      ...each(["p/gen/b.css", "p/gen/own.css", "p/gen/.hidden/c.css"], UGLY_CSS),
      "p/a.css": "",
    }),
  );
  expect(box.run(["init"]).stdout).toMatch(/^.* 1 file wrong today:\n {2}p\/gen\/b\.css/);
  expect([scriptOf(box), runScript(box).status]).toEqual(["monoignore stylelint '**/*.css'", 0]);
});

test("the scripts of installed packages are not the team's, even if git does not ignore them", () => {
  const installed = {
    "node_modules/x/package.json": '{ "scripts": { "a": "eslint --no-config-lookup $A" } }',
  };
  const box = setUp("prettier --write p", installed);
  const { status, stdout } = box.run(["init"]);
  expect([status, stdout]).toEqual([0, expect.not.stringContaining("node_modules")]);
});

test("an ignored folder that cannot be listed gets the script the wrapper command", () => {
  const box = setUp("prettier --write p", { "p/gen/closed/c.js": UGLY });
  // Root may list any folder, unless it gives up the capabilities that let it.
  const powerless =
    process.getuid() === 0 ? "setpriv --bounding-set=-dac_override,-dac_read_search " : "";
  fs.chmodSync(`${box.top}/p/gen/closed`, 0);
  const statuses = [scriptOf(box), `node ${CLI} init`].map(
    (line) => runScript(box, powerless + line).status,
  );
  for (const line of [scriptOf(box), `node ${CLI} doctor`])
    statuses.push(runScript(box, powerless + line).status);
  fs.chmodSync(`${box.top}/p/gen/closed`, 0o700);
  expect(statuses).toEqual([2, 0, 0, 0]);
});

test.each([
  [".lintstagedrc.yaml", "# staged\n'*.js': eslint@ --max-warnings 0\n"],
  ["lint-staged.config.mjs", 'export default { "*.js": ["eslint@ --max-warnings=0"] };\n'],
  [
    "p/package.json",
    manifest({ scripts: { a: "eslint@ --max-warnings 0" }, "lint-staged": { "*": "npm run a" } }),
  ],
])("a commit check in %s gets --no-warn-ignored", (name, text) => {
  const box = setUp("true", { [name]: text.replace("@", "") });
  expect(box.run(["init"])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^.* 1 file wrong/),
  });
  expect(box.read(name)).toBe(text.replace("@", " --no-warn-ignored"));
});

test.each([
  ["git ls-files | xargs prettier --write", 0, {}],
  ["git ls-files | xargs prettier --config .prettierrc --write", 1, {}],
  ["prettier --write $FILES", 1, { "p/.prettierrc": "{}\n", "p/run.sh": "cat .prettierrc\n" }],
])("the unclear line `%s` is left and named, with exit code %i", (line, status, files) => {
  const box = setUp(line, files);
  expect(box.run(["init"])).toMatchObject({
    status,
    stdout: expect.stringContaining('cannot tell which files these take: "format" in package.json'),
  });
  expect(scriptOf(box)).toBe(line);
});

test.each([
  [PRETTY, 0, "monoignore prettier -c back"],
  [UGLY, 1, "prettier -c back"],
])(
  "a script takes a re-included file only if its check passes on it (%#)",
  (text, status, line) => {
    const files = { ".gitignore": "back/\n", ".prettierignore": "!back/\n", "back/c.js": text };
    const box = setUp("prettier -c back", files);
    expect([box.run(["init"]).status, scriptOf(box), runScript(box).status]).toEqual([
      status,
      line,
      0,
    ]);
  },
);

test("the check of a package that the root ignores still passes, and is named", () => {
  const box = setUp("prettier --write p", {
    ".monoignore": "q/\n",
    "q/package.json": manifest({ scripts: { format: "prettier --check ." } }),
  });
  expect(box.run(["init"])).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/unprotected:\n {2}"format" in q\/package.json: .* ignored by/),
  });
  expect(runScript(box, scriptOf(box, "q"), { cwd: "q" }).status).toBe(0);
  expect([runScript(box).status, box.read("p/gen/b.js")]).toEqual([0, UGLY]);
});

test("a script that rewrites a package that the root ignores is protected by the hook", () => {
  const box = setUp("true", {
    ".monoignore": "q/\n",
    "q/package.json": manifest({ scripts: { format: "prettier --write ." } }),
    "q/a.js": UGLY,
  });
  expect(box.run(["init"]).status).toBe(0);
  expect([runScript(box, scriptOf(box, "q"), { cwd: "q" }).status, box.read("q/a.js")]).toEqual([
    0,
    UGLY,
  ]);
});

test("an edit passes a check whose style comes from flags", () => {
  const box = setUp("prettier --check --no-semi --single-quote '*.*js'");
  runScript(box, scriptOf(box).replace("check", "write"));
  box.run(["init"]);
  expect([runScript(box).status, box.read("prettier.config.cjs")]).toEqual([
    0,
    expect.stringContaining("'mono"),
  ]);
});

test.each([
  [["--tool", "eslint"], ["eslint.config.mjs"]],
  [["p"], ["p/package.json"]],
  [["--tool", "prettier", "q"], ["q/prettier.config.mjs"]],
])("init %j edits only %j", (args, changed) => {
  const box = setUp("prettier --no-config .", {
    ...each(["p/package.json", "q/package.json"], manifest({ scripts: { format: "prettier ." } })),
    "q/prettier.config.mjs": "export default {};\n",
  });
  expect([box.run(["init", ...args]).status, changedIn(box)]).toEqual([0, changed]);
});

test.each([
  [["init", "--tool", "black"], "cannot set up black"],
  [["init", "absent"], "no such file or folder"],
  [["init", ".."], "outside the repository"],
  [["--root", "p", "init"], "neither --root"],
  [["init", "--no-gitignore"], "neither --root"],
])("%j is refused", (args, message) => {
  const box = setUp("prettier .");
  expect(box.run(args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  expect(changedIn(box)).toEqual([]);
});

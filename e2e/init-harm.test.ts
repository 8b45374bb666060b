// What init must not do to a repository, judged as its pull request would be.
import fs from "node:fs";
import { committed } from "./support/history";
import {
  each,
  ESLINT_PLAIN,
  packageDirectory,
  REPO,
  runInitUntilSignalled,
  sandbox,
  signalInit,
  UGLY,
} from "./support/sandbox";

const pretty = (data) => `${JSON.stringify(data, null, 2)}\n`;
const manifest = (more = {}) =>
  pretty({ private: true, ...more, devDependencies: { eslint: "10", prettier: "3" } });
const BASE = { "package.json": manifest(), ".monoignore": "gen/\n", "gen/a.js": UGLY };
const statusOf = (box, options?) =>
  box.git(["status", "--short"], options).split("\n").slice(0, -1);

test("an edited config keeps its mode, owner, hard links and line ends", () => {
  const text = "\ufeffexport default {};\r\n";
  const box = sandbox({ ...BASE, "prettier.config.mjs": text, "eslint.config.mjs": ESLINT_PLAIN });
  const paths = ["prettier", "eslint"].map((tool) => `${box.top}/${tool}.config.mjs`);
  fs.linkSync(paths[0], `${box.temp}/hard`);
  for (const path of paths) {
    fs.chmodSync(path, 0o640);
    if (process.getuid() === 0) fs.chownSync(path, 1234, 1235);
  }
  const look = () =>
    paths
      .map((path) => fs.statSync(path))
      .map(({ mode, uid, gid, nlink }) => [mode, uid, gid, nlink]);
  const before = look();
  expect(box.run(["init"]).stdout).toContain("Edited: eslint.config.mjs and prettier.config.mjs");
  expect(look()).toEqual(before);
  expect(box.read("../temp/hard")).toMatch(/^\ufeffimport .*\r\n([^\n]*\r\n)+$/);
});

test("a data config costs one added line and a module of three", () => {
  const box = committed({ ...BASE, ".prettierrc": "semi: false\n" });
  box.run(["init"]);
  box.git(["add", "-A"]);
  expect(box.git(["diff", "--cached", "--numstat"])).toBe(
    "1\t0\tpackage.json\n3\t0\tprettier.config.cjs\n",
  );
});

test("nothing is written in a submodule, a fixture or a protected folder", () => {
  const folders = ["lib", "test/cases/a", "src/__testfixtures__", "template-vue", "vendor/a"];
  const box = committed({
    ...BASE,
    ...each(
      folders.flatMap((folder) => [`${folder}/.prettierrc`, `${folder}/package.json`]),
      "{}\n",
    ),
    ...each(
      folders.map((folder) => `${folder}/eslint.config.mjs`),
      ESLINT_PLAIN,
    ),
    ...each(
      folders.map((folder) => `${folder}/.prettierignore`),
      "./gen\n",
    ),
    ".monoignore": "gen/\nvendor/**\n",
  });
  box.git(["init", "-q", "lib"]);
  expect(box.run(["init"]).stdout).toContain("`prettier .`: run `monoignore prettier`");
  // doctor does not even look into the other repository.
  const refusals = box.run(["doctor", "--fix"]).stdout.match(/did not rewrite/g);
  expect(refusals).toHaveLength(folders.length - 1);
  expect(statusOf(box)).toEqual(["?? prettier.config.cjs"]);
});

test.each([
  ["*.js\n*.mjs\n*.cjs\n", [], "git would not track prettier.config.cjs"],
  ["*.mjs\n", [" M package.json", "?? prettier.config.cjs"], "Created: prettier.config.cjs"],
])(
  "with %j in .gitignore, it creates no file that git would not track",
  (ignored, status, line) => {
    const box = committed({
      ...BASE,
      ".gitignore": ignored,
      ".prettierrc": "semi: false\n",
      "gen/b.ts": UGLY,
    });
    expect(box.run(["init"]).stdout).toContain(line);
    expect(statusOf(box)).toEqual(status);
  },
);

test.each([
  ["prettier-2", "Created: prettier.config.cjs"],
  ["prettier-2.0", "Prettier 2.0.0 reads it, and the hook needs 2.8"],
])("a package on %s keeps the top's options", (version, line) => {
  const box = sandbox({
    ...BASE,
    "package.json": manifest({ workspaces: ["old"] }),
    ".prettierrc": "semi: false\n",
    "old/package.json": pretty({ name: "old" }),
    "old/node_modules/prettier": { link: packageDirectory(version) },
    "old/a.js": "a;\n",
  });
  expect(box.run(["init"]).stdout).toContain(line);
  expect(box.node(["node_modules/prettier/bin-prettier.js", "a.js"], { cwd: "old" })).toEqual({
    status: 0,
    stdout: "a\n",
    stderr: "",
  });
});

describe("the project's ESLint", () => {
  const STRICT = `export default [
  {
    rules: {
      quotes: ['error', 'single'],
      semi: ['error', 'never'],
      'sort-keys': 'error',
    },
  },
]
`;

  test.each([
    ["with no sign that Prettier runs", { "package.json": manifest() }, [" M eslint.config.mjs"]],
    [
      "with options in package.json",
      {
        ...BASE,
        "package.json": manifest({ prettier: { useTabs: false, semi: false, singleQuote: true } }),
      },
      [" M eslint.config.mjs", " M package.json", "?? prettier.config.cjs"],
    ],
  ])("still passes %s", (_, files, status) => {
    const box = committed({ ...files, "eslint.config.mjs": STRICT });
    expect(box.run(["init"])).toMatchObject({ status: 0 });
    expect(box.plain("eslint", ["."])).toMatchObject({ status: 0 });
    expect(statusOf(box)).toEqual(status);
    expect(box.git(["diff", "--numstat", "eslint.config.mjs"])).toMatch(/^3\t0\t/);
  });

  test("fixes init's lines, leaves the user's, and is turned off for a new module", () => {
    const rules = '{ quotes: ["error", "single"], "no-undef": "error" }';
    const box = sandbox({
      ...BASE,
      "eslint.config.mjs": `const old = "a";\nexport default [{ rules: ${rules} }];\n`,
      ".prettierrc": "{}\n",
    });
    box.run(["init"]);
    expect(box.read("eslint.config.mjs")).toMatch(/'monoignore\/eslint'[^]*const old = "a";/);
    expect(box.read("prettier.config.cjs")).toMatch(/^\/\* eslint-disable no-undef, quotes \*\//);
    expect(box.plain("eslint", ["prettier.config.cjs"])).toMatchObject({ status: 0, stdout: "" });
  });

  const withRules = (rules) =>
    committed({ ...BASE, "eslint.config.mjs": `export default [{ rules: ${rules} }];\n` });

  test("is turned off for an added line that it rejects and cannot fix", () => {
    const box = withRules('{ "no-restricted-imports": ["error", "monoignore/eslint"] }');
    box.run(["init"]);
    expect(box.read("eslint.config.mjs")).toMatch(
      /^\/\/ .* no-restricted-imports\nimport .*monoignore/,
    );
    expect(box.plain("eslint", ["."])).toMatchObject({ status: 0, stdout: "" });
  });

  test("keeps a config as it is if it would still reject the edit", () => {
    const box = withRules('{ "max-lines": ["error", 2] }');
    expect(box.run(["init"]).stdout).toMatch(/eslint.config.mjs: .*max-lines/);
    expect(statusOf(box)).not.toContain(" M eslint.config.mjs");
    expect(box.plain("eslint", ["."])).toMatchObject({ status: 0, stdout: "" });
  });

  const withTypescript = (files) =>
    sandbox({
      ...BASE,
      "node_modules/typescript-eslint": {
        link: fs.realpathSync(`${REPO}/node_modules/typescript-eslint`),
      },
      ...files,
    });
  const typescriptConfig = (more = "") =>
    `import ts from "typescript-eslint";\n\nexport default [...ts.configs.recommended${more}];\n`;

  test.each(['project: "./tsconfig.json"', "projectService: true"])(
    "gets no new module that typed linting would reject (%s)",
    (option) => {
      const typed = `, { ignores: ["*.mjs"] }, { languageOptions: { parserOptions: { ${option} } } }`;
      const box = withTypescript({
        ".prettierrc": "{}\n",
        "eslint.config.mjs": typescriptConfig(typed),
      });
      expect(box.run(["init"]).stdout).toMatch(
        /\.prettierrc: .*typed linting[^]*\n\nEdited: eslint.config.mjs\n/,
      );
    },
  );

  test("raises no false alarm where several packages use typescript-eslint", () => {
    const box = withTypescript({
      "package.json": manifest({ workspaces: ["a", "b"] }),
      ...each(["a/eslint.config.mjs", "b/eslint.config.mjs"], typescriptConfig()),
      ...each(["a/.prettierrc", "b/.prettierrc"], "{}\n"),
    });
    expect(box.run(["init"]).stdout).toMatch(/hooked 3 of 3[^]*hooked 2 of 2/);
    for (const cwd of ["a", "b"])
      expect(
        box.plain("eslint", ["prettier.config.cjs", "eslint.config.mjs"], { cwd }),
      ).toMatchObject({ status: 0, stdout: "" });
  });
});

test("an interrupt keeps an edit that the user made meanwhile, with the files that it needs", async () => {
  const edit =
    'fs.writeFileSync("package.json", fs.readFileSync("package.json", "utf8").replace("true", "false"));';
  const onceWritten = `if (fs.existsSync("prettier.config.cjs")) { ${edit} ${signalInit("SIGINT")} process.exit(); }`;
  const box = committed({
    ...BASE,
    "package.json": manifest({ name: "a", version: "1.0.0" }),
    ".prettierrc": "{}\n",
    "eslint.config.mjs": `import fs from "node:fs";\n${onceWritten}\n${ESLINT_PLAIN}`,
  });
  expect((await runInitUntilSignalled(box)).signal).toBe("SIGINT");
  expect(statusOf(box)).toEqual([
    " M eslint.config.mjs",
    " M package.json",
    "?? prettier.config.cjs",
  ]);
  expect(JSON.parse(box.read("package.json")).private).toBe(false);
});

test("each excluded folder that a host could unlock is named, with the setting", () => {
  const files = {
    ...BASE,
    ".prettierignore": "vendor/a/\nvendor/b/\n",
    ...each(["vendor/a/.prettierignore", "vendor/b/.monoignore"], ""),
  };
  const box = sandbox(files);
  expect(box.run(["init", "--dry-run"]).stdout).toMatch(
    /formats it:\n {2}vendor\/a, vendor\/b\n.*"subprojects": "none"/,
  );
  box.write({ ".monoignorerc.json": '{ "subprojects": "none" }' });
  expect(box.run(["init", "--dry-run"]).stdout).not.toContain("subprojects");
});

describe("workspaces with no list in package.json", () => {
  const names = ["a", "b", "c", "d"];
  const projects = Object.assign(
    {},
    ...names.map((name) => ({
      [`libs/${name}/package.json`]: pretty({ name, dependencies: { tslib: "*" } }),
      [`libs/${name}/eslint.config.mjs`]: ESLINT_PLAIN,
    })),
  );
  const rush = `// Rush allows comments.\n${pretty({ projects: names.map((name) => ({ projectFolder: `libs/${name}` })) })}`;

  test.each([
    [
      "Nx",
      {
        "nx.json": "{}",
        ...each(
          names.map((name) => `libs/${name}/project.json`),
          "{}",
        ),
      },
    ],
    ["Rush", { "rush.json": rush }],
  ])("%s projects get the hook", (_, files) => {
    expect(sandbox({ ...projects, ...files }).run(["init"]).stdout).toContain(
      `Edited: ${names
        .map((name) => `libs/${name}/eslint.config.mjs`)
        .join(", ")
        .replace(/, (?!.*,)/, " and ")}`,
    );
  });

  test("others stand alone, and share one line", () => {
    expect(
      sandbox(projects)
        .run(["init"])
        .stdout.match(/.*outside the workspace.*/g),
    ).toEqual([
      expect.stringMatching(/^ {2}libs\/a\/.*, libs\/b\/.* and 2 more: .* of its package.json/),
    ]);
  });
});

test("on a terminal it shows progress, and in a pipe none", () => {
  const box = sandbox({ ...BASE, ".prettierrc": "{}\n" });
  const { stdout } = box.exec("script", ["-qec", "monoignore init --dry-run", "/dev/null"]);
  expect(stdout).toMatch(/monoignore: asking Prettier about 1 config\.\.\.\r/);
  expect(box.run(["init", "--dry-run"]).stderr).toBe("");
});

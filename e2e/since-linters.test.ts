import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { pathToFileURL } from "node:url";
import fc from "fast-check";
import { commit, committed } from "./support/history";
import { check } from "test-support/random";
import { each, REPO } from "./support/sandbox";

const PLUGINS = ["typescript-eslint", "eslint-plugin-import", "eslint-plugin-prettier"];
const packages = { eslint: "eslint-9", ...Object.fromEntries(PLUGINS.map((name) => [name, name])) };

function apply(box, edits) {
  for (const [name, text] of Object.entries(edits))
    if (text === undefined) fs.rmSync(`${box.top}/${name}`, { force: true });
  box.write(edits);
}

describe("on a base that passes, ESLint with --since reports what the full run does", () => {
  const SOURCES = {
    "package.json": "{}\n",
    "tsconfig.json":
      '{ "compilerOptions": { "strict": true, "lib": ["es5"], "types": [] }, "include": ["ts"] }\n',
    "ts/lib.ts": "export function work(): void {}\n",
    "ts/use.ts": 'import { work } from "./lib";\nwork();\n',
    "js/lib.js": "export const a = 1;\n",
    "js/use.js": 'import { a } from "./lib.js";\nexport default a;\n',
    "shared.mjs": "export default {};\n",
  };

  /** For each way to read another file: its imports, its config entry, and edits that break an unchanged file. */
  const KINDS = {
    types: [
      'import ts from "typescript-eslint";',
      '{ ...ts.configs.base, files: ["ts/*.ts"], languageOptions: { parser: ts.parser, parserOptions: { project: true } }, rules: { "@typescript-eslint/no-floating-promises": 2, "@typescript-eslint/no-unsafe-call": 2 } }',
      [
        { "ts/lib.ts": "export declare function work(): Promise<void>;\n" },
        { "ts/lib.ts": undefined },
      ],
    ],
    imports: [
      'import imports from "eslint-plugin-import";',
      '{ files: ["js/*.js"], plugins: { import: imports }, rules: { "import/named": 2, "import/no-unresolved": 2 } }',
      [{ "js/lib.js": "export const b = 1;\n" }, { "js/lib.js": undefined }],
    ],
    prettier: [
      'import prettier from "eslint-plugin-prettier";',
      '{ files: ["js/*.js"], plugins: { prettier }, rules: { "prettier/prettier": 2 } }',
      [
        { "package.json": '{ "prettier": { "semi": false } }\n' },
        { "js/.prettierrc": "singleQuote: true\n" },
      ],
    ],
    shared: [
      'import rules from "./shared.mjs";',
      "{ rules }",
      [{ "shared.mjs": 'export default { "no-magic-numbers": 2, quotes: [2, "single"] };\n' }],
    ],
  };
  const NOISE = [
    {},
    { "README.md": "a\n" },
    { "js/new.js": "debugger;\n" },
    { "js/gone.js": undefined },
  ];

  test.each(Object.keys(KINDS))("with %s in force, among others", (kind) => {
    const scenario = fc.record({
      others: fc.subarray(
        Object.keys(KINDS).filter((it) => it !== kind),
        { maxLength: 1 },
      ),
      noise: fc.constantFrom(...NOISE),
      isCommitted: fc.boolean(),
    });
    check(1, scenario, ({ others, noise, isCommitted }) => {
      const parts = [kind, ...others].map((name) => KINDS[name]);
      const entries = ['{ rules: { "no-debugger": 2 } }', ...parts.map(([, entry]) => entry)];
      const config = `${parts.map(([imports]) => imports).join("\n")}\nexport default [${entries}];\n`;
      const box = committed(
        { ...SOURCES, "js/gone.js": "", "eslint.config.mjs": config },
        { packages },
      );
      box.git(["branch", "base"]);
      const problemsOf = ({ status, stdout }) => [
        status,
        JSON.parse(stdout).filter(({ errorCount }) => errorCount > 0),
      ];
      const full = () => problemsOf(box.plain("eslint", ["-f", "json", "."]));
      expect(full()).toEqual([0, []]);

      for (const edit of KINDS[kind][2]) {
        apply(box, { ...noise, ...edit });
        if (isCommitted) commit(box);
        const expected = full();
        const broken = expected[1].map(({ filePath }) => filePath);
        expect(broken).toContainEqual(expect.stringContaining("/use."));
        expect(problemsOf(box.run(["--since", "base", "eslint", "-f", "json", "."]))).toEqual(
          expected,
        );
        box.git(["reset", "-q", "--hard", "base"]);
        box.git(["clean", "-qf"]);
      }
    });
  });
});

describe("which unchanged files are taken", () => {
  const WITNESSES = ["a/same.js", "a/same.ts", "b/same.js", "b/same.css"];

  const SCRIPTS = ["a/same.js", "b/same.js"];

  function taken(tool, files, edit, { command = [], installed = packages } = {}) {
    const box = committed({ ...each(WITNESSES, ""), ...files }, { packages: installed });
    apply(box, edit);
    const { stdout, stderr } = box.run([
      "--since",
      "HEAD",
      "exec",
      "--tool",
      tool,
      "--",
      "echo",
      ...command,
    ]);
    const names = WITNESSES.filter((name) => stdout.split(/\s/).includes(name));
    expect(stderr.includes("--no-widen")).toBe(names.length > 0);
    return names;
  }

  const flat = (entry, top = "") => ({ "eslint.config.mjs": `${top}\nexport default [${entry}];` });
  const LOCAL = "plugins: { local: { rules: { a: { create: () => ({}) } } } }";
  const TYPED =
    '{ files: ["**/*.ts"], languageOptions: { parserOptions: { projectService: true } } }';
  const PRETTIER = flat(
    '{ plugins: { prettier }, rules: { "prettier/prettier": 2 } }',
    'import prettier from "eslint-plugin-prettier";',
  );
  const UNKNOWN = {
    ...flat(`{ files: ["b/*.js"], ${LOCAL}, rules: { "local/a": 1 } }`),
    ...each(["a.md", "a.png"], ""),
  };
  const SOURCE = { "c.js": "" };

  test.each([
    [
      "ESLint's own rules",
      flat("{ rules: { semi: 2 } }"),
      { ...SOURCE, ".prettierrc": "", ".csharpierrc": "" },
      [],
    ],
    ["a config that prints", flat("{}", "console.log('\\0hello');"), SOURCE, []],
    [
      "TypeScript without types",
      flat("...ts.configs.recommended", 'import ts from "typescript-eslint";'),
      SOURCE,
      [],
    ],
    ["types", flat(TYPED), { "lib/types.ts": "" }, ["a/same.ts"]],
    ["types, and only prose changed", flat(TYPED), { "README.md": "" }, []],
    ["an unknown rule in one folder", UNKNOWN, { "data.txt": "" }, ["b/same.js"]],
    [
      "that rule, and edited prose and images",
      UNKNOWN,
      each(["a.md", "a.png", "new/b.svg"], "1"),
      [],
    ],
    ["that rule, and a deleted image", UNKNOWN, { "a.png": undefined }, ["b/same.js"]],
    [
      "that rule, and edited prose that is linted",
      flat(`{ files: ["b/*.js", "*.md"], ${LOCAL}, rules: { "local/a": 1 } }`),
      { "a.md": "1" },
      ["b/same.js"],
    ],
    [
      "one that a comment turns on",
      { ...flat(`{ ${LOCAL} }`), "a/same.js": "/* eslint local/a: 2 */" },
      SOURCE,
      ["a/same.js"],
    ],
    ["Prettier's rule, and a source changed", PRETTIER, SOURCE, []],
    ["Prettier's rule, and its config changed", PRETTIER, { "b/.prettierrc": "" }, SCRIPTS],
    ["a config that does not load", flat("", 'import "missing";'), SOURCE, WITNESSES],
    ["a config that exits", flat("", "process.exit();"), SOURCE, WITNESSES],
  ])("%s", (_, files, edit, expected) => expect(taken("eslint", files, edit)).toEqual(expected));

  test.each([
    [["--max-warnings", "0"], []],
    [["--max-warnings=3"], ["a/same.js", "a/same.ts", "b/same.js"]],
    [
      ["--rule", "a/b: 2"],
      ["a/same.js", "a/same.ts", "b/same.js"],
    ],
    [["-c", "other.mjs", "--quiet"], ["a/same.ts"]],
  ])("with %j", (command, expected) => {
    const files = { ...flat("{}"), "other.mjs": `export default [${TYPED}];` };
    expect(taken("eslint", files, SOURCE, { command })).toEqual(expected);
  });

  test.each(["eslint-8.0", "eslint-8", "eslint"])("%s is asked too", (eslint) => {
    const takenWith = (entry) => {
      const old = {
        ".eslintrc.json": `{ "root": true, "overrides": [{ "files": ["b/*.js"], ${entry} }] }`,
      };
      const files = eslint === "eslint" ? flat(`{ files: ["b/*.js"], ${LOCAL}, ${entry} }`) : old;
      return taken("eslint", files, SOURCE, { installed: { eslint } });
    };
    expect(['"rules": { "semi": 2 }', '"rules": { "local/a": 2 }'].map(takenWith)).toEqual([
      [],
      ["b/same.js"],
    ]);
  });

  test("a linter that is not installed cannot be asked", () => {
    expect(taken("stylelint", {}, SOURCE)).toEqual(WITNESSES);
  });

  test.each(["stylelint-15", "stylelint"])("%s", (stylelint) => {
    const takenWith = (rule) =>
      taken(
        "stylelint",
        { ".stylelintrc.json": `{ "rules": { "${rule}": true } }` },
        { "c.css": "" },
        { installed: { stylelint } },
      );
    expect(["block-no-empty", "plugin/no-unresolved-module"].map(takenWith)).toEqual([
      [],
      ["b/same.css"],
    ]);
  });
});

describe("monoignore eslint --since loads the configs that ESLint loads", () => {
  const config = (name, more = "") =>
    `console.error("loading ${name}"); export default [{ languageOptions: { parserOptions: { projectService: true } } }, ${more}];`;

  test("a single config is loaded once", () => {
    const box = committed({ "eslint.config.mjs": config("top"), "a/same.js": "" });
    // The log also shows the loads in a child process, whose output is discarded.
    box.write({
      "c.js": "",
      "../log.cjs":
        'console.error = (line) => require("fs").appendFileSync(__dirname + "/log", line + "\\n");',
    });
    const env = { NODE_OPTIONS: `--require ${JSON.stringify(`${box.scratch}/log.cjs`)}` };
    const { stdout } = box.run(["--since", "HEAD", "eslint", "-f", "json", "."], { env });
    expect(stdout).toContain("same.js");
    expect(box.read("../log")).toBe("loading top\n");
  });

  test.each([
    ["outside the targets", "", "a"],
    ["in a folder that ESLint ignores", '{ ignores: ["b/"] }', "."],
  ])("and none %s", (_, more, target) => {
    const files = { "eslint.config.mjs": config("top", more), "b/eslint.config.mjs": config("b") };
    const box = committed({ ...files, "a/same.js": "" });
    box.write({ "a/new.js": "" });
    const { status, stderr } = box.run(["--since", "HEAD", "eslint", target]);
    expect([status, stderr.match(/^loading.*/gm)]).toEqual([0, ["loading top"]]);
  });
});

describe("the lists of rules that read only the linted file", () => {
  const listOf = (linter) => require(`${REPO}/packages/${linter}/src/known-${linter}-rules.json`);

  /** Evaluates an expression in the script that writes the lists, which Jest cannot import. */
  const askScript = (expression) => {
    const url = JSON.stringify(pathToFileURL(`${REPO}/tooling/scripts/list-linter-rules.mjs`));
    const code = `const script = await import(${url}); console.log(JSON.stringify(${expression}));`;
    return JSON.parse(execFileSync(process.execPath, ["--input-type=module", "-e", code]));
  };

  test.each(["eslint", "stylelint"])("%s's is as the script wrote it", (linter) => {
    const { rules, checksum } = listOf(linter);
    expect(askScript(`script.checksumOf(${JSON.stringify(rules)})`)).toBe(checksum);
  });

  test("hold no rule of an installed plugin whose code can reach the disk", () => {
    const found = askScript(
      `[...await script.findDiskAccess("eslint-plugin-import", ${JSON.stringify(`${REPO}/e2e`)})]`,
    );
    const readers = found.filter(([, reachesDisk]) => reachesDisk).map(([rule]) => rule);
    expect(readers).toEqual(expect.arrayContaining(["named", "no-unresolved", "order"]));
    expect(listOf("eslint").rules.import.nothing.filter((rule) => readers.includes(rule))).toEqual(
      [],
    );
  });

  test.each([
    ["import-x", "no-cycle"],
    ["jest", "no-deprecated-functions"],
    ["jest", "valid-mock-module-path"],
    ["jsdoc", "imports-as-dependencies"],
    ["perfectionist", "sort-modules"],
    ["react", "no-deprecated"],
    ["unicorn", "no-missing-local-resource"],
    ["vue", "no-restricted-call-after-await"],
  ])("do not hold %s/%s", (plugin, rule) => {
    expect(listOf("eslint").rules[plugin].nothing ?? []).not.toContain(rule);
  });
});

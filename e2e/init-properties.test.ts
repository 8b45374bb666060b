// Holds init's contract against the real formatters, over random workspaces, scripts and configs.
import fc from "fast-check";
import { check } from "test-support/random";
import { pick } from "./support/random-project";
import { each, ESLINT_PLAIN, PRETTY, sandbox, UGLY } from "./support/sandbox";

const FOLDERS = ["", "p/", "q/"];
/** There are so few sources that the report names each one. */
const SOURCES = FOLDERS.flatMap((folder) => [`${folder}gen/a.js`, `${folder}src/b.js`]);
const RULES = ["gen/", "gen/", "/gen", "b.js", "p/gen", "q/src/*.js", "a.js", "!gen/", "q/"];
const TARGETS = [".", ".", "'**/*.js'", "src gen", "gen/a.js src"];

const PRETTIER = {
  tool: "prettier",
  bin: "bin/prettier.cjs",
  configs: [
    {},
    { ".prettierrc": "{}\n" },
    { ".prettierrc.json": "{}\n", "reader.py": 'open(".prettierrc.json")\n' },
    { ".prettierrc.toml": "" },
    { "prettier.config.cjs": "module.exports = {};\n" },
    { "prettier.config.mjs": "// Nothing yet\nexport default {};\n" },
  ],
  flags: ["", "", "", "--no-config", "--config style.json", "--ignore-path .gitignore"],
  modes: { check: "--check", write: "--write" },
};
const ESLINT = {
  tool: "eslint",
  bin: "bin/eslint.js",
  configs: [
    { "eslint.config.mjs": ESLINT_PLAIN },
    { "eslint.config.mjs": ESLINT_PLAIN.replace("[", '[{ ignores: ["p/"] }, ') },
    { "eslint.config.cjs": ESLINT_PLAIN.replace("export default", "module.exports =") },
    { "eslint.config.mjs": Buffer.from(`// Latin-1: é\n${ESLINT_PLAIN}`, "latin1") },
  ],
  packageConfigs: [
    {},
    { "eslint.config.mjs": 'import root from "../lint.mjs";\nexport default [...root];\n' },
  ],
  flags: ["", "", "--max-warnings 0", "--config lint.mjs"],
  modes: { check: "", write: "--fix" },
};

function randomProject({ tool, configs, packageConfigs = [], flags, modes }) {
  const ignoreFile = fc.tuple(
    fc.tuple(pick(...FOLDERS), pick(".gitignore", ".monoignore", `.${tool}ignore`)),
    fc.array(pick(...RULES), { minLength: 1, maxLength: 2 }),
  );
  const member = (choices) =>
    fc.record({
      config: pick(...choices),
      start: pick("", "", "A=1 ", "true && ", "cd . && env "),
      flag: pick(...flags),
      target: pick(...TARGETS),
    });
  const inPackage = member([...configs, ...packageConfigs]);
  return fc
    .tuple(
      fc.array(ignoreFile, { minLength: 2, maxLength: 4 }),
      member(configs),
      inPackage,
      inPackage,
    )
    .map(([ignoreFiles, ...members]) => {
      const files = each(SOURCES, PRETTY);
      for (const [name, rules] of ignoreFiles) files[name.join("")] = rules.join("\n");
      // The scripts of a package that git ignores are not the team's.
      files[".gitignore"] = files[".gitignore"]?.replace(/^q\/$/gm, "") ?? "";
      for (const [index, { config, start, flag, target }] of members.entries()) {
        const line = (mode) => `${start}${tool} ${mode} ${flag} ${target}`;
        const scripts = { check: line(modes.check), write: line(modes.write) };
        const manifest = { private: true, scripts, ...(index === 0 && { workspaces: ["p", "q"] }) };
        const own = {
          "package.json": JSON.stringify(manifest),
          "style.json": "{}",
          "lint.mjs": ESLINT_PLAIN,
          ...config,
        };
        for (const [name, text] of Object.entries(own)) files[FOLDERS[index] + name] = text;
      }
      return files;
    });
}

test.each([
  ["prettier", PRETTIER, 6],
  ["eslint", ESLINT, 4],
  ["eslint-9", ESLINT, 3],
])(
  "init keeps its contract with %s",
  (install, formatter, count) => {
    const { tool, bin } = formatter;
    let gains = 0;
    check(count, randomProject(formatter), (files) => {
      const box = sandbox(files, { packages: { prettier: null, eslint: null, [tool]: install } });
      box.write({ [`../node_modules/.bin/${tool}`]: { link: `../${tool}/${bin}` } });
      const run = (name, cwd) =>
        box.exec("sh", ["-c", JSON.parse(box.read(`${cwd}package.json`)).scripts[name]], { cwd });
      /** For each package, the sources that its script rewrites. It leaves every source tidy. */
      const listTaken = () =>
        FOLDERS.map((cwd) => {
          box.write(each(SOURCES, UGLY));
          const { changed } = box.watch(SOURCES, () => run("write", cwd));
          box.write(each(SOURCES, PRETTY));
          return changed;
        });
      const listPassing = (folders) => folders.filter((cwd) => run("check", cwd).status === 0);
      const kept = FOLDERS.map((cwd) =>
        box.ls(["--tool", tool], { cwd }).map((path) => cwd + path),
      );
      const isKept = (index) => (path) => kept[index].includes(path);

      const before = listTaken();
      const passing = listPassing(FOLDERS);
      const wrong = before.flatMap((taken, index) => taken.filter((path) => !isKept(index)(path)));
      const { status, stdout } = box.run(["init"]);
      const named = [...stdout.matchAll(/^ {2}(\S+) is ignored by/gm)].map(([, path]) => path);
      // A script that ESLint refuses to run is judged by what it would take.
      expect(named).toEqual(expect.arrayContaining(wrong));
      if (passing.length === FOLDERS.length) expect(new Set(named)).toEqual(new Set(wrong));

      expect(listPassing(passing)).toEqual(passing);
      const after = listTaken();
      for (const [index, cwd] of FOLDERS.entries()) {
        expect(after[index]).toEqual(expect.arrayContaining(before[index].filter(isKept(index))));
        const isProtected = after[index].every(isKept(index));
        const unprotected = stdout.split("Still unprotected:")[1] ?? "";
        if (!isProtected)
          expect([status, unprotected]).toEqual([
            1,
            expect.stringContaining(`in ${cwd}package.json`),
          ]);
      }
      if (status !== 0) return;
      const findings = JSON.parse(box.run(["doctor", "--json"]).stdout);
      expect(findings.filter(({ code }) => /^(hook|script)-/.test(code))).toEqual([]);
      expect(box.run(["init"]).stdout).toContain("no file to edit");
      gains += wrong.length;
    });
    expect(gains).toBeGreaterThan(0);
  },
  1_200_000,
);

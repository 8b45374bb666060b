// Holds the dry run's lists against the real formatters, before and after init.
import fc from "fast-check";
import { check } from "test-support/random";
import { pick } from "./support/random-project";
import { each, ESLINT_PLAIN, sandbox, UGLY } from "./support/sandbox";

const PACKAGES = ["p", "q"];
/** There are so few sources that the report names each one. */
const SOURCES = ["gen/a.js", "b.js", "p/gen/a.js", "p/b.js", "q/gen/a.js", "q/b.js"];
const RULES = ["gen/", "gen/", "/gen", "b.js", "p/gen", "q/*.js", "a.js", "!gen/", "!b.js"];

const PRETTIER = {
  tool: "prettier",
  rootConfigs: [{}, { ".prettierrc": "{}\n" }, { "prettier.config.mjs": "export default {};\n" }],
  packageConfigs: [
    {},
    { ".prettierrc": "{}\n" },
    { ".prettierrc.json": "{}\n", "reader.py": 'open(".prettierrc.json")\n' },
    { "prettier.config.cjs": "module.exports = {};\n" },
  ],
  flags: [[], [], ["--ignore-path", "../.prettierignore"]],
  listing: ["--list-different"],
};
const ESLINT = {
  tool: "eslint",
  rootConfigs: [ESLINT_PLAIN, ESLINT_PLAIN.replace("[", '[{ ignores: ["q/", "gen/"] }, ')].map(
    (text) => ({ "eslint.config.mjs": text }),
  ),
  packageConfigs: [
    {},
    { "eslint.config.mjs": ESLINT_PLAIN },
    {
      "eslint.config.mjs": 'import root from "../eslint.config.mjs";\nexport default [...root];\n',
    },
    {
      "eslint.config.mjs": Buffer.from(`// init cannot edit Latin-1: é\n${ESLINT_PLAIN}`, "latin1"),
    },
  ],
  flags: [[]],
  listing: [],
};

function randomProject({ tool, rootConfigs, packageConfigs, flags }) {
  const ignoreFile = fc.tuple(
    fc.tuple(pick("", "", "p/", "q/"), pick(".gitignore", ".monoignore", `.${tool}ignore`)),
    fc.array(pick(...RULES), { minLength: 1, maxLength: 3 }),
  );
  const member = fc.record({ config: pick(...packageConfigs), args: pick(...flags) });
  return fc
    .tuple(
      pick(...rootConfigs),
      fc.array(ignoreFile, { minLength: 2, maxLength: 4 }),
      member,
      member,
    )
    .map(([rootConfig, ignoreFiles, ...members]) => {
      const root = { private: true, workspaces: PACKAGES };
      const files = { "package.json": JSON.stringify(root), ...rootConfig, ...each(SOURCES, UGLY) };
      for (const [name, rules] of ignoreFiles) files[name.join("")] = rules.join("\n");
      const runs = members.map(({ config, args }, index) => {
        const cwd = PACKAGES[index];
        const scripts = { check: [tool, ...args, "."].join(" ") };
        files[`${cwd}/package.json`] = JSON.stringify({ scripts });
        for (const [name, text] of Object.entries(config)) files[`${cwd}/${name}`] = text;
        return { cwd, args };
      });
      return { files, runs: [{ cwd: ".", args: [] }, ...runs] };
    });
}

/** Each item under the matching headings, as "FILE from FOLDER" for each of its folders. */
function readList(report, heading) {
  const lists = [...report.matchAll(/^(\S.*):\n((?: {2}.*\n)+)/gm)];
  return lists
    .filter(([, title]) => heading.test(title))
    .flatMap(([, , items]) => [...items.matchAll(/ {2}(\S+) .*run from (.*)/g)])
    .flatMap(([, file, folders]) =>
      folders.split(/, | and /).map((folder) => `${file} from ${folder.replace(/^the .*/, ".")}`),
    )
    .sort();
}

test.each([
  ["prettier", PRETTIER, 5],
  ["eslint", ESLINT, 3],
  ["eslint-9", ESLINT, 2],
])(
  "the dry run's lists are what %s does",
  (install, formatter, count) => {
    const { tool, listing } = formatter;
    let listed = 0;
    check(count, randomProject(formatter), ({ files, runs }) => {
      const box = sandbox(files, { packages: { prettier: null, eslint: null, [tool]: install } });
      const collect = (list) =>
        runs
          .flatMap(({ cwd, args }) =>
            list(cwd, args)
              .map((file) => file.replace(box.top, ""))
              .map((file) => (file.startsWith("/") ? file.slice(1) : `${cwd}/${file}`))
              .map((file) => file.replace("./", ""))
              .filter((file) => SOURCES.includes(file))
              .map((file) => `${file} from ${cwd}`),
          )
          .sort();
      const listTaken = () =>
        collect((cwd, args) =>
          box.plain(tool, [...args, ...listing, "."], { cwd }).stdout.split("\n"),
        );
      const without = (all, some) => all.filter((item) => !some.includes(item));

      const kept = collect((cwd) => box.ls(["--tool", tool], { cwd }));
      const before = listTaken();
      const report = box.run(["init", "--dry-run"]).stdout;
      const realReport = box.run(["init"]).stdout;
      const after = listTaken();

      expect(readList(report, /which it would skip/)).toEqual(without(before, after));
      expect(readList(realReport, /which it now skips/)).toEqual(without(before, after));
      expect(readList(report, /lists, which only/)).toEqual(without(after, kept));
      expect(without(after, before)).toEqual([]);
      // What ESLint skips here, its config ignores on purpose.
      const skipped = tool === "prettier" ? without(kept, before) : [];
      expect(readList(report, /wrongly skips/)).toEqual(skipped);
      expect(report.includes("No difference")).toBe(
        without(before, kept).length + skipped.length === 0,
      );
      listed += without(before, after).length;
    });
    expect(listed).toBeGreaterThan(0);
  },
  1_200_000,
);

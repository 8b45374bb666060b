import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { COMMAND_LINES, PLUGIN } from "./support/prettier";
import { check } from "test-support/random";
import { buildTwins } from "./support/twin";

const oneOf = (...values) => fc.constantFrom(...values);
const listOf = (item, minLength, maxLength) =>
  fc.array(item, { minLength, maxLength, size: "max" });

const FOLDERS = [
  "",
  "",
  "src/",
  "src/",
  "src/gen/",
  "lib/",
  "lib/[id]/",
  "a b/",
  "node_modules/x/",
];
const SOURCES = {
  "a.js": "if (a) { b('c') }\n",
  "b.js": "if (a) {  b('c') }\n",
  "ok.js": "{\n}\n",
  "[x].js": "a  = 'b'\n",
  "-y.js": "a  = 'b'\n",
  "bad.js": "let = = 1\n",
  "c.json": '{"a":1}\n',
  "d.custom": '{"a":1}\n',
  "e.unknown": "?\n",
  "f.up": "text\n",
};
const CONFIGS = [
  [".prettierrc", '{ "semi": false }\n'],
  [".prettierrc", '{"overrides": [{ "files": "*.custom", "options": { "parser": "json" } }] }\n'],
  ["package.json", '{\n  "prettier": {\n    "singleQuote": true\n  }\n}\n'],
  [".editorconfig", "[*]\nindent_style = tab\n"],
];
const RULES = `a.js b.js bad.js /a.js *.js *.json *.unknown gen/ lib/ src/ lib/** *
  !a.js !gen/ !lib/ !*.js !node_modules/`.split(/\s+/);
const IGNORE_FILES = [".gitignore", ".prettierignore", ".monoignore"];

/** What each glob matches in the legacy dialect, and in the new one if that differs. */
const GLOBS = [
  ["**/*.js", /\.js$/],
  ["*.js", /^[^/]*\.js$/],
  ["**.js", /\.js$/, /^[^/]*\.js$/],
  ["**/*", /./],
  ["src/**", /^src\//],
  ["**/b.js", /(^|\/)b\.js$/],
  ["**/gen/*.{js,json}", /(^|\/)gen\/[^/]*\.js(on)?$/],
  ["{a,b}.js", /^[ab]\.js$/],
  ["lib/*.(js|json)", /^lib\/[^/]*\.js(on)?$/, /^$/],
  ["**/*.nope", /^$/],
];
const FLAGS = [
  ["--ignore-unknown"],
  ["--no-semi"],
  ["--tab-width", "4"],
  ["--no-config"],
  ["--no-editorconfig"],
  ["--no-error-on-unmatched-pattern"],
  ["--log-level=warn"],
  ["--plugin", "~/plugin.mjs"],
  ["--cache"],
];

const folder = oneOf(...FOLDERS);
const file = fc.tuple(folder, oneOf(...Object.entries(SOURCES)));
const scenario = fc.record({
  line: oneOf(...COMMAND_LINES),
  sources: listOf(file, 6, 16),
  configs: listOf(fc.tuple(folder, oneOf(...CONFIGS)), 0, 3),
  ignoreFiles: listOf(
    fc.tuple(folder, oneOf(...IGNORE_FILES), listOf(oneOf(...RULES), 1, 3)),
    1,
    4,
  ),
  cwd: oneOf("", "", "", "src/", "lib/"),
  mode: oneOf(["--check"], ["--check"], ["--write"], ["--write"], ["-l"], []),
  flags: fc.subarray(FLAGS, { maxLength: 2 }),
  targets: listOf(
    fc.oneof(
      { weight: 3, arbitrary: fc.record({ folder: fc.nat(), spelling: fc.nat(4) }) },
      { weight: 3, arbitrary: fc.record({ file: fc.nat(), spelling: fc.nat(2) }) },
      { weight: 3, arbitrary: fc.record({ glob: oneOf(...GLOBS) }) },
      { weight: 1, arbitrary: fc.record({ other: oneOf("nope.js", "!**/a.js", "!src/**") }) },
    ),
    1,
    3,
  ),
});

function filesOf({ sources, configs, ignoreFiles }) {
  return Object.fromEntries([
    ...[...sources, ...configs].map(([place, [name, text]]) => [place + name, text]),
    ...ignoreFiles.map(([place, name, rules]) => [place + name, `${rules.join("\n")}\n`]),
  ]);
}

/** Each target with its spelling, and whether it is ignored as a whole. */
function describeTargets(given, { tree, isProtected }) {
  const { cwd, line, sources, targets } = given;
  const all = fs
    .readdirSync(tree.top, { recursive: true })
    .filter((name) => !/^\.git(\/|$)/.test(name))
    .map((name) => (fs.statSync(`${tree.top}/${name}`).isDirectory() ? `${name}/` : name));
  const isKept = (name) =>
    !name.endsWith("/") && !isProtected(name) && !IGNORE_FILES.includes(path.basename(name));
  const isIgnored = (names) => names.some(isProtected) && !names.some(isKept);
  const spell = (name, spelling) => {
    const relative = path.relative(`/${cwd}`, `/${name}`).replace(/^-/, "./-") || ".";
    const absolute = `<top>/${name}`;
    return [relative, `./${relative}`, absolute, `${relative}/`, `${relative}/.`][spelling];
  };
  const negated = targets.flatMap(
    ({ other }) => ({ "!**/a.js": /(^|\/)a\.js$/, "!src/**": /^src\// })[other] ?? [],
  );

  return targets.map((target) => {
    if (target.other) return { typed: target.other };
    if (target.glob) {
      const [typed, legacy, other = legacy] = target.glob;
      const matches = all.filter((name) => {
        const below = name.startsWith(cwd) && !name.endsWith("/") ? name.slice(cwd.length) : "";
        const isInDependency = below.includes("node_modules/") && isProtected(name);
        const isMatch = below !== "" && (line.isNew ? other : legacy).test(below);
        return isMatch && !isInDependency && !negated.some((pattern) => pattern.test(below));
      });
      return { typed, isGlob: true, isDropped: isIgnored(matches) };
    }
    const [place, [name]] = sources[(target.file ?? target.folder) % sources.length];
    const named = "file" in target ? place + name : target.folder % 2 ? place : cwd;
    const covered = all.filter(
      (each) => each.startsWith(named) && ("folder" in target || each === named),
    );
    return {
      typed: spell(named, target.spelling),
      isFile: "file" in target,
      isDropped: isIgnored(covered),
    };
  });
}

test("the runner on a tree is plain Prettier on its twin", () => {
  check(40, scenario, (given) => {
    const { line, cwd, mode } = given;
    const twins = buildTwins("prettier", filesOf(given), {
      cwd: cwd || ".",
      packages: line.packages,
      configs: given.configs.map(([place, [name]]) => place + name),
      prepare: (box) => box.write({ "~/plugin.mjs": PLUGIN }),
    });
    const flags = [
      ...line.flags,
      ...given.flags.flat(),
      ...(line.isNew ? ["--no-parallel"] : []),
      ...["--cache-location", "~/cache"],
    ];
    const options = { cwd: cwd || ".", env: line.env, input: "" };
    const placed = (box, args) =>
      args.map((word) => word.replace(/^~/, box.home).replace("<top>", box.top));
    // The twin has a node_modules only if a `!` brought it back, which plain Prettier must be told.
    const lift = fs.existsSync(`${twins.twin.top}/node_modules`) ? ["--with-node-modules"] : [];
    const plain = (args) =>
      twins.twin.plain("prettier", placed(twins.twin, [...args, ...flags, ...lift]), options);

    const targets = describeTargets(given, twins);
    const typed = targets.map((target) => target.typed);
    const ours = twins.tree.run(
      ["prettier", ...placed(twins.tree, [...mode, ...typed, ...flags])],
      options,
    );

    const writes = mode.includes("--write");
    const isSkipped = (target) =>
      writes &&
      !line.isNew &&
      !flags.includes("--ignore-unknown") &&
      target.isFile &&
      !/\.js(on)?$/.test(target.typed) &&
      JSON.parse(plain(["--file-info", target.typed]).stdout).inferredParser === null;
    const live = targets.filter((target) => !target.isDropped && !isSkipped(target));

    if (live.length < targets.length && live.every((target) => target.typed.startsWith("!"))) {
      expect(ours.stderr).toMatch(/^(monoignore: (nothing to do|skipped).*\n)+$/);
      // Named files that would be printed are printed as they are.
      twins.expectSame({ ...ours, stdout: mode.length > 0 ? ours.stdout : "" }, NOTHING);
    } else if (line.isNew) {
      // It forgives unknown types if a target, dropped or not, has no wildcard.
      const forgives =
        typed.some((word) => !/[*!{[]/.test(word)) ||
        (writes && live.every((target) => target.isFile));
      const passed = targets.filter((target) => target.isGlob || live.includes(target));
      const more = forgives ? ["--ignore-unknown"] : [];
      twins.expectSame(ours, plain([...mode, ...passed.map((target) => target.typed), ...more]));
    } else {
      twins.expectSame(ours, plain([...mode, ...live.map((target) => target.typed)]));
    }
  });
});

const NOTHING = { status: 0, stdout: "", stderr: "" };

import fs from "node:fs";
import { ODD_NAMES } from "./support/odd-names";
import { CLI, each, exitOf, lineReader, sandbox } from "./support/sandbox";
import { install, named, PRETTIER_2_PLUGIN, PUBLIC_FORMATTERS } from "./support/versions";

/** Names are given and returned without the ending that this formatter takes. */
function project(formatter, names, more = {}) {
  const { tool, ending, ugly, write } = formatter;
  const files = names.map((name) => name + ending);
  const box = install(sandbox({ ...each(files, ugly), ...more }), formatter);
  const fix = (args, { own = [], ...options } = {}) => {
    const result = box.watch(files, () => box.run([...own, tool, ...write, ...args], options));
    expect(fs.readdirSync(box.temp).filter((name) => name.startsWith("monoignore"))).toEqual([]);
    return { ...result, changed: result.changed.map((file) => file.slice(0, -ending.length)) };
  };
  return { box, fix, all: tool === "stylelint" ? `**/*${ending}` : "." };
}

describe.each(PUBLIC_FORMATTERS)("$name", (formatter) => {
  const { tool, ending, ugly, check, isOldest, isEslintrc, isNewCli } = formatter;
  const fullTest = isOldest ? () => {} : test;

  test("takes the kept files, also those that a ! brings back", () => {
    const kept = ["a", "src/back", "src/node_modules/x/b"];
    const { box, fix, all } = project(
      formatter,
      [...kept, "back", "src/gen/c", "node_modules/y/d"],
      {
        [`.${tool}ignore`]: "back.*\n",
        [`src/.${tool}ignore`]: "gen/\n!back.*\n!node_modules/\n",
      },
    );
    expect(fix([all])).toMatchObject({ status: 0, changed: kept });
    expect(box.git(["status", "--short"])).not.toContain(".monoignore-");
  });

  test("tells odd names apart", () => {
    // Only our own runner gets Prettier's and Stylelint's globbers past these.
    const findable = ODD_NAMES.filter((name) => !/[\n\r\\]/.test(name));
    const inFolder = (folder, names) =>
      names.flatMap((name) => [`${folder}${name}`, `${folder}${name}/x`]);
    const kept = [...inFolder("kept/", findable), "ab", "i", "group/x"];
    const hidden = ODD_NAMES.filter((name) => name !== "\nfirst");
    const { fix, all } = project(formatter, [...kept, ...inFolder("", hidden)], {
      ".monoignore": "/*\n!/kept\n!/ab.*\n!/i.*\n!/group\n",
    });
    expect(fix([all])).toMatchObject({ status: 0, changed: kept });
  });

  fullTest("copes with many similar names", () => {
    const numbers = [...Array(60).keys()];
    const hidden = numbers.flatMap((n) => [`d${n}/x${n}.gen`, `d${n}/y${n}.pb`, `d${n % 2}/z${n}`]);
    const kept = ["d1/own.PB", "d2/a"];
    const { fix, all } = project(formatter, [...kept, ...hidden], {
      ".gitignore": "*.gen.*\ny*\nz*\n",
    });
    expect(fix([all])).toMatchObject({ status: 0, changed: kept });
  });

  fullTest("copes with a list that is too long for the flag", () => {
    const hidden = Array.from({ length: 520 }, (_, n) => `d${n % 3}/z${n}`);
    const kept = ["a", "d1/b", "d1/c", "d2/[id]"];
    const { fix, all } = project(formatter, [...kept, ...hidden], {
      ".gitignore": "z*\n",
      "d1/x.unknown": "?",
    });
    expect(fix([all])).toMatchObject({ status: 0, changed: kept });
  });

  fullTest("takes a kept name that differs from a protected one only in case, or says so", () => {
    const { fix, all } = project(formatter, ["a", "Build/b", "Gen", "gen", "build/c"], {
      ".gitignore": "build/\ngen.*\n",
    });
    const { changed, stderr } = fix([all]);
    const canTell = !isNewCli;
    expect(changed).toEqual(canTell ? ["a", "Build/b", "Gen"] : ["a", "Build/b"]);
    expect(stderr.includes(`skipped Gen${ending}`)).toBe(!canTell);
  });

  fullTest("protects above the working directory", () => {
    const kept = ["lib/[id]/a", "lib/b", "app/c"];
    const { fix } = project(formatter, [...kept, "lib/gen", "lib/[id]/gen", "app/gen"], {
      ".monoignore": "gen.*\n",
    });
    const targets = [tool === "prettier" ? "../lib" : `../lib/**/*${ending}`, `*${ending}`];
    expect(fix(targets, { cwd: "app" })).toMatchObject({ status: 0, changed: kept });
  });

  fullTest("protects on a way through a link outside the repository", () => {
    const { box, fix } = project(formatter, ["src/a", "src/gen"], { ".monoignore": "gen.*\n" });
    box.write({ "~/link": { link: box.top } });
    expect(fix([`${box.home}/link/src`]).changed).toEqual(["src/a"]);
  });

  fullTest("drops a named protected file, and says why if nothing is left", () => {
    const { fix } = project(formatter, ["a", "gen/b"], { ".monoignore": "gen/\n" });
    expect(fix([`gen/b${ending}`, `gen/*${ending}`])).toMatchObject({
      status: 0,
      changed: [],
      stderr: expect.stringMatching(/^monoignore: nothing to do: .*\.monoignore:1/),
    });
    expect(fix([`gen/b${ending}`, `a${ending}`])).toMatchObject({ status: 0, changed: ["a"] });
    expect(fix([`nope${ending}`]).status).toBeGreaterThan(0);
  });

  fullTest("writes through no link", () => {
    const { fix } = project(formatter, ["src/a", "other/b", "gen/c"], {
      ".monoignore": "gen/\n",
      [`src/file${ending}`]: { link: `../other/b${ending}` },
      "src/folder": { link: "../gen" },
    });
    const targets = [`src/**/*${ending}`, `src/folder/*${ending}`];
    expect(fix(targets).changed).toEqual(["src/a"]);
  });

  fullTest("adds the user's own ignore flag, whose ! lifts nothing", () => {
    const { fix, all } = project(formatter, ["a", "mine", "gen"], {
      ".monoignore": "gen.*\n",
      list: "mine.*\n!gen.*\n",
    });
    const takesFile = tool !== "eslint" || isEslintrc;
    const flags = takesFile
      ? ["--ignore-path", "list"]
      : ["--ignore-pattern", "mine.*", "--ignore-pattern", "!gen.*"];
    expect(fix([...flags, all])).toMatchObject({ status: 0, changed: ["a"] });
  });

  fullTest("judges standard input by its name", () => {
    const { box } = project(formatter, [], {
      [`.${tool}ignore`]: "new.*\n",
      "src/.monoignore": "!new.*\n",
    });
    const flags = { prettier: ["--stdin-filepath"], eslint: ["--stdin", "--stdin-filename"] };
    const lint = (name) =>
      box.run([tool, ...check, ...(flags[tool] ?? ["--stdin-filename"]), name], { input: ugly });
    const [kept, ignored] = [lint(`src/new${ending}`), lint(`new${ending}`)];
    expect(kept.stdout + kept.stderr).toMatch(/stdin|no-multi-spaces|color-hex-length/);
    expect(ignored).toMatchObject({ status: 0, stderr: expect.stringContaining("nothing to do") });
  });

  fullTest("under --since takes only what changed", () => {
    const { box, fix, all } = project(formatter, ["src/a", "src/b", "lib/c"]);
    box.git(["add", "."]);
    box.git(["commit", "-m", "start"]);
    box.write({ [`src/a${ending}`]: `${ugly}\n` });
    expect(fix([all], { own: ["--since", "HEAD"] })).toMatchObject({
      status: 0,
      changed: ["src/a"],
    });
  });
});

/** Installs a formatter whose script runs `prelude`, and then the real one. */
function standIn(box, { tool }, prelude) {
  const real = fs.realpathSync(`${box.scratch}/node_modules/${tool}`);
  const { version, bin } = JSON.parse(fs.readFileSync(`${real}/package.json`, "utf8"));
  box.write({
    [`node_modules/${tool}/package.json`]: JSON.stringify({ version, bin: "bin.cjs" }),
    [`node_modules/${tool}/bin.cjs`]: `${prelude}\nimport("${real}/${bin[tool] ?? bin}");`,
  });
}

test.each(["Prettier 99, classic command line", "Prettier 4.0", "ESLint 99"])(
  "a stand-in for %s that disregards the flag writes nothing",
  (name) => {
    const { box, fix, all } = project(named(name), ["a", "gen"], { ".monoignore": "gen.*\n" });
    standIn(
      box,
      named(name),
      "process.argv = process.argv.filter((it) => !/^--ignore-p/.test(it));",
    );
    expect(fix([all])).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringMatching(/^monoignore: in a trial, .* was not run.*\n$/),
      changed: [],
    });
  },
);

test("Prettier 2 takes a large folder of kept files beside many ignored ones", () => {
  const numbered = (stem, length) => Array.from({ length }, (_, at) => `a/${stem}-${at}`);
  const kept = numbered("component", 100);
  const { fix } = project(named("Prettier 2.8"), [...kept, ...numbered("gen", 600)], {
    ".monoignore": "gen-*\n",
  });
  expect(fix(["."])).toMatchObject({ status: 0, changed: kept });
});

test("an ignored name that the ignore flag cannot hold makes the runner name the kept files", () => {
  const { fix } = project(named("ESLint 8, flat"), ["a", "\nfirst/b"], {
    ".monoignore": "*first/\n",
  });
  expect(fix(["."])).toMatchObject({ status: 0, changed: ["a"], stderr: "" });
});

test.each(["ESLint 8, flat", "ESLint 8, eslintrc", "ESLint 99"])(
  "%s works in a folder whose name looks like a glob",
  (name) => {
    const kept = ["app/[id]/a", "app/[id]/lib/b"];
    const { fix } = project(named(name), [...kept, "app/[id]/gen"], { ".monoignore": "gen.*\n" });
    expect(fix(["."], { cwd: "app/[id]" })).toMatchObject({ status: 0, changed: kept });
  },
);

test.each([
  ["ESLint 8.0", 0, []],
  ["ESLint 8, eslintrc", 0, []],
  ["ESLint 8, flat", 0, []],
  ["ESLint 9, eslintrc", 2, []],
  ["ESLint 99", 0, ["a"]],
])("with no target, %s exits with %i and fixes %j, as it does alone", (name, status, changed) => {
  const { box, fix } = project(named(name), ["a", "gen"], { ".monoignore": "gen.*\n" });
  expect(fix([])).toMatchObject({ status, changed });
  expect(box.plain("eslint", ["--fix"]).status).toBe(status);
});

describe.each(["Prettier 2.0", "Prettier 2.8"])("%s", (name) => {
  const PLUGIN = {
    "tools/node_modules/prettier-plugin-up/index.js": PRETTIER_2_PLUGIN,
    "tools/node_modules/prettier-plugin-up/package.json": "{}",
    "a.up": "text\n",
  };

  test.each([
    [["--plugin-search-dir", "tools", "--extra-switch"], {}],
    [[], { ".prettierrc": '{ "pluginSearchDirs": ["tools"] }' }],
  ])("formats a named file whose plugin it finds by %j or %j", (flags, config) => {
    const { box, fix } = project(named(name), [], { ...PLUGIN, ...config });
    expect(fix([...flags, "a.up"])).toMatchObject({ status: 0, stderr: "" });
    expect(box.read("a.up")).toBe("TEXT\n");
  });

  test("checks the kept files behind a link, and says that it writes through none", () => {
    const { box, fix } = project(named(name), ["shared/a", "shared/gen", "src/gen"], {
      ".monoignore": "gen.*\n",
      "src/ok.json": "{}\n",
      "src/linked": { link: "../shared" },
      "src/picture.png": { link: "../shared/a.js" },
    });
    expect(box.run(["prettier", "-l", "src/**/*.js"])).toMatchObject({
      status: 1,
      stdout: "src/linked/a.js\n",
    });
    expect(fix(["src"])).toMatchObject({
      status: 0,
      changed: [],
      stderr: "monoignore: warning: skipped src/linked: it is a symbolic link\n",
    });
  });
});

test("a signal leaves no temporary file behind", async () => {
  const { box } = project(named("Prettier 4.0"), ["a", "gen"], {
    ".monoignore": "gen.*\n",
    "prettier.config.mjs":
      'console.log("started"); await new Promise((end) => setTimeout(end, 20_000));',
  });
  const isOurs = (name) => /^\.?monoignore-/.test(name);
  const temporary = () => [box.top, box.temp].flatMap((it) => fs.readdirSync(it)).filter(isOurs);
  const child = box.start([CLI, "prettier", "--write", "."]);
  await lineReader(child.stdout)();
  expect(temporary()).toHaveLength(1);
  child.kill("SIGTERM");
  expect([(await exitOf(child)).code, temporary()]).toEqual([143, []]);
}, 30_000);

test("ESLint is asked whether a flag that is new to us takes a value", () => {
  const { box, fix } = project(named("ESLint 99"), ["a", "b", "gen"], { ".monoignore": "gen.*\n" });
  const help = "  --new-switch   On\\n  --new-value String   A file";
  standIn(
    box,
    named("ESLint 99"),
    `if (process.argv.includes("--help")) return console.log("${help}");
    process.argv = process.argv.join(" ").replace(/ --new-(switch|value b.js)/g, "").split(" ");`,
  );
  const args = ["--new-switch", "gen.js", "--new-value", "b.js", "a.js"];
  expect(fix(args)).toMatchObject({ status: 0, stdout: "", changed: ["a"] });
});

test("in eslintrc mode, a ! brings back a name with a dot, and a folder above is searched as usual", () => {
  const names = [".storybook/a", ".other/b", "app/c", "lib/d", "lib/gen"];
  const { fix } = project(named("ESLint 8, eslintrc"), names, {
    ".eslintignore": "!.storybook\ngen.*\n",
  });
  expect(fix(["../lib"], { cwd: "app" }).changed).toEqual(["lib/d"]);
  expect(fix(["."]).changed).toEqual([".storybook/a", "app/c"]);
});

test.each([
  [
    "Prettier 2.8",
    "prettier.config.js",
    'require("monoignore/prettier").withMonoignore({}, __filename)',
  ],
  [
    "ESLint 8, flat",
    "eslint.config.js",
    '[{ rules: { "no-multi-spaces": 2 } }, require("monoignore/eslint").monoignore()]',
  ],
])("a hooked config does not stop the runner for %s", (name, file, value) => {
  const { box, fix } = project(named(name), ["app/a", "app/gen"], {
    ".monoignore": "app/\ngen.*\n",
  });
  box.write({ [file]: `module.exports = ${value};\n` });
  expect(fix(["app"], { own: ["--root", "app"] })).toMatchObject({ status: 0, changed: ["app/a"] });
});

test.each([
  ["Prettier 2.8", "1.19.1"],
  ["ESLint 8, eslintrc", "7.32.0"],
  ["Stylelint 15", "13.13.1"],
])("%s labelled %s is refused, and the advice only checks files of its type", (name, version) => {
  const formatter = { ...named(name), version };
  const { tool, ending, ugly } = formatter;
  const { box, fix, all } = project(formatter, ["a", "gen"], {
    ".monoignore": "gen.*\n",
    NOTES: ugly,
  });
  const { status, stderr } = fix([all]);
  expect([status, stderr]).toEqual([2, expect.stringContaining(`${version} is too old`)]);

  const { bin } = JSON.parse(fs.readFileSync(`${box.scratch}/node_modules/${tool}/package.json`));
  fs.symlinkSync(`../${tool}/${bin[tool] ?? bin}`, `${box.scratch}/node_modules/.bin/${tool}`);
  const pasted = box.watch([`a${ending}`, `gen${ending}`, "NOTES"], () =>
    box.exec("sh", ["-c", stderr.split("use: ")[1]]),
  );
  expect([pasted.changed, pasted.stdout.match(/\b(a\.\w+|gen\.\w+|NOTES)$/gm)]).toEqual([
    [],
    [`a${ending}`],
  ]);
});

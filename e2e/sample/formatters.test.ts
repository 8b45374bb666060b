// The current version of each formatter that runs on Node, doing its main job.
import { commit, committed } from "../support/history";
import { each, ESLINT_PLAIN, PRETTY, UGLY } from "../support/sandbox";
import { FIXED_CSS, stylelintConfig, UGLY_CSS, withStylelint } from "../support/stylelint";
import { install } from "../support/versions";

const SCRIPTS = { ending: "js", ugly: UGLY, pretty: PRETTY };
const PRETTIER = {
  ...SCRIPTS,
  tool: "prettier",
  config: { "prettier.config.mjs": "export default {};\n" },
  write: ["--write", "."],
  check: ["--check", "."],
  failure: 1,
};
const ESLINT = {
  ...SCRIPTS,
  tool: "eslint",
  config: { "eslint.config.mjs": ESLINT_PLAIN },
  write: ["--fix", "."],
  check: ["."],
  failure: 1,
};
const STYLELINT = {
  ending: "css",
  ugly: UGLY_CSS,
  pretty: FIXED_CSS,
  tool: "stylelint",
  config: { ".stylelintrc.json": stylelintConfig() },
  write: ["--fix", "**/*.css"],
  check: ["**/*.css"],
  failure: 2,
};

/** A monorepo with a rule in each layer, and a package that takes one of them back. */
function monorepo({ tool, ending, ugly, config }) {
  const named = (...stems) => stems.map((stem) => `${stem}.${ending}`);
  const kept = named("a", "pkg/b", "pkg/b.gen");
  const skipped = named("a.gen", "dist/c", "vendor/d", "pkg/old/e");
  const all = [...kept, ...skipped];
  const box = committed({
    ...config,
    ...each(all, ugly),
    "package.json": "{}\n",
    ".gitignore": "dist/\n",
    ".monoignore": "*.gen.*\n",
    [`.${tool}ignore`]: "vendor/\n",
    [`pkg/.${tool}ignore`]: "!*.gen.*\n/old/\n",
  });
  return { box: tool === "stylelint" ? withStylelint(box) : box, kept, skipped, all };
}

describe.each([PRETTIER, ESLINT, STYLELINT])("the runner of $tool", (formatter) => {
  const { tool, write, check, failure, ugly, pretty } = formatter;

  test("fails a check, rewrites just the kept files, then passes", () => {
    const { box, kept, all } = monorepo(formatter);
    expect(box.watch(all, () => box.run([tool, ...check]))).toMatchObject({
      status: failure,
      changed: [],
    });
    expect(box.watch(all, () => box.run([tool, ...write]))).toMatchObject({
      status: 0,
      changed: kept,
    });
    expect(kept.map(box.read)).toEqual(kept.map(() => pretty));
    expect(box.run([tool, ...check]).status).toBe(0);
  });

  test("gives the same verdicts from a package", () => {
    const { box, kept, all } = monorepo(formatter);
    const result = box.watch(all, () => box.run([tool, ...write], { cwd: "pkg" }));
    expect(result).toMatchObject({ status: 0, changed: kept.slice(1) });
  });

  test("leaves a protected file alone when it is named", () => {
    const { box, kept, skipped, all } = monorepo(formatter);
    const result = box.watch(all, () => box.run([tool, write[0], ...skipped, kept[0]]));
    expect(result).toMatchObject({ status: 0, changed: [kept[0]] });
  });

  test("formats ignored files under --no-ignore, the command that it advises", () => {
    const { box, skipped, all } = monorepo(formatter);
    const named = [tool, write[0], ...skipped];
    const { stderr } = box.run(named);
    expect(stderr).toContain(`run: monoignore --no-ignore ${named.join(" ")}\n`);
    const result = box.watch(all, () => box.run(["--no-ignore", ...named]));
    expect(result).toMatchObject({ status: 0, changed: skipped });
  });

  test("fails a check of an ignored working directory, but not one of a named file", () => {
    const { box, skipped } = monorepo(formatter);
    const cwd = "vendor";
    expect(box.run([tool, ...check], { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`ignored by .${tool}ignore:1`),
    });
    expect(box.run([tool, ...check.slice(0, -1), `../${skipped[2]}`], { cwd }).status).toBe(0);
  });

  test("takes only the kept files that changed, with --since", () => {
    const { box, kept, skipped, all } = monorepo(formatter);
    box.write(each([kept[1], ...skipped], `/* edited */\n${ugly}`));
    commit(box);
    const result = box.watch(all, () => box.run(["--since", "HEAD~1", tool, ...write]));
    expect(result).toMatchObject({ status: 0, changed: [kept[1]] });
  });
});

// If an internal API has moved, a runner falls back to the public route, and the tests above still
// pass. That route uses the temporary folder, so it fails if there is none.
test.each([
  ["prettier", PRETTIER],
  ["prettier --experimental-cli", { ...PRETTIER, write: ["--experimental-cli", "--write", "."] }],
  ["eslint", ESLINT],
  ["stylelint", STYLELINT],
])("the runner of %s takes the internal route", (_name, formatter) => {
  const { tool, write } = formatter;
  const { box, kept, all } = monorepo(formatter);
  box.write({ "../not-a-folder": "" });
  const env = { TMPDIR: `${box.scratch}/not-a-folder` };
  const run = () => box.watch(all, () => box.run([tool, ...write], { env }));
  expect(run()).toMatchObject({ status: 0, changed: kept });

  // An unknown version takes the public route, which shows that this test tells the two apart.
  install(box, { tool, source: tool, version: "99.0.0" });
  expect(run()).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("not a directory"),
  });
});

test.each([PRETTIER, ESLINT])(
  "after init, plain $tool obeys the rules and doctor is content",
  (formatter) => {
    const { tool, write, config } = formatter;
    const { box, kept, all } = monorepo(formatter);
    const configs = Object.keys(config);
    expect(box.watch(configs, () => box.run(["init"]))).toMatchObject({
      status: 0,
      changed: configs,
    });
    expect(box.run(["doctor"])).toMatchObject({ status: 0 });
    expect(box.watch(all, () => box.plain(tool, write))).toMatchObject({
      status: 0,
      changed: kept,
    });

    box.write({ [`pkg/${configs[0]}`]: config[configs[0]] });
    expect(box.run(["doctor"])).toMatchObject({
      status: 1,
      stdout: expect.stringContaining(`pkg/${configs[0]}`),
    });
  },
);

import fc from "fast-check";
import { check } from "test-support/random";
import { pick, randomScenario } from "./support/random-project";
import { FIXED_CSS, stylelintConfig, UGLY_CSS, withStylelint } from "./support/stylelint";
import { buildTwins } from "./support/twin";

const SHEETS = [UGLY_CSS, UGLY_CSS, UGLY_CSS, FIXED_CSS, "a { color: #ffffff;\n"];

const project = {
  tool: "stylelint",
  sources: {
    ...Object.fromEntries(
      ["a.css", "b.css", "b.gen.css", ".c.css", "d.pcss"].map((name) => [name, SHEETS]),
    ),
    "e.txt": ["text\n"],
  },
  configName: ".stylelintrc.json",
  configs: [
    stylelintConfig(),
    stylelintConfig({ defaultSeverity: "warning" }),
    stylelintConfig({ ignoreFiles: ["**/lib/**", "src/a.css"] }),
    stylelintConfig({ allowEmptyInput: true }),
    stylelintConfig({ overrides: [{ files: ["**/b.css"], rules: { "color-no-hex": true } }] }),
  ],
  rules: ["*.gen.css", "*.css", "a.css", "*.txt", "!a.css", "!*.gen.css"],
};

const GLOBS = [
  "**/*.css",
  "*.css",
  "**/*.gen.css",
  "src/**",
  "src/gen/*",
  "{src,dist}/*.css",
  "**/*.{pcss,txt}",
  "**/[ab].css",
  "**/+(a|b).css",
  "dist/**/*.css",
  "**/*.nope",
  "nope.css",
];

const flags = fc
  .tuple(
    pick(["-f", "json"], ["--formatter=compact"]),
    fc.subarray(
      [
        ["--max-warnings", "0"],
        ["--quiet"],
        ["--allow-empty-input"],
        ["--ignore-pattern", "b.css"],
        ["--report-needless-disables"],
        ["!**/a.css"],
      ],
      { maxLength: 2 },
    ),
  )
  .map((groups) => groups.flat(2));

const scenario = randomScenario(project, GLOBS, {
  fix: pick([], ["--fix"]),
  flags,
  version: pick("stylelint-16", "stylelint", "stylelint-18"),
});

/** Stylelint reports files in the order in which the disk answered, and errors with a stack. */
const inOrder = (text) =>
  text
    .replace(/^\s+at .*\n/gm, "")
    .replace(/(?<=No files matching the pattern )".*"/, "")
    .replace(/^\[.*\]$/m, (json) =>
      JSON.parse(json)
        .map((result) => JSON.stringify(result))
        .join("\n"),
    )
    .split("\n")
    .sort()
    .join("\n");

test(
  "the runner on a tree is plain Stylelint on its twin",
  () =>
    check(20, scenario, ({ files, cwd, fix, targets, flags, version }) => {
      const twins = buildTwins("stylelint", files, {
        cwd,
        prepare: (box) => withStylelint(box, version),
      });
      const ours = twins.tree.run(["stylelint", ...targets, ...fix, ...flags], { cwd });
      const live = targets.filter((target) => !twins.isIgnoredAsWhole(target, { dot: false }));
      const left = live.length > 0 ? live : ["none.css", "--allow-empty-input"];
      twins.expectSame(
        ours,
        twins.twin.plain("stylelint", [...left, ...fix, ...flags], { cwd }),
        inOrder,
      );
      const lines = ours.stderr.match(/^monoignore: nothing to do: /gm) ?? [];
      expect(lines).toHaveLength(live.length > 0 ? 0 : 1);
    }),
  300_000 * Number(process.env.FUZZ ?? 1),
);

import fc from "fast-check";
import { check } from "test-support/random";
import { pick, randomScenario } from "./support/random-project";
import { PRETTY, UGLY } from "./support/sandbox";
import { buildTwins } from "./support/twin";

const rules = (level) => `{ files: ["**/*.{js,jsx}"], rules: { "no-multi-spaces": "${level}" } }`;
const CUSTOM_TYPE = '{ files: ["**/*.foo"], rules: { "no-multi-spaces": "warn" } }';
const PROCESSOR = `{ files: ["**/*.md"], processor: {
  meta: { name: "blocks" },
  preprocess: (text) => [{ text, filename: "block.jsx" }],
  postprocess: (messages) => messages.flat(),
} }`;
const SCRIPTS = [UGLY, UGLY, UGLY, PRETTY, "export const  = ;\n"];

const project = {
  tool: "eslint",
  sources: {
    "a.js": SCRIPTS,
    "b.js": SCRIPTS,
    "b.gen.js": SCRIPTS,
    ".c.js": SCRIPTS,
    "d.foo": SCRIPTS,
    "e.md": SCRIPTS,
    "f.txt": ["text\n"],
  },
  configName: "eslint.config.mjs",
  configs: [
    `export default [${rules("error")}];\n`,
    `export default [${rules("warn")}, ${CUSTOM_TYPE}, ${PROCESSOR}];\n`,
    `export default [{ ignores: ["**/lib/", "src/a.js"] }, ${rules("error")}, ${PROCESSOR}];\n`,
    `export default [{ ignores: ["**/*.js", "!**/b*.js", "!**/gen/"] }, ${rules("error")}];\n`,
    `import { monoignore } from "monoignore/eslint";\nexport default [${rules("error")}, monoignore()];\n`,
  ],
  rules: ["*.gen.js", "*.js", "a.js", "*.md", "*.txt", "!a.js", "!*.gen.js"],
};

const GLOBS = [
  "**/*.js",
  "*.js",
  "**.js",
  "**/*.gen.js",
  "src/**",
  "src/gen/*",
  "{src,dist}/*.js",
  "**/*.{foo,md}",
  "**/[ab].js",
  "**/+(a|b).js",
  "dist/**/*.js",
  "**/*.nope",
  "nope.js",
];

const flags = fc
  .tuple(
    pick([], [], ["--fix"], ["--fix"], ["--fix-dry-run"]),
    pick([], ["--format", "json"]),
    fc.subarray(
      [
        ["--max-warnings", "0"],
        ["--quiet"],
        ["--no-warn-ignored"],
        ["--no-error-on-unmatched-pattern"],
        ["--ignore-pattern", "**/b.js"],
        ["--ignore-pattern", "!**/*.gen.js"],
        ["--ext", ".foo"],
        ["--exit-on-fatal-error"],
        ["--concurrency", "2"],
      ],
      { maxLength: 2 },
    ),
  )
  .map((groups) => groups.flat(2));

const scenario = randomScenario(project, GLOBS, { flags, version: pick("eslint", "eslint-9") });

/** Whether ESLint gives this advice depends on how long its threads took. */
const withoutAdvice = (text) =>
  text.replace(/^\(node:\d+\) ESLintPoorConcurrencyWarning.*\n(\(Use .*\n)?/m, "");

/** In a run that writes, the runner leaves out ESLint's warning about a named file of no known type. */
function withoutUnknownTypes(twin, targets, flags, cwd) {
  if (!flags.includes("--fix") || !targets.some((target) => /^[^*]*\.(txt|foo|md)$/.test(target)))
    return targets;
  const kept = flags.filter((flag) => !["--fix", "--quiet", "--no-warn-ignored"].includes(flag));
  const isUnknown = (target) =>
    twin.plain("eslint", [...kept, target], { cwd }).stdout.includes("no matching configuration");
  return targets.filter((target) => !(/\.(txt|foo|md)$/.test(target) && isUnknown(target)));
}

test(
  "the runner on a tree is plain ESLint on its twin",
  () =>
    check(20, scenario, ({ files, cwd, targets, flags, version }) => {
      const configs = Object.keys(files).filter((name) => name.endsWith("/eslint.config.mjs"));
      const twins = buildTwins("eslint", files, { cwd, configs, packages: { eslint: version } });
      const ours = twins.tree.run(["eslint", ...flags, ...targets], { cwd });
      const live = targets.filter((target) => !twins.isIgnoredAsWhole(target));
      const left = withoutUnknownTypes(twins.twin, live, flags, cwd);
      const plain = twins.twin.plain("eslint", [...flags, "--pass-on-no-patterns", ...left], {
        cwd,
      });
      twins.expectSame(ours, plain, withoutAdvice);
      expect(ours.stderr.match(/^monoignore: nothing (to do|can be checked)/gm)?.length ?? 0).toBe(
        live.length > 0 ? 0 : 1,
      );
    }),
  300_000 * Number(process.env.FUZZ ?? 1),
);

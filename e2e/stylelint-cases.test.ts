import { buildCase, CASES, rootFlag } from "./support/cases";
import { each } from "./support/sandbox";
import { stylelintConfig, UGLY_CSS } from "./support/stylelint";
import { install } from "./support/versions";

// Stylelint takes a file of any name for CSS, and its profile is ESLint's under another name. It
// differs from Prettier's only in the folders of version control, which no case has.
function asStylelint(spec) {
  const rename = (text) =>
    text
      .replace(/\.(prettier|eslint)ignore/g, ".stylelintignore")
      .replace(/"(prettier|eslint)":\{/, '"stylelint":{"ignoreFiles":[".stylelintignore"],');
  const files = Object.entries(spec.files).map(([name, content]) => [
    rename(name),
    typeof content === "string" ? rename(content) : content,
  ]);
  const symlinks = Object.entries(spec.symlinks ?? {}).map((link) => link.map(rename));
  return { ...spec, files: Object.fromEntries(files), symlinks: Object.fromEntries(symlinks) };
}

const cases = CASES.filter(
  ({ tool, files }) =>
    ["git", "prettier", "eslint"].includes(tool) &&
    !Object.keys(files).some(
      (name) => /\.(prettier|eslint)ignore$/.test(name) && !name.endsWith(`.${tool}ignore`),
    ),
).map(asStylelint);

const versions = [
  { label: "Stylelint 17", source: "stylelint" },
  { label: "Stylelint 15", source: "stylelint-15" },
  { label: "Stylelint 99", source: "stylelint", version: "99.0.0" },
];
const runs = versions.flatMap((installed) => cases.map((spec) => ({ ...installed, spec })));

test.each(runs)("$label fixes the kept files: $spec.name", ({ spec, ...installed }) => {
  const box = install(buildCase(spec), { tool: "stylelint", ...installed });
  const sources = [...spec.kept, ...spec.skipped].filter((name) => !spec.symlinks?.[name]);
  box.write({ ...each(sources, UGLY_CSS), "~/config.json": stylelintConfig() });
  const flags = [
    "--fix",
    "--config",
    `${box.home}/config.json`,
    "--globby-options",
    '{"dot":true}',
  ];
  const fix = () =>
    box.run([...rootFlag(spec), "stylelint", ...(spec.args ?? ["."]), ...flags], { cwd: spec.cwd });
  expect(box.watch(sources, fix).changed).toEqual(spec.kept);
});

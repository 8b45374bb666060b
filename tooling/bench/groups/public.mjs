import assert from "node:assert/strict";
import fs from "node:fs";
import { compare, git, node, ours, output, repository, scratch } from "../jobs.mjs";
import { write } from "../trees.mjs";

const SCRIPT = { ending: "js", text: "export const a = 1;\n" };
const RULES = '{ "semi": "error" }';
const FLAT = {
  ...SCRIPT,
  tool: "eslint",
  args: ["."],
  config: ["eslint.config.js", `module.exports = [{ rules: ${RULES} }];\n`],
};
const STYLELINT = {
  tool: "stylelint",
  ending: "css",
  text: "a {\n  top: 0;\n}\n",
  args: ["**/*.css"],
  config: [".stylelintrc.json", '{ "rules": { "length-zero-no-unit": true } }'],
};
const PRETTIER = {
  ...SCRIPT,
  tool: "prettier",
  args: ["--check", "."],
  config: [".prettierrc", "{}\n"],
};

/** One with a `label` is today's version under a later number. */
const FORMATTERS = [
  { ...PRETTIER, name: "Prettier 2.8", source: "e2e/node_modules/prettier-2" },
  {
    ...FLAT,
    name: "ESLint 8, eslintrc",
    source: "e2e/node_modules/eslint-8",
    config: [
      ".eslintrc.json",
      `{ "root": true, "parserOptions": { "ecmaVersion": 2020, "sourceType": "module" }, "rules": ${RULES} }`,
    ],
  },
  { ...FLAT, name: "ESLint 8, flat", source: "e2e/node_modules/eslint-8" },
  {
    ...FLAT,
    name: "A future major version of ESLint",
    source: "node_modules/eslint",
    label: "99.0.0",
  },
  { ...STYLELINT, name: "Stylelint 15", source: "e2e/node_modules/stylelint-15" },
];

/** Returns the formatter's script. */
function install(folder, { tool, source, label }) {
  const original = fs.realpathSync(`${repository}/${source}`);
  const copy = `${folder}/node_modules/${tool}`;
  fs.cpSync(original, copy, { recursive: true, filter: (it) => it !== `${original}/node_modules` });
  fs.symlinkSync(`${original}/..`, `${copy}/node_modules`, "junction");
  const manifest = JSON.parse(fs.readFileSync(`${copy}/package.json`, "utf8"));
  write(
    `${copy}/package.json`,
    JSON.stringify({ ...manifest, version: label ?? manifest.version }),
  );
  return `${copy}/${manifest.bin[tool] ?? manifest.bin}`;
}

/** Five of nine files are listed by their paths. */
function makeTree(top, { ending, text, config: [configName, config] }, count) {
  const files = Array.from(
    { length: count },
    (_, index) => `p${Math.floor(index / 400)}/d${Math.floor(index / 20) % 20}/f${index}.${ending}`,
  );
  for (const file of files) write(`${top}/${file}`, text);
  write(`${top}/${configName}`, config);
  output(git(top, "init", "-q"));
  return files.filter((_, index) => (index * 5) % 9 < 5).map((file) => `/${file}\n`);
}

export default function () {
  const chosen = FORMATTERS.filter(({ name }) => name.includes(process.env.FORMATTER ?? ""));
  for (const [index, formatter] of chosen.entries()) {
    const { name, tool, args } = formatter;
    const folder = `${scratch}/public-${index}`;
    const script = install(folder, formatter);
    const row = (top, what, against, rounds) =>
      compare(
        `${name}, ${what}`,
        against,
        ours(top, tool, ...args),
        node(top, script, ...args),
        rounds,
      );

    makeTree(`${folder}/small`, formatter, 2000);
    row(`${folder}/small`, "2,000 files, nothing ignored", "the plain formatter", 5);

    // Only we read this file, so the plain formatter takes them all. ESLint 8 opens
    // all at once, so many more would be beyond a usual limit on open files.
    const top = `${folder}/large`;
    write(`${top}/.monoignore`, makeTree(top, formatter, 18_000).join(""));
    const kept = output(ours(top, "ls", "--tool", tool, `p*/**`))
      .trimEnd()
      .split("\n");
    assert.equal(kept.length, 8000);
    row(top, "10,000 ignored files among 8,000 others", "the plain formatter on all", 1);
    fs.rmSync(folder, { recursive: true });
  }
}

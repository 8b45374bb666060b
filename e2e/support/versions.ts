import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { ESLINT_RULES, packageDirectory, UGLY } from "./sandbox";
import { stylelintConfig, UGLY_CSS } from "./stylelint";

const copies = new Map();
afterAll(() => copies.forEach((folder) => fs.rmSync(folder, { recursive: true })));

/** A copy of an installed package that claims another version, and finds the same dependencies. */
export function relabelled(source, version) {
  const key = `${source}@${version}`;
  if (!copies.has(key)) {
    const original = packageDirectory(source);
    const copy = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "relabelled-")));
    const filter = (file) => file !== `${original}/node_modules`;
    fs.cpSync(original, copy, { recursive: true, filter });
    fs.symlinkSync(path.dirname(original), `${copy}/node_modules`);
    const manifest = JSON.parse(fs.readFileSync(`${copy}/package.json`, "utf8"));
    fs.writeFileSync(`${copy}/package.json`, JSON.stringify({ ...manifest, version }));
    copies.set(key, copy);
  }
  return copies.get(key);
}

const PRETTIER = { tool: "prettier", ending: ".js", ugly: UGLY, write: ["--write"], check: ["-l"] };
const ESLINT = { tool: "eslint", ending: ".js", ugly: UGLY, write: ["--fix"], check: [] };
const FLAT = {
  ...ESLINT,
  configs: { "eslint.config.js": `module.exports = [${ESLINT_RULES}];\n` },
};
const ESLINTRC = {
  ...ESLINT,
  env: { ESLINT_USE_FLAT_CONFIG: "false" },
  configs: {
    ".eslintrc.json": JSON.stringify({
      root: true,
      parserOptions: { ecmaVersion: 2020, sourceType: "module" },
      overrides: [{ files: "*.{js,mjs,cjs,jsx,ts,tsx}", rules: { "no-multi-spaces": "error" } }],
    }),
  },
};
const STYLELINT = {
  tool: "stylelint",
  ending: ".css",
  ugly: UGLY_CSS,
  write: ["--fix"],
  check: [],
  configs: { ".stylelintrc.json": stylelintConfig() },
};

/** Each kind of formatter that takes the public route. `isOldest` ones get only the basic tests. */
export const PUBLIC_FORMATTERS = [
  { ...PRETTIER, name: "Prettier 2.0", source: "prettier-2.0", isOldest: true },
  { ...PRETTIER, name: "Prettier 2.8", source: "prettier-2" },
  {
    ...PRETTIER,
    name: "Prettier 99, classic command line",
    source: "prettier",
    version: "99.0.0",
    env: { PRETTIER_LEGACY_CLI: "1" },
  },
  {
    ...PRETTIER,
    name: "Prettier 99, new command line",
    source: "prettier",
    version: "99.0.0",
    env: { PRETTIER_EXPERIMENTAL_CLI: "1" },
    isNewCli: true,
  },
  { ...PRETTIER, name: "Prettier 4.0", source: "prettier-4", version: "4.0.0", isNewCli: true },
  { ...ESLINTRC, name: "ESLint 8.0", source: "eslint-8.0", env: {}, isOldest: true },
  { ...ESLINTRC, name: "ESLint 8, eslintrc", source: "eslint-8", env: {}, isEslintrc: true },
  { ...FLAT, name: "ESLint 8, flat", source: "eslint-8" },
  { ...ESLINTRC, name: "ESLint 9, eslintrc", source: "eslint-9", isOldest: true },
  { ...FLAT, name: "ESLint 99", source: "eslint", version: "99.0.0" },
  { ...STYLELINT, name: "Stylelint 14.0", source: "stylelint-14.0", isOldest: true },
  { ...STYLELINT, name: "Stylelint 15", source: "stylelint-15" },
  { ...STYLELINT, name: "Stylelint 99", source: "stylelint", version: "99.0.0" },
];

export const named = (name) => PUBLIC_FORMATTERS.find((formatter) => formatter.name === name);

/** A plugin for Prettier 2 that formats `*.up` files by putting them in capitals. */
export const PRETTIER_2_PLUGIN = `module.exports = {
  languages: [{ name: "up", extensions: [".up"], parsers: ["up"] }],
  parsers: { up: { parse: (text) => ({ text }), astFormat: "up", locStart: () => 0, locEnd: () => 0 } },
  printers: { up: { print: (path) => path.getValue().text.toUpperCase() } },
  options: { extraSwitch: { type: "boolean", category: "X", default: false, description: "" } },
};
`;

/** Puts this formatter and its config in a sandbox. */
export function install(box, { tool, source, version, configs = {}, env = {} }) {
  const link = `${box.scratch}/node_modules/${tool}`;
  fs.rmSync(link, { force: true });
  fs.symlinkSync(version ? relabelled(source, version) : packageDirectory(source), link);
  box.write(configs);
  Object.assign(box.env, env);
  return box;
}

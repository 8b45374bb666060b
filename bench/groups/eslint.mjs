import assert from "node:assert/strict";
import { compare, monorepo, node, ours, output, repository } from "../jobs.mjs";
import { write } from "../trees.mjs";

export default function () {
  const top = monorepo({ packages: 10, junk: 0, hasIgnoreFiles: false });
  write(
    `${top}/eslint.config.mjs`,
    'export default [{ files: ["**/*.{js,ts,tsx}"], rules: { semi: "error" } }];\n',
  );
  const plain = (...args) => node(top, `${repository}/node_modules/eslint/bin/eslint.js`, ...args);
  assert.equal(output(ours(top, "eslint", "-f", "json", ".")), output(plain("-f", "json", ".")));
  compare(
    "`eslint .`, 10 packages, nothing ignored",
    "plain ESLint",
    ours(top, "eslint", "."),
    plain("."),
    15,
  );
}

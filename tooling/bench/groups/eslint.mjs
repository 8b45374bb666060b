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
  // A glob is surveyed with ESLint's walk, a folder with ours.
  for (const [target, typed] of [
    [".", "."],
    ["**/*.{js,ts,tsx}", '"**/*.{js,ts,tsx}"'],
  ]) {
    const report = ["-f", "json", target];
    assert.equal(output(ours(top, "eslint", ...report)), output(plain(...report)));
    compare(
      `\`eslint ${typed}\`, 10 packages, nothing ignored`,
      "plain ESLint",
      ours(top, "eslint", target),
      plain(target),
      15,
    );
  }
}

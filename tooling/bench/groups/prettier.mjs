import assert from "node:assert/strict";
import { compare, monorepo, ours, output, prettier } from "../jobs.mjs";

export default function () {
  const top = monorepo({ packages: 10, junk: 0, hasIgnoreFiles: false });
  for (const flags of [[], ["--experimental-cli", "--no-cache"]]) {
    const both = (...args) => [
      ours(top, "prettier", ...flags, ...args),
      prettier(top, ...flags, ...args),
    ];
    // With no flag, Prettier prints every file that it takes.
    assert.equal(...both(".").map(output));
    compare(
      `\`prettier ${[...flags, "--check", "."].join(" ")}\`, 10 packages, nothing ignored`,
      "plain Prettier",
      ...both("--check", "."),
      7,
    );
  }
}

#!/usr/bin/env node
// Not built, so that it is there even when an install from git was not allowed to build dist/.
const command = `${__dirname}/../dist/cli.cjs`;

if (require("node:fs").existsSync(command)) {
  require(command);
} else {
  console.error(
    "monoignore: this copy was installed from git with scripts switched off, so it was never built.\n" +
      "Remove node_modules/monoignore and install again with its prepare script allowed (npm: --ignore-scripts=false).\n" +
      "Or install a tarball, which needs no script: `npm run setup && npm pack` makes one in a clone.",
  );
  process.exitCode = 2;
}

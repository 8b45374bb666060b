import fs from "node:fs";
import { REPO } from "./support/sandbox";

// Whatever a bundle holds is parsed at every start, and an ES module also loads all that it imports.
test.each([
  "cli.cjs",
  "commands/check-ignore.cjs",
  "commands/ls.cjs",
  "index.mjs",
  "eslint.mjs",
  "prettier.mjs",
])("%s holds no runner and no setup", (bundle) => {
  const read = (name) => fs.readFileSync(`${REPO}/dist/${name}`, "utf8");
  for (const [holder, text] of [
    ["commands/run.cjs", "Started on"],
    ["commands/run.cjs", "--with-node-modules"],
    ["commands/init.cjs", "Directory.Build.targets"],
  ])
    expect([read(holder).includes(text), read(bundle).includes(text)]).toEqual([true, false]);
});

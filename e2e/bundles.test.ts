import fs from "node:fs";
import { REPO, sandbox } from "./support/sandbox";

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

test("the build fails on a lazily loaded part that it does not know", () => {
  const box = sandbox({
    "packages/tool/src/index.ts": 'export const load = () => import("./novel");',
    "packages/tool/src/novel.ts": "export {};",
  });
  const script = `
    const { onlyPartsOf } = await import("${REPO}/tooling/scripts/bundle.mjs");
    const { build } = await import("${REPO}/node_modules/esbuild/lib/main.js");
    const entryPoints = ["packages/tool/src/index.ts"];
    await build({ entryPoints, bundle: true, write: false, plugins: [onlyPartsOf("run")] });`;
  expect(box.node(["--input-type=module", "-e", script])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("Add the part ./novel to USERS_OF_PART"),
  });
});

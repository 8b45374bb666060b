import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { exampleWith, scriptsOf } from "./support/docs";
import { each, packageDirectory, UGLY } from "./support/sandbox";

const PAGE = "docs/turborepo-and-nx.md";
const NX = "nx@24.1.1";

/** The example as an npm workspace, with the page's files and with Turborepo installed. */
function workspace() {
  const box = exampleWith(PAGE);
  const manifest = { ...JSON.parse(box.read("package.json")), packageManager: "npm@10.0.0" };
  const packages = {
    "": manifest,
    "packages/web": {},
    "node_modules/web": { resolved: "packages/web", link: true },
  };
  box.write({
    "package.json": JSON.stringify(manifest),
    "package-lock.json": JSON.stringify({ lockfileVersion: 3, packages }),
    ".gitignore": ".turbo/\n.nx/\n",
    "../node_modules/.bin/turbo": { link: `${packageDirectory("turbo")}/bin/turbo` },
  });
  Object.assign(box.env, { TURBO_NO_UPDATE_NOTIFIER: "1", npm_config_offline: "true" });
  return box;
}

/** `runTask` runs the task of the package `web`, and returns its status and "hit" or "miss". */
function expectCacheToFollowIgnoreFiles(box, runTask) {
  box.run(["prettier", "--write", "."]);
  expect(runTask()).toEqual([0, "miss"]);
  box.write({ "packages/legacy/main.js": "// A sibling's edit\n" });
  expect(runTask()).toEqual([0, "hit"]);

  for (const [file, text] of Object.entries({
    ".gitignore": `${box.read(".gitignore")}*.log\n`,
    "packages/.monoignore": "*.snap\n",
    ".monoignorerc": "subprojects: none\n",
    ".editorconfig": "root = true\n",
    "prettier.config.mjs": "export default {};\n",
    "prettier.options.json": "{}\n",
    ".prettierrc": "{}\n",
  })) {
    box.write({ [file]: text });
    expect([file, ...runTask()]).toEqual([file, 0, "miss"]);
  }

  // A cached success would now be wrong: api.gen.js is no longer ignored.
  box.write({ ".prettierignore": "" });
  expect(runTask()).toEqual([1, "miss"]);
}

/** `runTask` runs the task of the package `client`, and returns its status. */
function expectEditOfGitignoredFileToFail(box, runTask) {
  box.write({ "packages/client/.gitignore": "out/\n", "packages/client/.monoignore": "!out/\n" });
  box.write({ "packages/client/out/a.js": "" });
  box.run(["prettier", "--write", "packages/client"]);
  expect(runTask()).toBe(0);
  box.write({ "packages/client/out/a.js": UGLY });
  expect(runTask()).toBe(1);
}

test("a Turborepo task sees an edit of a gitignored file that is re-included", () => {
  const box = workspace();
  const args = ["run", "format", "--filter=client"];
  expectEditOfGitignoredFileToFail(box, () => box.exec("turbo", args).status);
});

test("a Turborepo task misses the cache when an ignore file above its package changes", () => {
  const box = workspace();
  const recipe = JSON.parse(box.read("turbo.json"));
  box.write({ "turbo.json": '{ "tasks": { "format": {} } }' });
  box.run(["init", "--tool", "prettier"]);
  expect(JSON.parse(box.read("turbo.json"))).toEqual(recipe);
  expectCacheToFollowIgnoreFiles(box, () => {
    const { status, stdout } = box.exec("turbo", ["run", "format"]);
    return [status, /cache (hit|miss)/.exec(stdout)?.[1]];
  });
});

test("an Nx target sees edits of ignore files, and of a re-included gitignored file", () => {
  const box = workspace();
  // Nx is large and only this test needs it, so it is not among the dependencies.
  const folder = `${box.scratch}/nx`;
  box.write({ "../nx/package.json": "{}\n", node_modules: { link: `${folder}/node_modules` } });
  const flags = ["--prefer-offline", "--ignore-scripts", "--no-audit", "--no-fund"];
  execFileSync("npm", ["install", ...flags, NX], { cwd: folder, stdio: "pipe" });
  // The page's target is what init makes of one with no inputs.
  const { targetDefaults } = JSON.parse(box.read("nx.json"));
  box.write({
    "nx.json": JSON.stringify({ targetDefaults: { ...targetDefaults, format: { cache: true } } }),
  });
  box.run(["init", "--tool", "prettier"]);
  expect(JSON.parse(box.read("nx.json"))).toEqual({ targetDefaults });
  const env = { NX_DAEMON: "false", NX_NO_CLOUD: "true" };
  function runTarget(target) {
    const { status, stdout } = box.exec(`${folder}/node_modules/.bin/nx`, ["run", target], { env });
    return [status, stdout.includes("from the cache") ? "hit" : "miss"];
  }

  box.write({
    "eslint.config.mjs": "export default [{}];\n",
    "packages/api/good.js": "",
    "packages/api/broken.js": "(",
    ".monoignore": "broken.js\n",
  });
  expect(["api:format", "api:lint", "api:lint"].map(runTarget)).toEqual([
    [0, "miss"],
    [0, "miss"],
    [0, "hit"],
  ]);
  box.write({ ".monoignore": "" });
  expect(runTarget("api:lint")).toEqual([1, "miss"]);
  fs.rmSync(`${box.top}/packages/api/broken.js`);

  expectCacheToFollowIgnoreFiles(box, () => runTarget("web:format"));
  expectEditOfGitignoredFileToFail(box, () => runTarget("client:format")[0]);
});

test("after turbo prune, the rules above the package apply once the ignore files are copied", () => {
  const box = workspace();
  box.write({ "packages/.prettierignore": "middle.js\n" });
  const [prune, copy] = scriptsOf(PAGE)[0].trim().split("\n");
  const files = ["src/app.js", "src/api.gen.js", "src/middle.js", "vendor/chart.js"].map(
    (name) => `../image/packages/web/${name}`,
  );
  // As in a Docker image, the pruned copy has no repository above it.
  function formatInImage() {
    fs.cpSync(`${box.top}/out`, `${box.scratch}/image`, { recursive: true });
    box.write(each(files, UGLY));
    const cwd = "../image/packages/web";
    return box.watch(files, () => box.run(["prettier", "--write", "."], { cwd })).changed;
  }

  expect(box.exec("sh", ["-ec", prune])).toMatchObject({ status: 0 });
  expect(box.read("out/.gitignore")).toBe(box.read(".gitignore"));
  expect(formatInImage()).toEqual(files.slice(0, 3));
  expect(box.exec("sh", ["-ec", copy])).toMatchObject({ status: 0 });
  expect(formatInImage()).toEqual([files[0]]);
});

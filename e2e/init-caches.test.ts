// The text of init's edits to turbo.json and nx.json. recipes.test.ts runs the task runners on them.
import { sandbox } from "./support/sandbox";

const scripts = {
  style: "eslint .",
  "verify:a": "npm run style",
  verify: "run-s verify:*",
  build: "tsc",
};

/** In `marked`, the text that init should add stands between `«` and `»`. */
function expectEdits(marked, files = {}) {
  const map = (change) =>
    Object.fromEntries(Object.entries(marked).map(([name, text]) => [name, change(text)]));
  const box = sandbox(
    {
      "package.json": '{ "workspaces": ["apps/*/*"] }',
      "apps/web/a/package.json": JSON.stringify({ scripts }),
      "eslint.config.mjs": "export default [];\n",
      ...map((text) => text.replace(/«[^»]*»/g, "")),
      ...files,
    },
    { packages: { prettier: null } },
  );
  expect(box.run(["init"]).status).toBe(0);
  const written = Object.fromEntries(Object.keys(marked).map((name) => [name, box.read(name)]));
  expect(written).toEqual(map((text) => text.replace(/[«»]/g, "")));
  expect(box.run(["init"]).stdout).toContain("no file to edit");
}

const TURBO =
  '"../.*ignore", "$TURBO_ROOT$/.*ignore", "$TURBO_ROOT$/.monoignorerc*", "$TURBO_ROOT$/apps/.*ignore"';
const NX = '"{workspaceRoot}/**/.*ignore", "{workspaceRoot}/**/.monoignorerc*"';

test("Turborepo's tasks keep their comments, their layout and their implied inputs", () => {
  expectEdits({
    "turbo.json": `\ufeff{
  // The tasks
  "tasks": {
    "build": { "dependsOn": ["style"] },
    "style": {«"inputs": ["$TURBO_DEFAULT$", ${TURBO}]»},
    "a#verify": {
      "outputs": []«,» // None«
      "inputs": ["$TURBO_DEFAULT$", ${TURBO}]»
    },
    "lint": { "inputs": ["src/**"«, "**/.*ignore", ${TURBO}»] },
    "//#lint": {},
    "format": { "cache": false },
  },
}`.replaceAll("\n", "\r\n"),
    "apps/web/a/turbo.jsonc": `{ "extends": ["//"], "tasks": {
      "lint": {},
      "style": { "inputs": ["$TURBO_DEFAULT$"«, ${TURBO}»] },
      "verify:a": {«"inputs": ["$TURBO_DEFAULT$", ${TURBO}]»} } }`,
  });
});

test("a Turborepo without $TURBO_ROOT$ gets global dependencies", () => {
  const globs = '".*ignore", ".monoignorerc*", "apps/web/.*ignore", "apps/.*ignore"';
  expectEdits(
    { "turbo.json": `{ "pipeline": { "style": {} }«, "globalDependencies": [${globs}]» }` },
    { "node_modules/turbo/package.json": '{ "version": "1.13.4", "bin": "turbo" }' },
  );
});

test("Nx's targets keep their implied inputs, also where a project overrides them", () => {
  expectEdits({
    "nx.json": `{ "targetDefaults": {
      "build": { "cache": true },
      "style": { "cache": true«, "inputs": ["default", "^default", ${NX}]» },
      "@nx/eslint:lint": { "inputs": ["default"«, ${NX}»] } } }`,
    "libs/b/project.json": `{ "targets": {
      "style": { "cache": true },
      "check": { "command": "eslint .", "cache": true«, "inputs": ["default", "^default", ${NX}]» } } }`,
    "libs/c/package.json": `{ "nx": { "targets": { "style": { "inputs": ["a"«, ${NX}»] } } } }`,
  });
});

test("where an Nx plugin infers the inputs, the named input that it uses is extended", () => {
  expectEdits({
    "nx.json": `{ "plugins": ["@nx/eslint/plugin"], "targetDefaults": { "lint": { "cache": true } }«, "namedInputs": { "default": ["{projectRoot}/**/*", ${NX}] }» }`,
    "libs/b/project.json": `{ "namedInputs": { "default": ["a"«, ${NX}»] } }`,
  });
});

test("a turbo.json that cannot be parsed is named", () => {
  const box = sandbox({ "turbo.json": "{ tasks", "eslint.config.mjs": "export default [];\n" });
  expect(box.run(["init"])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("turbo.json: init cannot edit it"),
  });
});

import { keptIn } from "test-support/invocation";
import { each, scratchRepository } from "test-support/repository";

test.each([
  [
    "workspace",
    { "pnpm-workspace.yaml": "packages: ['apps/*']", "apps/p/package.json": "{}" },
    true,
  ],
  [
    "workspace",
    { "pnpm-workspace.yaml": "packages: ['apps/**', '!apps/p']", "apps/p/package.json": "{}" },
    false,
  ],
  [
    "workspace",
    { "package.json": '{ "workspaces": ["./apps/p/"] }', "apps/p/package.json": "{}" },
    true,
  ],
  [
    "workspace",
    { "package.json": '{ "workspaces": { "packages": ["apps/*"] } }', "apps/p/package.json": "{}" },
    true,
  ],
  ["workspace", { "package.json": '{ "workspaces": ["apps/*"] }' }, false],
  ["workspace", { "apps/p/P.csproj": "" }, true],
  ["workspace", { "apps/p/.monoignore": "" }, true],
  ["ignore-file", { "apps/p/P.csproj": "" }, false],
  ["ignore-file", { "apps/p/.monoignore": null }, false],
  ["none", { "apps/p/.monoignore": "" }, false],
  ['["apps/*"]', { "apps/p/.monoignore": "" }, true],
  ['["./apps/p/"]', { "apps/p/.monoignore": "", "apps/p/src/.monoignore": ".*" }, true],
  ['["apps/*"]', { "apps/p/package.json": "{}" }, false],
  ['["apps/*", "!apps/p"]', { "apps/p/.monoignore": "" }, false],
  ['["packages/*"]', { "apps/p/.monoignore": "" }, false],
  ['["packages/*"]', { "apps/p/.monoignore": "", "apps/p/.monoignorerc": "{}" }, false],
  ["[]", { "apps/p/.monoignore": "" }, false],
  ["none", { "apps/p/.monoignore": "", "apps/.monoignorerc": "subprojects: [p]" }, true],
  ["none", { "apps/p/.monoignore": "", "apps/p/.monoignorerc": "subprojects: [.]" }, true],
])("subprojects: %s with %j unlocks: %s", (mode, files, unlocks) => {
  const box = scratchRepository({
    ".monoignorerc": `subprojects: ${mode}`,
    ".monoignore": "apps/\n",
    ...each(["apps/p/src/a.js"], ""),
    ...files,
  });
  expect(keptIn(box, { tool: "prettier", cwd: "apps/p/src" })).toEqual(unlocks ? ["a.js"] : []);
});

import { each, scratchRepository } from "test-support/repository";
import { holdsWorkspaceMember, isWorkspaceMember } from "./workspace";

const npm = (...workspaces) => ({ "package.json": JSON.stringify({ workspaces }) });
const pnpm = (...packages) => ({ "pnpm-workspace.yaml": JSON.stringify({ packages }) });
const manifest = { "apps/p/package.json": "{}" };

test.each([
  [{ ...npm("apps/*"), ...manifest }, true],
  [{ ...npm("./apps/p/"), ...manifest }, true],
  [{ ...npm("apps/p/**"), ...manifest }, true],
  [{ ...npm("apps/*", "!apps/p"), ...manifest }, false],
  [{ ...npm("apps/*", "!apps/p/**"), ...manifest }, false],
  [{ ...npm("apps/*"), "apps/p/package.yaml": "" }, false],
  [{ ...npm("libs/*"), ...manifest }, false],
  [{ "package.json": '{ "workspaces": { "packages": ["apps/*"] } }', ...manifest }, true],
  [{ ...pnpm("**"), "apps/p/package.yaml": "" }, true],
  [{ ...pnpm("apps/*"), "apps/p/package.json5": "" }, true],
  [{ ...pnpm("**", "!**/apps/**"), ...manifest }, false],
  [{ ...pnpm("libs/*"), ...npm("apps/*"), ...manifest }, false],
  [each(["nx.json", "apps/p/project.json"], "{}"), true],
  [{ "nx.json": "{}", "apps/p/package.json": '{ "nx": {} }' }, true],
  [{ "nx.json": "{}", ...manifest }, false],
  [{ ...each(["nx.json", "apps/p/project.json"], "{}"), ".nxignore": "apps/p" }, false],
  [each(["nx.json", "apps/p/nx.json", "apps/p/project.json"], "{}"), false],
  [{ "apps/p/project.json": "{}" }, false],
  [{ "rush.json": '// All\n{ "projects": [{ "projectFolder": "apps/p" }] }', ...manifest }, true],
  [{ "rush.json": "{ projects", ...manifest }, false],
])("with %j, apps/p is a workspace member: %s", (files, isMember) => {
  const { top } = scratchRepository(files);
  expect(isWorkspaceMember(`${top}/apps/p`, top)).toBe(isMember);
  expect(holdsWorkspaceMember(`${top}/apps`, top)).toBe(isMember);
});

test("a wildcard takes in no hidden folder, and nothing in node_modules", () => {
  const folders = [".worktrees/p", "node_modules/p"];
  const manifests = folders.map((folder) => `${folder}/package.json`);
  const { top } = scratchRepository({ ...pnpm("**"), ...each(manifests, "{}") });
  expect(folders.filter((folder) => isWorkspaceMember(`${top}/${folder}`, top))).toEqual([]);
});

test("a folder does not hold a member of a workspace that lies inside it", () => {
  const { top } = scratchRepository({
    ...npm("apps/*"),
    "copy/package.json": npm("apps/*")["package.json"],
    "copy/apps/p/package.json": "{}",
  });
  expect(holdsWorkspaceMember(`${top}/copy`, top)).toBe(false);
});

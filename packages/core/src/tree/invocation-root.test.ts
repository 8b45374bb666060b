import { keptIn, resolverIn } from "test-support/invocation";
import { scratchRepository } from "test-support/repository";

const OWN = { "apps/p/.monoignore": "" };
const MEMBER = { "package.json": '{ "workspaces": ["apps/*"] }', "apps/p/package.json": "{}" };
const config = (text, folder = ".") => ({ [`${folder}/.monoignorerc`]: text });
const setting = (value, folder) => config(`subprojects: ${value}`, folder);

/** Whether a run in apps/p/src formats the file there. The explanation must say the same. */
function isFormatted(files) {
  const box = scratchRepository({ "apps/p/src/a.js": "", ...files });
  const options = { tool: "prettier", cwd: "apps/p/src" };
  const { ignored, rule, trace } = resolverIn(box, options).explain("a.js");
  expect(keptIn(box, options).includes("a.js")).toBe(!ignored);
  expect(trace.filter(({ effect }) => effect === "decided")).toMatchObject(rule ? [rule] : []);
  return !ignored;
}

test.each(["apps/p", "apps/p/", "/apps/p/*", "apps/p/**", "apps/p/**/*", "p", "*/p/**", "**/p/"])(
  "%s names the subproject, and is set aside unless it is git's",
  (rule) => {
    expect(isFormatted({ ".monoignore": rule, ...OWN })).toBe(true);
    expect(isFormatted({ ".gitignore": rule, ...OWN, ...MEMBER })).toBe(false);
  },
);

test.each(["apps", "apps/*", "apps/**", "apps/*/*", "apps/p*", "apps/[p]/**", "*", "apps/**\n!p/"])(
  "%j is set aside only for a workspace member or a listed folder",
  (rule) => {
    const files = { ".monoignore": rule, ...OWN };
    expect(isFormatted(files)).toBe(false);
    expect(isFormatted({ ...files, ...MEMBER })).toBe(true);
    expect(isFormatted({ ...files, ...setting('["apps/*"]') })).toBe(true);
  },
);

test("a rule is set aside anywhere inside its subproject, also in a deeper one", () => {
  const deeper = { ...OWN, "apps/p/src/.monoignore": "" };
  expect(isFormatted({ ".monoignore": "apps/p/**", ...deeper })).toBe(true);
  expect(isFormatted({ ".monoignore": "apps/", ...deeper, ...MEMBER })).toBe(true);
});

test("a built-in rule is never set aside", () => {
  const box = scratchRepository({ "node_modules/.monoignore": "", "node_modules/a.js": "" });
  expect(keptIn(box, { tool: "prettier", cwd: "node_modules" })).toEqual([]);
});

test("a workspace has no say on its members if it is ignored itself", () => {
  const inner = { "apps/package.json": '{ "workspaces": ["*"] }', "apps/p/package.json": "{}" };
  expect(isFormatted({ ".monoignore": "apps/**", ...inner, ...OWN })).toBe(false);
  expect(isFormatted({ "apps/.monoignore": "[p]/", ...inner, ...OWN })).toBe(true);
});

test.each([
  ["workspace", MEMBER, true],
  ["workspace", { ...MEMBER, "apps/p/package.json": null }, false],
  ["workspace", { "apps/p/P.csproj": "" }, true],
  ["workspace", OWN, true],
  ["ignore-file", { "apps/p/P.csproj": "" }, false],
  ["ignore-file", MEMBER, false],
  ["none", OWN, false],
  ['["./apps/p/"]', { ...OWN, "apps/p/src/.monoignore": ".*" }, true],
  ['["apps/*"]', MEMBER, false],
  ['["apps/*", "!apps/p"]', OWN, false],
  ["[]", OWN, false],
  ['["packages/*"]', { ...OWN, ...config("{}", "apps") }, false],
  ["ignore-file", { ...OWN, ...setting("none", "apps") }, false],
  ["ignore-file", { ...MEMBER, ...setting("workspace", "apps") }, true],
])("subprojects: %s with %j sets apps/p/ aside: %s", (value, files, expected) => {
  expect(isFormatted({ ".monoignore": "apps/p/", ...setting(value), ...files })).toBe(expected);
});

test.each([
  [{ ".monoignore": "apps/p/**", ...setting("none") }, "{}", false],
  [{ ".monoignore": "apps/p/**", ...setting("none") }, "subprojects: [.]", false],
  [{ ".monoignore": "apps/p/**", ...setting("[apps/p]") }, "subprojects: none", true],
  [{ ".monoignore": "apps/p/**" }, "subprojects: none", false],
  [{ ".monoignore": "apps/" }, "subprojects: [.]", false],
  [{ ".gitignore": "apps/" }, "gitignore: false", false],
  [{ ".prettierignore": "apps/" }, "tools: { prettier: { ignoreFiles: [] } }", false],
  [{ ".monoignore": "apps/p/", ".gitignore": "a.js" }, "gitignore: false", true],
])(
  "with %j, a configuration of %j in the ignored folder formats it: %s",
  (files, text, expected) => {
    expect(isFormatted({ ...files, ...OWN, ...config(text, "apps/p") })).toBe(expected);
  },
);

import { ALL, NONE, WEB, widenedBy } from "./support/widening";

const json = JSON.stringify;
const VERSIONS = { prettier: "3.0.0", "@acme/style": "1.0.0", helper: "1.0.0", react: "18.0.0" };
const needsOf = (name) => (name === "@acme/style" ? ["helper"] : []);
const lines = (versions, write) =>
  Object.entries(versions)
    .map(([name, version]) => write(name, version, needsOf(name)))
    .join("");

/** Each lays its entries out as that package manager does. */
const LOCKFILES = [
  [
    "npm",
    "package-lock.json",
    (versions) =>
      `{ "lockfileVersion": 3, "packages": { "": {}${lines(
        versions,
        (name, version, needs) =>
          `, "node_modules/${name}": ${json({ version, dependencies: needs[0] && { helper: "^1" } })}`,
      )} } }`,
  ],
  [
    "pnpm",
    "pnpm-lock.yaml",
    (versions) =>
      `lockfileVersion: '9.0'\npackages:\n${lines(versions, (name, version) => `  '${name}@${version}':\n    resolution: {integrity: x}\n`)}snapshots:\n${lines(
        versions,
        (name, version, needs) =>
          `  '${name}@${version}':${needs[0] ? `\n    dependencies:\n      helper: ${versions.helper}` : " {}"}\n`,
      )}`,
  ],
  [
    "Yarn 1",
    "yarn.lock",
    (versions) =>
      `# yarn lockfile v1\n\n${lines(
        versions,
        (name, version, needs) =>
          `\n"${name}@*":\n  version "${version}"\n${needs[0] ? '  dependencies:\n    helper "*"\n' : ""}`,
      )}`,
  ],
  [
    "Yarn 4",
    "yarn.lock",
    (versions) =>
      `__metadata:\n  version: 8\n${lines(
        versions,
        (name, version, needs) =>
          `\n"${name}@npm:*, ${name}@npm:>0":\n  version: ${version}\n${needs[0] ? '  dependencies:\n    helper: "npm:*"\n' : ""}`,
      )}`,
  ],
  [
    "Bun",
    "bun.lock",
    (versions) =>
      `{\n  "packages": {\n${lines(
        versions,
        (name, version, needs) =>
          `    "${name}": ["${name}@${version}", "", ${json(needs[0] ? { dependencies: { helper: "*" } } : {})}, "x"],\n`,
      )}  }\n}\n`,
  ],
];

describe.each(LOCKFILES)("in the lockfile of %s alone", (_, file, write) => {
  test.each([
    ["prettier", ALL, `because prettier changed in ${file}`],
    ["helper", WEB, "@acme/style"],
    ["react", NONE, ""],
  ])("a new version of %s", (name, taken, reason) => {
    const before = { [file]: write(VERSIONS), "web/.prettierrc": '"@acme/style"' };
    expect(widenedBy(before, { [file]: write({ ...VERSIONS, [name]: "99.0.0" }) })).toEqual({
      taken,
      stderr: expect.stringContaining(reason),
    });
  });
});

const importer = (version) =>
  `lockfileVersion: '9.0'\nimporters:\n  .:\n    devDependencies:\n      prettier: {specifier: ^3, version: ${version}}\n`;
const manifest = (key, wants) => json({ [key]: wants });
const tools = (pins) => json({ isRoot: true, tools: pins });
const project = (version, other) =>
  `<PackageVersion Include="CSharpier.MsBuild" Version="${version}" /><PackageVersion Include="xunit" Version="${other}" />`;
const CSHARPIER = { tool: "csharpier" };

test.each([
  [
    "the formatter",
    "package.json",
    manifest("devDependencies", { prettier: "3.0.0" }),
    manifest("devDependencies", { prettier: "3.1.0" }),
    ALL,
  ],
  [
    "a plugin",
    "package.json",
    "{}",
    manifest("dependencies", { "eslint-plugin-n": "1" }),
    ALL,
    { tool: "eslint" },
  ],
  [
    "another package",
    "package.json",
    "{}",
    manifest("dependencies", { "eslint-config-prettier": "1" }),
    NONE,
  ],
  [
    "a package's own formatter",
    "web/package.json",
    "{}",
    manifest("dependencies", { prettier: "2" }),
    WEB,
  ],
  [
    "an override",
    "package.json",
    "{}",
    manifest("pnpm", { overrides: { "a>prettier@3": "3.1.0" } }),
    ALL,
  ],
  [
    "a catalog",
    "pnpm-workspace.yaml",
    "catalog: { prettier: 3.0.0 }",
    "catalog: { prettier: 3.1.0 }",
    ALL,
  ],
  [
    "which of two installed ones is used",
    "pnpm-lock.yaml",
    importer("3.0.0"),
    importer("3.1.0"),
    ALL,
  ],
  ["a patch", "patches/prettier+3.0.0.patch", "", "1", ALL],
  ["a binary lockfile", "bun.lockb", "\0a", "\0b", ALL],
  ["a lockfile in conflict", "package-lock.json", '{ "packages": {} }', "<<<<<<<", ALL],
  ["a lockfile, for CSharpier", "bun.lockb", "\0a", "\0b", NONE, CSHARPIER],
  [
    "the .NET tool",
    ".config/dotnet-tools.json",
    tools({ csharpier: { version: "1.3.0" } }),
    tools({ csharpier: { version: "1.4.0" } }),
    ALL,
    CSHARPIER,
  ],
  [
    "another .NET tool",
    "dotnet-tools.json",
    tools({}),
    tools({ "dotnet-ef": { version: "8" } }),
    NONE,
    CSHARPIER,
  ],
  ["the MSBuild package", "Directory.Packages.props", project(1, 1), project(2, 1), ALL, CSHARPIER],
  [
    "another NuGet package",
    "Directory.Packages.props",
    project(1, 1),
    project(1, 2),
    NONE,
    CSHARPIER,
  ],
])("a change to %s in %s", (_, file, before, after, taken, options = {}) => {
  expect(widenedBy({ [file]: before }, { [file]: after }, options).taken).toEqual(taken);
});

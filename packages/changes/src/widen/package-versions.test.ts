import { findAffectedPackages, VERSION_READERS } from "./package-versions";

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

describe.each(LOCKFILES)("in the lockfile of %s", (_, file, write) => {
  const read = (versions) => VERSION_READERS.get(file)(write(versions), file);
  test.each([
    ["prettier", ["prettier"]],
    ["helper", ["@acme/style", "helper"]],
    ["react", ["react"]],
  ])("a new version of %s affects %j", (name, affected) => {
    const found = findAffectedPackages(read(VERSIONS), read({ ...VERSIONS, [name]: "99.0.0" }));
    expect([...found.keys()].sort()).toEqual(affected);
  });

  test("the same versions affect nothing", () => {
    expect(findAffectedPackages(read(VERSIONS), read(VERSIONS)).size).toBe(0);
  });
});

test.each([
  ["package-lock.json", '{ "lockfileVersion": 1, "dependencies": {} }'],
  ["pnpm-lock.yaml", "a: 1"],
  ["yarn.lock", "<<<<<<< ours"],
  ["bun.lockb", "\0"],
])("%s in an unknown format is not taken for empty", (file, text) => {
  expect(() => VERSION_READERS.get(file)(text, file)).toThrow("an unknown format");
});

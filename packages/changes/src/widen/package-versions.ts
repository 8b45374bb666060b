import { isDeepStrictEqual } from "node:util";
import { nameOf } from "@monoignore/core";
import { folderOfConfig } from "../work-tree-changes";
import { packageOf, type Config } from "./config-inputs";
import {
  affectsRun,
  displayPath,
  isInside,
  parseRecord,
  readBothSides,
  recordOf,
  type Widening,
  type WideningContext,
} from "./widening-context";

/**
 * A new version of monoignore itself widens the run, because it may ignore different files. A new
 * version of one of its dependencies does not.
 */
const SELF = "monoignore";

/**
 * Finds the folders to check in full because the formatter, or a package that a config loads, has a
 * new version.
 */
export function* findVersionChanges(
  context: WideningContext,
  configs: readonly Config[],
): Generator<Widening> {
  const { changes, triggers } = context;
  const { pins, packages } = triggers;
  const changed = (isWanted: (name: string) => boolean) =>
    changes.named(isWanted).filter((file) => !changes.isGitignored(file));

  if (pins) {
    const pinFiles = changed((name) => pins.file.test(name));
    for (const { file, sides } of readBothSides(context, pinFiles, pins.read))
      if (!sides || !isDeepStrictEqual(...sides))
        yield {
          folder: folderServedBy(context, file),
          cause: `${displayPath(context, file)} changed`,
        };
  }
  if (context.tool === undefined) return;

  const read = (text: string, file: string) =>
    text ? VERSION_READERS.get(nameOf(file))!(text, file) : [];
  // Package managers name a patch in many ways, and its package may be one that a plugin needs.
  for (const file of packages ? changed((name) => /\.(patch|diff)$/.test(name)) : [])
    yield { folder: changes.top, cause: `the patch ${displayPath(context, file)} changed` };

  const versionFiles = changed((name) => VERSION_READERS.has(name));
  for (const { file, sides } of readBothSides(context, versionFiles, read)) {
    const [folder, place] = [folderServedBy(context, file), displayPath(context, file)];
    if (!sides) {
      if (packages) yield { folder, cause: `${place} changed, perhaps in a version that matters` };
      continue;
    }
    for (const [name, culprit] of findAffectedPackages(...sides)) {
      const what = culprit === name ? name : `${culprit}, which ${name} needs,`;
      const cause = `${what} changed in ${place}`;
      if (name === SELF || packages?.test(name)) yield { folder, cause };
      for (const config of configs)
        if (config.inputs.packages.has(name) && affectsRun(context, folder))
          yield { folder: config.folder, cause };
    }
  }
}

/**
 * Finds the folder that is affected by a file which pins versions or configures monoignore. A file
 * at or above the working directory decides how this run works, so it affects the whole repository.
 */
export function folderServedBy({ invocation, changes }: WideningContext, file: string): string {
  const folder = folderOfConfig(file);
  return isInside(invocation.cwd, folder) ? changes.top : folder;
}

/**
 * Maps each package that changed, or that depends on one that did, to the package that changed.
 * Those that changed themselves come first.
 */
export function findAffectedPackages(
  before: readonly PackageFact[],
  after: readonly PackageFact[],
): Map<string, string> {
  const affected = new Map<string, string>();
  const keyOf = ({ name, value }: PackageFact) => `${name} ${value}`;
  for (const [facts, others] of [
    [before, after],
    [after, before],
  ] as const) {
    const known = new Set(others.map(keyOf));
    for (const fact of facts)
      if (fact.value && !known.has(keyOf(fact))) affected.set(fact.name, fact.name);
  }

  const users = new Map<string, Set<string>>();
  for (const { name, needs } of after)
    for (const need of needs) users.set(need, (users.get(need) ?? new Set<string>()).add(name));
  for (const [name, culprit] of affected)
    for (const user of users.get(name) ?? [])
      if (user !== SELF && !affected.has(user)) affected.set(user, culprit);
  return affected;
}

/**
 * One statement that a lockfile or a manifest makes about a package, such as which version is
 * installed.
 */
interface PackageFact {
  readonly name: string;
  /** A text that differs whenever different code would be installed for the package. */
  readonly value: string;
  readonly needs: readonly string[];
}

const NEEDS = ["dependencies", "optionalDependencies", "peerDependencies"];
const WANTS = [...NEEDS, "devDependencies"];
const VERSION_KEYS = [
  ...WANTS,
  ..."overrides resolutions pnpm catalog catalogs workspaces patchedDependencies".split(" "),
];

const entriesOf = (value: unknown) => Object.entries(recordOf(value));
const needsOf = (entry: unknown, keys = NEEDS) =>
  keys.flatMap((key) => entriesOf(recordOf(entry)[key]));

function fact(name: string | undefined, value: unknown, entry?: unknown): PackageFact {
  return {
    name: name ?? "",
    value: JSON.stringify(value),
    needs: needsOf(entry).map(([need]) => need),
  };
}

function readNpm(text: string, file: string): PackageFact[] {
  return entriesOf(parseRecord(text, file).packages ?? unreadable()).flatMap(([place, entry]) => {
    const name = /(?:^|\/)node_modules\/((?:@[^/]+\/)?[^/]+)$/.exec(place)?.[1];
    const { version, integrity, resolved } = recordOf(entry);
    return name ? fact(name, [place, version, integrity ?? resolved], entry) : [];
  });
}

function readPnpm(text: string, file: string): PackageFact[] {
  return text.split(/^---\r?$/m).flatMap((document) => {
    const lock = parseRecord(document, file);
    if (document.trim() && !lock.lockfileVersion) unreadable();
    const installed = [lock.packages, lock.snapshots].flatMap(entriesOf);
    // An older pnpm lockfile for a single project has no `importers`, and lists that project's
    // dependencies at its top level.
    const users = [...installed, ...entriesOf(lock.importers ?? { ".": lock })];
    const uses = users.flatMap(([user, entry], at) =>
      needsOf(entry, WANTS).map(([name, use]): PackageFact => {
        const version = String(recordOf(use).version ?? use);
        const aliased = /^\d/.test(version) ? undefined : packageOf(version.replace(/^\//, ""));
        return {
          name,
          value: at < installed.length ? "" : `${user} ${version}`,
          needs: aliased ? [aliased] : [],
        };
      }),
    );
    const packages = installed.map(([key, entry]) => {
      const { name = packageOf(key.replace(/^\//, "")), resolution } = recordOf(entry);
      return fact(name as string | undefined, [key, resolution, needsOf(entry)], entry);
    });
    return [...packages, ...uses];
  });
}

/**
 * Reads a yarn.lock as plain text, because only Yarn 2 and later write valid YAML. In every
 * version, a package is an unindented header followed by indented fields.
 */
function readYarn(text: string): PackageFact[] {
  return text.split(/^(?=[^\s#])/m).flatMap((block) => {
    const [header = "", ...body] = block.trimEnd().split(/\r?\n/);
    if (/^(#|$)/.test(header) || header.includes("@workspace:")) return [];
    if (!header.endsWith(":")) unreadable();
    const needs = body.flatMap((line) => /^ {4}"?([^\s":]+)/.exec(line)?.[1] ?? []);
    return header.split(", ").map((range) => ({
      name: packageOf(range.replace(/^"/, "")) ?? "",
      value: [header, ...body].join("\n"),
      needs,
    }));
  });
}

function readBun(text: string): PackageFact[] {
  // Bun's lockfile is JSON with trailing commas, which the JSON parser rejects but the YAML parser
  // accepts.
  return entriesOf(parseRecord(text, "bun.yaml").packages ?? unreadable()).map(([place, entry]) => {
    const details = Array.isArray(entry)
      ? (entry.find((part) => typeof part === "object") as unknown)
      : undefined;
    return fact(/(?:@[^/]+\/)?[^/]+$/.exec(place)?.[0], [place, entry], details);
  });
}

/**
 * Reads the dependencies, overrides and catalogs of a manifest. An override such as `a>b@2` counts
 * for each package that it names.
 */
function readWantedVersions(text: string, file: string): PackageFact[] {
  const packagesNamedIn = (keys: string) => keys.match(/(?:@[\w.-]+\/)?\w[\w.-]*/g) ?? [];
  const flatten = (value: unknown, path: string[]): PackageFact[] =>
    typeof value === "string"
      ? packagesNamedIn(path.slice(1).join(" ")).map((name) => fact(name, [path.slice(1), value]))
      : entriesOf(value).flatMap(([key, inner]) => flatten(inner, [...path, key]));
  const manifest = parseRecord(text, file);
  return VERSION_KEYS.flatMap((key) => flatten(manifest[key], [key]));
}

function unreadable(): never {
  throw new SyntaxError("an unknown format");
}

/**
 * Maps the name of each kind of manifest and lockfile to the function that reads its versions. That
 * function throws if it cannot tell what is installed.
 */
export const VERSION_READERS = new Map<string, (text: string, file: string) => PackageFact[]>([
  ["package.json", readWantedVersions],
  ["package.yaml", readWantedVersions],
  ["pnpm-workspace.yaml", readWantedVersions],
  [".yarnrc.yml", readWantedVersions],
  ["package-lock.json", readNpm],
  ["npm-shrinkwrap.json", readNpm],
  ["pnpm-lock.yaml", readPnpm],
  ["yarn.lock", readYarn],
  ["bun.lock", readBun],
  ["bun.lockb", unreadable],
  ["deno.lock", unreadable],
]);

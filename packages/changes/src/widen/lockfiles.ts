import { parseData } from "@monoignore/core";
import { packageOf } from "./mentions";
import { parseRecord, recordOf } from "./both-sides";

/** One thing that a lockfile or a manifest says about a package. */
export interface PackageFact {
  readonly name: string;
  /** Changes whenever other code would be installed. */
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
  return entriesOf(requirePackages(parseRecord(text, file))).flatMap(([place, entry]) => {
    const name = /(?:^|\/)node_modules\/((?:@[^/]+\/)?[^/]+)$/.exec(place)?.[1];
    const { version, integrity, resolved } = recordOf(entry);
    return name ? fact(name, [place, version, integrity ?? resolved], entry) : [];
  });
}

function readPnpm(text: string, file: string): PackageFact[] {
  return text.split(/^---\r?$/m).flatMap((document) => {
    const lock = parseRecord(document, file);
    if (document.trim() && !lock.lockfileVersion) throw new Error("an unknown format");
    const installed = [lock.packages, lock.snapshots].flatMap(entriesOf);
    // An older lockfile of a single project is its own importer.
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
 * Read as text, since only Yarn 2 and later write YAML. In every version a package is an unindented
 * header with indented fields.
 */
function readYarn(text: string): PackageFact[] {
  return text.split(/^(?=[^\s#])/m).flatMap((block) => {
    const [header = "", ...body] = block.trimEnd().split(/\r?\n/);
    if (/^(#|$)/.test(header) || header.includes("@workspace:")) return [];
    if (!header.endsWith(":")) throw new Error("an unknown format");
    const needs = body.flatMap((line) => /^ {4}"?([^\s":]+)/.exec(line)?.[1] ?? []);
    return header.split(", ").map((range) => ({
      name: packageOf(range.replace(/^"/, "")) ?? "",
      value: [header, ...body].join("\n"),
      needs,
    }));
  });
}

function readBun(text: string): PackageFact[] {
  // Its trailing commas are not JSON, but are YAML.
  return entriesOf(requirePackages(recordOf(parseData("bun.yaml", text)))).map(([place, entry]) => {
    const details = Array.isArray(entry)
      ? (entry.find((part) => typeof part === "object") as unknown)
      : undefined;
    return fact(/(?:@[^/]+\/)?[^/]+$/.exec(place)?.[0], [place, entry], details);
  });
}

/** Dependencies, overrides and catalogs. A key such as `a>b@2` counts for each name in it. */
function readWantedVersions(text: string, file: string): PackageFact[] {
  const flatten = (value: unknown, path: string[]): PackageFact[] =>
    typeof value === "string"
      ? (
          path
            .slice(1)
            .join(" ")
            .match(/(?:@[\w.-]+\/)?\w[\w.-]*/g) ?? []
        ).map((name) => fact(name, [path.slice(1), value]))
      : entriesOf(value).flatMap(([key, inner]) => flatten(inner, [...path, key]));
  const manifest = parseRecord(text, file);
  return VERSION_KEYS.flatMap((key) => flatten(manifest[key], [key]));
}

function requirePackages(lock: Record<string, unknown>): unknown {
  if (!lock.packages) throw new Error("an unknown format");
  return lock.packages;
}

function unreadable(): never {
  throw new Error("an unknown format");
}

/** By file name. A reader throws where it cannot tell what is installed. */
export const READERS = new Map<string, (text: string, file: string) => PackageFact[]>([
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

import { findNodePackage, type NodePackage, type Versions } from "@monoignore/adapter";
import { platform, type Invocation } from "@monoignore/core";
import { groupBy, listSome } from "./prose";

export interface Install extends NodePackage {
  /** The first folder from which Node finds this install. */
  readonly user: string;
}

/** Each distinct install of a package that these folders resolve to. */
export function findInstalls(name: string, folders: readonly string[]): Install[] {
  const installs = new Map<string, Install>();
  for (const user of folders) {
    const found = findNodePackage(name, user);
    if (found && !installs.has(found.directory)) installs.set(found.directory, { ...found, user });
  }
  return [...installs.values()];
}

/**
 * Says what each installed version of the formatter gets. `describeHook` adds words such as "and
 * the hook".
 */
export function describeSupport(
  versions: Versions,
  { top }: Invocation,
  manifests: readonly string[],
  describeHook: (version: string) => string,
): string[] {
  const installs = findInstalls(versions.name, [top.path, ...manifests.map(platform.dirname)]);
  const numbers = new Set(installs.map(({ version }) => version));
  const groups = groupBy(numbers, (version) => {
    const support = versions.supportOf(version);
    if (support.route === "refused") return `no runner: ${support.reason}`;
    const route = support.route === "public" ? " (by its public route)" : "";
    return `the runner${route} ${describeHook(version)}`;
  });
  return [...groups].map(
    ([what, group]) => `${listSome(group)} ${group.length > 1 ? "get" : "gets"} ${what}`,
  );
}

/** Makes a test for whether the runner would find a version that it serves from a folder. */
export function createServedTest({ name, supportOf }: Versions) {
  return (directory: string): boolean => {
    const found = findNodePackage(name, directory);
    return found !== undefined && supportOf(found.version).route !== "refused";
  };
}

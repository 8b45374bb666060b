import { ancestors, excludes, isFile, platform, withSlash } from "@monoignore/core";
import { isFixture } from "../fixtures";
import { findInstalls } from "../installs";
import { findPassedPath, findScripts } from "../package-scripts";
import type { ProjectFile } from "../project-files";
import { groupBy } from "../prose";
import { isInNestedRepository } from "../write/places";
import type { Inventory, InventoryFile } from "./inventory";

/** The files that one config governs. */
export interface ConfigScope {
  /** Stays the same when init gives the config another name. */
  readonly id: string;
  readonly directory: string;
  /** Set if a script names the config. Otherwise the tool looks for it from `directory`. */
  readonly passedConfig?: string;
  /** The files in `directory` that could be the config. */
  readonly candidates: readonly ProjectFile[];
  readonly files: readonly InventoryFile[];
  /** In an ignored folder or among samples: of interest only for the protected files in it. */
  readonly isForeign: boolean;
  /**
   * Stands for the packages under another scope's config that have their own install of the tool.
   * It is never planned for, but an edit of that config must not change what this install does.
   */
  readonly isOtherInstall?: boolean;
}

/** The top's scope comes first. */
export function findScopes(inventory: Inventory): ConfigScope[] {
  const byFolder = findFolderScopes(inventory);
  return [
    ...byFolder,
    ...findScriptScopes(inventory),
    ...findOtherInstallScopes(inventory, byFolder),
  ].filter(({ isForeign, files }) => !isForeign || files.some(({ rule }) => excludes(rule)));
}

/**
 * Where a folder has several configs, a scope for each, so that those which the tool passes over
 * are asked about too.
 */
export function findRivalScopes(scopes: readonly ConfigScope[]): ConfigScope[] {
  return scopes
    .filter(({ candidates, isForeign }) => candidates.length > 1 && !isForeign)
    .flatMap((scope) =>
      scope.candidates.map(({ absolute }) => ({ ...scope, passedConfig: absolute })),
    );
}

function findFolderScopes({ invocation, configs, files, topGovernsAll }: Inventory): ConfigScope[] {
  const top = invocation.top.path;
  const open = () => ({ candidates: [] as ProjectFile[], files: [] as InventoryFile[] });
  const groups = new Map([[top, open()]]);
  for (const config of configs) {
    const directory = platform.dirname(config.absolute);
    if (!groups.has(directory)) groups.set(directory, open());
    groups.get(directory)!.candidates.push(config);
  }

  const nearest = new Map(groups);
  for (const file of files) {
    const parent = platform.dirname(file.absolute);
    if (!nearest.has(parent))
      nearest.set(parent, groups.get(ancestors(parent, top).find((each) => groups.has(each))!)!);
    nearest.get(parent)!.files.push(file);
  }

  return [...groups].map(([directory, group]) => ({
    candidates: group.candidates,
    files: topGovernsAll && directory === top ? files : group.files,
    id: directory,
    directory,
    isForeign: group.candidates.some(
      ({ absolute, ignoredFolder }) =>
        ignoredFolder !== undefined ||
        isFixture(absolute, top) ||
        isInNestedRepository(absolute, top),
    ),
  }));
}

function findScriptScopes({ tool, manifests, files }: Inventory): ConfigScope[] {
  return findScripts(tool.name, manifests).flatMap((script) => {
    const passedConfig = findPassedPath(tool.name, tool.configFlags, script);
    if (!passedConfig || !isFile(passedConfig)) return [];
    const { path, directory } = script.manifest;
    return {
      id: `${path}\0${script.name}`,
      directory,
      passedConfig,
      candidates: [],
      files: files.filter(({ absolute }) => absolute.startsWith(withSlash(directory))),
      isForeign: false,
    };
  });
}

function findOtherInstallScopes(
  { tool, manifests }: Inventory,
  scopes: readonly ConfigScope[],
): ConfigScope[] {
  const byDirectory = new Map(scopes.map((scope) => [scope.directory, scope]));
  const packages = groupBy(manifests.map(platform.dirname), (folder) =>
    byDirectory.get(ancestors(folder).find((each) => byDirectory.has(each))!)!,
  );
  return [...packages].flatMap(([scope, folders]) =>
    findInstalls(tool.name, [scope.directory, ...folders])
      .filter(({ user }) => user !== scope.directory)
      .map(({ user }) => ({
        ...scope,
        id: `${user}\0`,
        directory: user,
        files: scope.files.filter(({ absolute }) => absolute.startsWith(withSlash(user))),
        isOtherInstall: true,
      })),
  );
}

import { findNodePackage, readManifest, type NodePackage } from "@monoignore/adapter";
import {
  ancestors,
  excludes,
  groupBy,
  hasRawBytes,
  Invocation,
  isFile,
  memoize,
  platform,
  withSlash,
} from "@monoignore/core";
import { findPassedPaths, findScripts, isProjectManifest, runsTool } from "../package-scripts";
import { findFiles, isFixture, isInNestedRepository, type ProjectFile } from "../project";
import type { HookTool, PlainFilter } from "./hook-tool";

/** What init and doctor know of a repository before they ask the formatter anything. */
export interface Inventory {
  readonly tool: HookTool;
  readonly invocation: Invocation;
  readonly manifests: readonly string[];
  readonly configs: readonly ProjectFile[];
  readonly legacyConfigs: readonly ProjectFile[];
  readonly hasOwnIgnoreFile: boolean;
  readonly runs: readonly PlainRun[];
  /**
   * Returns the formatter runs that can reach a path, because their working directory is above it.
   */
  readonly findRunsAbove: (path: string) => readonly PlainRun[];
  /**
   * This holds each of the formatter's configs, with the files that it applies to. The entry for
   * the repository root comes first.
   */
  readonly scopes: readonly ConfigScope[];
}

/**
 * This is one way in which the project runs the formatter without monoignore. The run is assumed to
 * cover its whole working directory.
 */
export interface PlainRun {
  readonly directory: string;
  readonly passedConfig: string | undefined;
  readonly skips: PlainFilter;
  /** Tells whether monoignore would ignore a file if it were run from this run's folder. */
  readonly isIgnored: (path: string) => boolean;
}

/** A scope is one config of the formatter, together with the files that it applies to. */
export interface ConfigScope {
  readonly directory: string;
  /**
   * This is the path of the config, if a package script passes one with `--config`. Otherwise the
   * formatter searches for its config from `directory`.
   */
  readonly passedConfig?: string;
  /** The files in `directory` that could be the config. */
  readonly candidates: readonly ProjectFile[];
  /**
   * These are the scope's kept files, and those of its ignored files that the formatter without
   * monoignore would find.
   */
  readonly files: readonly ProjectFile[];
  /** This is the installed copy of the formatter that reads the config. */
  readonly install: NodePackage | undefined;
  /** This stands for the nearest config in a folder above this config's. */
  readonly outer?: ConfigScope;
  /**
   * This is true for a config in an ignored folder, a fixture or a submodule, which init must not
   * edit.
   */
  readonly isForeign?: boolean;
  /**
   * This is true for a package that has no config of its own, but its own installed copy of the
   * formatter. Init checks that editing the config above it does not change what that copy does.
   */
  readonly isOtherInstall?: boolean;
}

/**
 * Lists the repository's configs, and the folders from which the formatter is assumed to be run.
 * These are the repository root and the invocation root, and with `withPackages` also each package
 * that calls the formatter.
 */
export function takeInventory(
  tool: HookTool,
  invocation: Invocation,
  { withPackages }: { withPackages: boolean },
): Inventory {
  const top = invocation.top.path;
  const visible = [...findFiles(invocation)];
  const isConfig = ({ absolute, name, path }: ProjectFile) =>
    !hasRawBytes(path) && tool.isConfig(absolute, name);
  const manifests = visible.filter((file) => isProjectManifest(file, top)).map(absoluteOf);
  const ownConfigs = visible.filter((file) => isConfig(file) && !isFixture(file.absolute, top));
  const runs = withPackages
    ? findRuns(tool, invocation, manifests, ownConfigs.map(folderOf))
    : findRuns(tool, invocation, [], []);
  const findRunsAbove = indexRuns(runs, top);
  const isReached = (path: string, isDirectory: boolean) =>
    findRunsAbove(path).some(({ skips }) => !skips(path, isDirectory));

  const all = [...findFiles(invocation, (folder) => isReached(withSlash(top) + folder, true))];
  const configs = (tool.prunesFolders ? visible : all).filter(isConfig);
  const files = all.filter(
    ({ type, path, absolute, rule }) =>
      type === "file" && !hasRawBytes(path) && (!excludes(rule) || isReached(absolute, false)),
  );
  const byFolder = findFolderScopes(tool, top, configs, files, manifests);
  const scopes = [
    ...byFolder,
    ...findScriptScopes(tool, manifests, files),
    ...findOtherInstallScopes(tool, manifests, byFolder),
  ].filter(({ isForeign, files }) => !isForeign || files.some(({ rule }) => excludes(rule)));

  const legacyConfigs = visible.filter(
    ({ absolute, name }) => tool.isLegacyConfig?.(absolute, name) && !isFixture(absolute, top),
  );
  const hasOwnIgnoreFile = visible.some(({ name }) => invocation.settings.toolFiles.includes(name));
  const found = { manifests, configs, legacyConfigs, hasOwnIgnoreFile, runs, scopes };
  return { tool, invocation, findRunsAbove, ...found };
}

const folderOf = ({ absolute }: ProjectFile) => platform.dirname(absolute);
const absoluteOf = ({ absolute }: ProjectFile) => absolute;

export const contains = (directory: string, path: string) => path.startsWith(withSlash(directory));

/** Whether the formatter gives every file the config of its working directory, not the nearest. */
export const usesOneConfig = (tool: HookTool, install: NodePackage | undefined) =>
  parseInt(install?.version ?? "") < tool.nearestConfigSince;

function findRuns(
  tool: HookTool,
  invocation: Invocation,
  manifests: readonly string[],
  configFolders: readonly string[],
) {
  const top = invocation.top.path;
  const createRun = (directory: string, passedConfig?: string, ignoreFiles: string[] = []) => {
    let fromThere: Invocation | undefined;
    const isIgnored = (path: string) => {
      fromThere ??= new Invocation({ ...invocation.options, cwd: directory });
      return excludes(fromThere.verdict(path, false));
    };
    const skips = tool.createPlainFilter(directory, ignoreFiles);
    return { directory, passedConfig, skips, isIgnored };
  };

  // Scripts that pass the same config and ignore files take the same files, so they are one run.
  const runs = new Map<string, PlainRun>();
  const add = (...args: [string, (string | undefined)?, string[]?]) => {
    const key = args.flat().filter(Boolean).join("\0");
    if (!runs.has(key)) runs.set(key, createRun(...args));
  };
  for (const manifest of manifests.map(readManifest)) {
    const scripts = findScripts(tool.name, [manifest.path]);
    if (scripts.length === 0 && runsTool(tool.name, manifest)) add(manifest.directory);
    for (const script of scripts) {
      const passed = (flags: readonly string[]) => findPassedPaths(tool.name, flags, script);
      add(manifest.directory, passed(tool.configFlags).find(isFile), passed(tool.ignoreFlags));
    }
  }
  // With no config in the root, the formatter is presumably run where the configs are.
  const invocationRoot = platform.resolve(top, invocation.home.tree.options.root.relative);
  const folders = [top, invocationRoot, ...(configFolders.includes(top) ? [] : configFolders)];
  const scripted = new Set([...runs.values()].map(({ directory }) => directory));
  for (const folder of folders) if (!scripted.has(folder)) add(folder);
  return [...runs.values()].sort((a, b) => (a.directory < b.directory ? -1 : 1));
}

function indexRuns(runs: readonly PlainRun[], top: string) {
  const byDirectory = groupBy(runs, ({ directory }) => directory);
  const runsAbove = memoize((parent: string) =>
    ancestors(parent, top)
      .flatMap((folder) => byDirectory.get(folder) ?? [])
      .reverse(),
  );
  return (path: string) => runsAbove(platform.dirname(path));
}

function findFolderScopes(
  tool: HookTool,
  top: string,
  configs: readonly ProjectFile[],
  files: readonly ProjectFile[],
  manifests: readonly string[],
): ConfigScope[] {
  const candidatesIn = groupBy(configs, folderOf);
  const scopes = new Map<string, ConfigScope & { files: ProjectFile[] }>();
  const findScopesAbove = (folder: string) =>
    ancestors(folder, top).flatMap((each) => scopes.get(each) ?? []);

  // A folder sorts before those inside it, so each scope is made after its outer one.
  for (const directory of [...new Set([top, ...candidatesIn.keys()])].sort()) {
    const candidates = candidatesIn.get(directory) ?? [];
    const isForeign = candidates.some(
      ({ absolute, ignoredFolder }) =>
        ignoredFolder !== undefined ||
        isFixture(absolute, top) ||
        isInNestedRepository(absolute, top),
    );
    // Under pnpm the formatter may be missing beside a config and installed only in packages below
    // it, so those are searched too.
    const install =
      findNodePackage(tool.name, directory) ??
      manifests
        .filter((path) => contains(directory, path))
        .map((path) => findNodePackage(tool.name, platform.dirname(path)))
        .find(Boolean);
    const [outer] = findScopesAbove(directory);
    scopes.set(directory, { directory, candidates, files: [], install, outer, isForeign });
  }

  for (const [folder, group] of groupBy(files, folderOf)) {
    const governing = findScopesAbove(folder).filter(
      ({ install }, distance) => distance === 0 || usesOneConfig(tool, install),
    );
    for (const scope of governing) for (const file of group) scope.files.push(file);
  }
  return [...scopes.values()];
}

function findScriptScopes(
  { name, configFlags }: HookTool,
  manifests: readonly string[],
  files: readonly ProjectFile[],
): ConfigScope[] {
  const scopes = new Map<string, ConfigScope>();
  for (const script of findScripts(name, manifests)) {
    const passedConfig = findPassedPaths(name, configFlags, script).find(isFile);
    const { directory } = script.manifest;
    if (!passedConfig) continue;
    scopes.set(`${directory}\0${passedConfig}`, {
      directory,
      passedConfig,
      candidates: [],
      files: files.filter(({ absolute }) => contains(directory, absolute)),
      install: findNodePackage(name, directory),
    });
  }
  return [...scopes.values()];
}

function findOtherInstallScopes(
  { name }: HookTool,
  manifests: readonly string[],
  scopes: readonly ConfigScope[],
): ConfigScope[] {
  return manifests.map(platform.dirname).flatMap((directory) => {
    const outer = scopes.findLast((scope) => contains(scope.directory, `${directory}/`))!;
    const install = findNodePackage(name, directory);
    if (!install || install.directory === outer.install?.directory) return [];
    const files = outer.files.filter(({ absolute }) => contains(directory, absolute));
    return { ...outer, directory, files, install, outer, isOtherInstall: true };
  });
}

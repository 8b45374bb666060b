import { MonoignoreError } from "../errors";
import { readText, tryStat } from "../files";
import { platform } from "../platform";
import { conditionHolds } from "./conditions";
import { expandPath, joinPath, systemConfigFile, xdgFile } from "./config-paths";
import { parseEnvironmentConfig, parseGitConfig, type ConfigEntry } from "./config-syntax";
import type { GitDirectories, GitPlace } from "./git-directories";

// Git's config is read here, and git is asked only for the rare fact that no file states: starting
// it would take longer than a whole query, and it may be missing.

export type GitConfig = ReadonlyMap<string, string | null>;

const MAX_INCLUDE_DEPTH = 10;

export function readGitConfig(place: GitPlace): GitConfig {
  let remoteUrls: string[] | undefined;
  // `hasconfig:` looks at the remotes of the whole config, even those after it.
  const findRemoteUrls = () =>
    (remoteUrls ??= readEntries(place, () => []).flatMap(([key, url]) =>
      /^remote\..*\.url$/.test(key) && url ? [url] : [],
    ));
  return new Map(readEntries(place, findRemoteUrls));
}

/** The settings that say where a work tree is. Git takes them from no include and no other file. */
export function readLayout({ own, common }: GitDirectories): GitConfig {
  const shared = new Map(readConfigFile(`${common}/config`));
  if (isEnabled(shared, "extensions.worktreeconfig"))
    return new Map([...shared, ...readConfigFile(`${own}/config.worktree`)]);
  // What the main work tree says of itself does not hold for a linked one.
  return own === common ? shared : new Map();
}

function readConfigFile(file: string): ConfigEntry[] {
  // Like git, pass over a config in a home folder that this user may not enter.
  const stats = tryStat(file);
  return stats ? parseGitConfig(readText(file, stats)?.text ?? "", file) : [];
}

function readEntries(place: GitPlace, remoteUrls: () => string[]) {
  const entries: ConfigEntry[] = [];

  const add = (entry: ConfigEntry, file: string, depth: number) => {
    entries.push(entry);
    const [key, value] = entry;
    const condition = /^includeif\.(.*)\.path$/s.exec(key)?.[1];
    const isIncluded = condition
      ? conditionHolds(condition, file, place, remoteUrls)
      : key === "include.path";
    const path = isIncluded && value && expandPath(value, place);
    if (path) addFile(joinPath(platform.dirname(file), path), depth + 1);
  };
  const addFile = (file: string, depth = 0) => {
    const own = readConfigFile(file);
    if (depth > MAX_INCLUDE_DEPTH && own.length > 0)
      throw new MonoignoreError(`the includes of ${file} nest too deeply`);
    for (const entry of own) add(entry, file, depth);
    return own;
  };

  for (const file of userConfigFiles()) addFile(file);
  if (place.directories) {
    const { own, common } = place.directories;
    if (isEnabled(new Map(addFile(`${common}/config`)), "extensions.worktreeconfig"))
      addFile(`${own}/config.worktree`);
  }
  for (const entry of parseEnvironmentConfig(process.env)) add(entry, "/", 0);
  return entries;
}

function userConfigFiles(): string[] {
  const { GIT_CONFIG_NOSYSTEM, GIT_CONFIG_SYSTEM, GIT_CONFIG_GLOBAL } = process.env;
  const home = platform.home();
  const system = isTrue(GIT_CONFIG_NOSYSTEM ?? "") ? "" : (GIT_CONFIG_SYSTEM ?? systemConfigFile());
  const global =
    GIT_CONFIG_GLOBAL === undefined
      ? [xdgFile("config"), home && `${home}/.gitconfig`]
      : [GIT_CONFIG_GLOBAL];
  return [system, ...global].flatMap((file) => (file ? [platform.resolve(file)] : []));
}

export function isEnabled(config: GitConfig, key: string, whenUnset = false): boolean {
  const value = config.get(key);
  return value === undefined ? whenUnset : value === null || isTrue(value);
}

function isTrue(value: string): boolean {
  return !/^(false|no|off|0*)$/i.test(value);
}

import { MonoignoreError } from "../errors";
import { readText, realPath, tryStat } from "../files";
import { matchesPathGlob } from "../pattern/path-glob";
import { platform } from "../platform";
import { parseEnvironmentConfig, parseGitConfig, type ConfigEntry } from "./config-syntax";

// Git's files are read here and git is never started: it may be missing or refuse the
// repository's owner, and a repository's config can make it run programs.

export type GitConfig = ReadonlyMap<string, string | null>;

export interface GitDirectories {
  /** Holds HEAD and the index. */
  readonly own: string;
  /** Holds the config and info/exclude. Worktrees share it. */
  readonly common: string;
}

const MAX_INCLUDE_DEPTH = 10;

export function readGitConfig(directories: GitDirectories | undefined): GitConfig {
  let remoteUrls: string[] | undefined;
  // `hasconfig:` looks at the remotes of the whole config, even those after it.
  const findRemoteUrls = () =>
    (remoteUrls ??= readEntries(directories, () => []).flatMap(([key, url]) =>
      /^remote\..*\.url$/.test(key) && url ? [url] : [],
    ));
  return new Map(readEntries(directories, findRemoteUrls));
}

function readEntries(directories: GitDirectories | undefined, remoteUrls: () => string[]) {
  const entries: ConfigEntry[] = [];

  const add = (entry: ConfigEntry, file: string, depth: number) => {
    entries.push(entry);
    const [key, value] = entry;
    const condition = /^includeif\.(.*)\.path$/s.exec(key)?.[1];
    const isIncluded = condition
      ? holds(condition, file, directories, remoteUrls)
      : key === "include.path";
    if (!isIncluded || !value) return;
    if (depth >= MAX_INCLUDE_DEPTH)
      throw new MonoignoreError(`the includes of ${file} nest too deeply`);
    addFile(platform.resolve(platform.dirname(file), expandHome(value)), depth + 1);
  };
  const addFile = (file: string, depth = 0) => {
    // Like git, pass over a config in a home folder that this user may not enter.
    const text = tryStat(file) && readText(file)?.text;
    for (const entry of parseGitConfig(text ?? "", file)) add(entry, file, depth);
  };

  for (const file of userConfigFiles()) addFile(file);
  if (directories) {
    addFile(`${directories.common}/config`);
    if (isEnabled(new Map(entries), "extensions.worktreeconfig"))
      addFile(`${directories.own}/config.worktree`);
  }
  for (const entry of parseEnvironmentConfig(process.env)) add(entry, "/", 0);
  return entries;
}

function userConfigFiles(): string[] {
  const { GIT_CONFIG_NOSYSTEM, GIT_CONFIG_SYSTEM, GIT_CONFIG_GLOBAL } = process.env;
  const home = platform.home();
  const system = isTrue(GIT_CONFIG_NOSYSTEM ?? "")
    ? ""
    : (GIT_CONFIG_SYSTEM ?? platform.systemGitConfig());
  const global =
    GIT_CONFIG_GLOBAL === undefined
      ? [xdgFile("config"), home && `${home}/.gitconfig`]
      : [GIT_CONFIG_GLOBAL];
  return [system, ...global].flatMap((file) => (file ? [platform.resolve(file)] : []));
}

function holds(
  condition: string,
  file: string,
  directories: GitDirectories | undefined,
  remoteUrls: () => string[],
): boolean {
  const [, kind, text = ""] =
    /^(gitdir|gitdir\/i|onbranch|hasconfig:remote\.\*\.url):(.*)$/s.exec(condition) ?? [];
  if (!kind) return false;
  if (kind.startsWith("hasconfig"))
    return remoteUrls().some((url) => matchesPathGlob(text, url, "exact"));
  if (!directories) return false;

  const pattern = text.endsWith("/") ? `${text}**` : text;
  if (kind === "onbranch") {
    const branch = /^ref: refs\/heads\/(.*)/.exec(
      readText(`${directories.own}/HEAD`)?.text ?? "",
    )?.[1];
    return branch !== undefined && matchesPathGlob(pattern, branch, "exact");
  }
  const expanded = pattern.startsWith("./")
    ? platform.dirname(realPath(file)) + pattern.slice(1)
    : pattern.replace(/^~(?=\/)/, (tilde) => realPath(platform.resolve(expandHome(tilde))));
  const anchored = platform.isAbsolute(expanded) ? expanded : `**/${expanded}`;
  return matchesPathGlob(anchored, realPath(directories.own), kind === "gitdir" ? "exact" : "git");
}

export function xdgFile(name: string): string | undefined {
  const home = platform.home();
  const base = process.env.XDG_CONFIG_HOME || (home && `${home}/.config`);
  return base && `${platform.toSlashes(base)}/git/${name}`;
}

export function expandHome(path: string): string {
  return path.replace(/^~([^/]*)/, (tilde, user: string) => {
    const home = user === "" ? platform.home() : homeOf(user);
    if (home === undefined)
      throw new MonoignoreError(`cannot expand ${tilde} in the git setting ${path}`);
    return platform.toSlashes(home);
  });
}

function homeOf(user: string): string | undefined {
  const accounts = readText("/etc/passwd")?.text.split("\n") ?? [];
  return accounts.find((account) => account.startsWith(`${user}:`))?.split(":")[5];
}

export function isEnabled(config: GitConfig, key: string, whenUnset = false): boolean {
  const value = config.get(key);
  return value === undefined ? whenUnset : value === null || isTrue(value);
}

function isTrue(value: string): boolean {
  return !/^(false|no|off|0*)$/i.test(value);
}

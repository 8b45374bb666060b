import { MonoignoreError } from "../errors";
import { isFile, isLink, readText, realPath, tryStat } from "../files";
import { matchesPathGlob } from "../pattern/path-glob";
import { escapePattern } from "../pattern/segment";
import { platform, withSlash } from "../platform";
import type { GitDirectories, GitPlace } from "./git-directories";
import { findGit, runGit } from "./run-git";

// This module reads git's config files itself, and starts git only for the rare fact that no file
// holds. Starting git takes longer than a whole query, and git may not be installed.

export type GitConfig = ReadonlyMap<string, string | null>;

const MAX_INCLUDE_DEPTH = 10;

export function readGitConfig(place: GitPlace): GitConfig {
  let remoteUrls: string[] | undefined;
  // A `hasconfig:` condition tests the remotes of the whole config, even those defined after it, so
  // they are read in a separate pass.
  const findRemoteUrls = () =>
    (remoteUrls ??= readEntries(place, () => []).flatMap(([key, url]) =>
      /^remote\..*\.url$/.test(key) && url ? [url] : [],
    ));
  return new Map(readEntries(place, findRemoteUrls));
}

/**
 * Reads the settings that say where a work tree is, such as `core.worktree`. Git takes those only
 * from the repository's own config files, without following includes.
 */
export function readLayout({ own, common }: GitDirectories): GitConfig {
  const shared = new Map(readConfigFile(`${common}/config`));
  if (isEnabled(shared, "extensions.worktreeconfig"))
    return new Map([...shared, ...readConfigFile(`${own}/config.worktree`)]);
  // A linked work tree gets no settings, because those in the shared config describe the main work
  // tree.
  return own === common ? shared : new Map();
}

function readConfigFile(file: string): ConfigEntry[] {
  // Git skips a config file in a folder that the user may not enter, so that is no error here
  // either.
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

const CONDITION = /^(?:(gitdir|worktree)(\/i)?|(onbranch|hasconfig:remote\.\*\.url)):(.*)$/s;

/**
 * Tests the condition of an `includeIf` section in the config file `file`. As in git, a condition
 * of an unknown kind is false.
 */
function conditionHolds(
  condition: string,
  file: string,
  place: GitPlace,
  remoteUrls: () => string[],
): boolean {
  const [, pathKind, anyCase, otherKind, text = ""] = CONDITION.exec(condition) ?? [];
  const { workTree, directories } = place;
  const matches = (pattern: string | undefined) => (subject: string) =>
    pattern !== undefined && matchesPathGlob(pattern, subject, anyCase ? "git" : "exact");

  if (otherKind?.startsWith("hasconfig")) return remoteUrls().some(matches(text));
  if (!directories || !(pathKind ?? otherKind)) return false;
  if (otherKind) return branchesOf(place, directories).some(matches(withContents(text)));

  const paths =
    pathKind === "worktree"
      ? [realPath(workTree)]
      : [realPath(directories.own), gitDirectoryViaPwd(directories.own, workTree)];
  // If a pattern starts with `./` and the real path is not below the config's folder, git does not
  // try the path through `$PWD`.
  const isElsewhere = text.startsWith("./") && !matches(pathPattern("./", file, place))(paths[0]!);
  return !isElsewhere && paths.some(matches(pathPattern(text, file, place)));
}

function withContents(pattern: string): string {
  return pattern.endsWith("/") ? `${pattern}**` : pattern;
}

function pathPattern(text: string, file: string, place: GitPlace): string | undefined {
  let pattern: string | undefined = text;
  if (text.startsWith("%(prefix)/")) pattern = expandPath(text, place);
  else if (text.startsWith("./"))
    pattern = escapePattern(withSlash(platform.dirname(realPath(file)))) + text.slice(2);
  else if (text.startsWith("~")) {
    pattern = text.replace(/^~([^/]*)/, (tilde, user: string) => {
      const home = homeOf(user);
      return home === undefined ? tilde : user === "" ? realPath(platform.resolve(home)) : home;
    });
  }
  if (pattern === undefined) return undefined;
  return withContents(platform.isAbsolute(pattern) ? pattern : `**/${pattern}`);
}

/**
 * Returns the git directory as reached through `$PWD`, without resolving the links in it. Git tests
 * `gitdir:` conditions against this path too, but only if it was started at the top of the work
 * tree.
 */
function gitDirectoryViaPwd(gitDirectory: string, workTree: string): string {
  const typed = process.env.PWD && platform.resolve(process.env.PWD);
  const isTop = typed && withSlash(realPath(typed)) === workTree;
  return isTop && gitDirectory === `${workTree}.git` ? `${withSlash(typed)}.git` : gitDirectory;
}

/** Returns a list with the name of the checked-out branch, or an empty list if HEAD is detached. */
function branchesOf(place: GitPlace, { own }: GitDirectories): string[] {
  const head = isLink(`${own}/HEAD`) ? undefined : readText(`${own}/HEAD`)?.text;
  // A repository that stores its references in a reftable has only this placeholder in HEAD, so git
  // must be asked.
  const isReadable = head !== undefined && !head.includes("refs/heads/.invalid");
  const reference = isReadable ? head.replace(/^ref:\s*/, "") : askGitForHead(place);
  return /^refs\/heads\/(.*)/.exec(reference)?.slice(1) ?? [];
}

function askGitForHead(place: GitPlace): string {
  const asked = runGit(place, ["symbolic-ref", "--quiet", "HEAD"]);
  // Exit code 1 is no error: it means that no branch is checked out.
  if (asked && asked.status <= 1) return asked.stdout.toString();
  const cause = asked?.stderr ?? "git is not on PATH";
  throw new MonoignoreError(
    `cannot tell the branch of ${place.workTree}, which an includeIf in git's config asks for: ${cause}`,
  );
}

export function xdgFile(name: string): string | undefined {
  const home = platform.home();
  const base = process.env.XDG_CONFIG_HOME || (home && `${home}/.config`);
  return base && `${platform.toSlashes(base)}/git/${name}`;
}

/**
 * Finds git's system-wide config file. A git that was installed separately, as by Homebrew, keeps
 * it under its own prefix.
 */
function systemConfigFile(): string {
  const git = findGit();
  const prefix = git && platform.dirname(platform.dirname(git));
  const own = `${prefix}/etc/gitconfig`;
  return prefix && isFile(own) ? own : platform.systemGitConfig();
}

/**
 * Expands a leading `~`, `~user` or `%(prefix)` in a path from git's config. `%(prefix)` needs git,
 * so the result is undefined if git is not installed.
 */
export function expandPath(path: string, place: GitPlace): string | undefined {
  if (path.startsWith("%(prefix)/")) return askGitToExpand(path, place);
  return platform.toSlashes(path).replace(/^~([^/]*)/, (tilde, user: string) => {
    const home = homeOf(user);
    if (home === undefined)
      throw new MonoignoreError(`cannot expand ${tilde} in the git setting ${path}`);
    return home;
  });
}

/** Finds the home folder of a user. An empty name means the current user. */
function homeOf(user: string): string | undefined {
  const accounts = user === "" ? [] : (readText("/etc/passwd")?.text.split("\n") ?? []);
  const account = accounts.find((line) => line.startsWith(`${user}:`));
  const home = user === "" ? platform.home() : account?.split(":")[5];
  return home && platform.toSlashes(home);
}

/**
 * Joins two paths without simplifying `..`, because after a symbolic link, `..` leads to the parent
 * of the link's target.
 */
export function joinPath(directory: string, path: string): string {
  return platform.isAbsolute(path) ? path : `${directory.replace(/\/$/, "")}/${path}`;
}

function askGitToExpand(path: string, { workTree }: GitPlace): string | undefined {
  const flags = ["-z", "--file=/dev/null", "--type=path", `--default=${path}`, "--get"];
  const asked = runGit({ workTree, directories: undefined }, ["config", ...flags, "no.key"]);
  if (asked && asked.status !== 0)
    throw new MonoignoreError(`cannot expand the git setting ${path}: ${asked.stderr}`);
  return asked?.stdout.toString().slice(0, -1);
}

/**
 * One setting of a git config. The key has the form `section.subsection.name`. A setting without
 * `=` has the value null, which git reads as true.
 */
type ConfigEntry = readonly [key: string, value: string | null];

const BLANK = /\s+|[#;][^\n]*/y;
const SECTION = /\[([\w.-]+)(?:[ \t]+"((?:[^"\\\n]|\\[^\n])*)")?\]/y;
const NAME = /([a-zA-Z][a-zA-Z0-9-]*)[ \t]*(=|(?=\n)|$)/y;
const ESCAPES: Record<string, string> = {
  "\n": "",
  n: "\n",
  t: "\t",
  b: "\b",
  "\\": "\\",
  '"': '"',
};

function parseGitConfig(source: string, path: string): ConfigEntry[] {
  const text = source.replaceAll("\r\n", "\n");
  const entries: ConfigEntry[] = [];
  let section = "";
  let at = 0;

  const take = (syntax: RegExp) => {
    syntax.lastIndex = at;
    const match = syntax.exec(text);
    if (match) at = syntax.lastIndex;
    return match;
  };
  const fail = (): never => {
    throw new MonoignoreError(
      `bad git config line ${text.slice(0, at).split("\n").length} in ${path}`,
    );
  };
  const takeValue = () => {
    let value = "";
    let spaces = "";
    let isQuoted = false;
    for (; at < text.length && text[at] !== "\n"; at++) {
      const character = text.charAt(at);
      if (!isQuoted && "#;".includes(character)) break;
      if (!isQuoted && " \t\r".includes(character)) {
        if (value !== "") spaces += character;
        continue;
      }
      value += spaces;
      spaces = "";
      if (character === '"') isQuoted = !isQuoted;
      else value += character === "\\" ? (ESCAPES[text[++at] ?? "\n"] ?? fail()) : character;
    }
    return isQuoted ? fail() : value;
  };

  while (at < text.length) {
    if (take(BLANK)) continue;
    const header = take(SECTION);
    if (header) {
      const subsection = header[2] === undefined ? "" : `.${header[2].replace(/\\(.)/g, "$1")}`;
      section = header[1]!.toLowerCase() + subsection;
    } else {
      const [, name, equals] = take(NAME) ?? fail();
      entries.push([`${section}.${name!.toLowerCase()}`, equals ? takeValue() : null]);
    }
  }
  return entries;
}

/**
 * Reads the git settings that come from the environment: those of `git -c`, and those that
 * `GIT_CONFIG_COUNT` announces.
 */
function parseEnvironmentConfig(env: NodeJS.ProcessEnv): ConfigEntry[] {
  const entries: ConfigEntry[] = [];
  for (let index = 0; index < Number(env.GIT_CONFIG_COUNT ?? 0); index++) {
    const key = env[`GIT_CONFIG_KEY_${index}`];
    if (key === undefined) throw new MonoignoreError(`GIT_CONFIG_KEY_${index} is not set`);
    entries.push([key, env[`GIT_CONFIG_VALUE_${index}`] ?? ""]);
  }
  for (const [word] of (env.GIT_CONFIG_PARAMETERS ?? "").matchAll(/(?:'[^']*'|\\.|=)+/g)) {
    const setting = word.replace(/'([^']*)'|\\(.)/g, "$1$2");
    const [key, ...value] = setting.split("=");
    entries.push([key!, value.length === 0 || word.endsWith("=") ? null : value.join("=")]);
  }
  const lowerOuterParts = (key: string) =>
    key.replace(/^[^.]*|[^.]*$/g, (part) => part.toLowerCase());
  return entries.map(([key, value]) => [lowerOuterParts(key), value]);
}

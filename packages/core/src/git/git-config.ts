import { MonoignoreError } from "../errors";
import { isFile, readText, tryStat } from "../files";
import { platform } from "../platform";
import type { GitDirectories, GitPlace } from "./git-directories";
import { findGit, runGit } from "./run-git";

// Starting git takes longer than a whole query, and git may not be installed. So this module reads
// plain config files itself, and asks git only if an include or the environment may bring in a
// setting that monoignore uses.

/** Maps `section.name` to its value. A setting without `=` is null, which git reads as true. */
export type GitConfig = ReadonlyMap<string, string | null>;

type Setting = readonly [key: string, value: string | null];

/** The sections that hold every setting that monoignore uses. */
const USED_SECTION = /\b(core|extensions)\./i;
const MAX_INCLUDE_DEPTH = 10;

export function readGitConfig(place: GitPlace): GitConfig {
  const config = new Map<string, string | null>();
  let needsGit = Object.keys(process.env)
    .filter((name) => /^GIT_CONFIG_(PARAMETERS|KEY_\d+)$/.test(name))
    .some((name) => USED_SECTION.test(process.env[name]!) || /include/i.test(process.env[name]!));

  const add = (file: string) => {
    const settings = readConfigFile(file);
    for (const [key, value] of settings) config.set(key, value);
    needsGit ||= mayIncludeUsedSetting(settings, file, 0);
  };
  userConfigFiles().forEach(add);
  if (place.directories) {
    add(`${place.directories.common}/config`);
    if (isEnabled(config, "extensions.worktreeconfig"))
      add(`${place.directories.own}/config.worktree`);
  }
  return needsGit ? askGitForConfig(place) : config;
}

/** Looks into the files that `file` includes, whether or not their conditions hold. */
function mayIncludeUsedSetting(settings: readonly Setting[], file: string, depth: number): boolean {
  return settings.some(([key, value]) => {
    if (!value || !/^include(if\..*)?\.path$/s.test(key)) return false;
    const path = expandHome(value);
    if (path === undefined || depth > MAX_INCLUDE_DEPTH) return true;
    const included = joinPath(platform.dirname(file), path);
    const inner = readConfigFile(included);
    return (
      inner.some(([key]) => USED_SECTION.test(key)) ||
      mayIncludeUsedSetting(inner, included, depth + 1)
    );
  });
}

function askGitForConfig(place: GitPlace): GitConfig {
  const entries = askGit(place, ["--list"], "the settings that git's config includes");
  return new Map(
    entries.map((entry) => {
      const [key, ...value] = entry.split("\n");
      return [key!, value.length > 0 ? value.join("\n") : null];
    }),
  );
}

function askGit(place: GitPlace, args: readonly string[], subject: string): string[] {
  const asked = runGit(place, ["config", "-z", ...args]);
  if (asked?.status === 0) return asked.stdout.toString().split("\0");
  const cause = asked?.stderr.replace(/\s+/g, " ") ?? "git is not on PATH";
  throw new MonoignoreError(`cannot read ${subject}: ${cause}`);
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

// This matches a comment, a section header, a setting, or a stray character.
// https://git-scm.com/docs/git-config#_syntax
const CONFIG_TOKEN =
  /[#;][^\n]*|\[([\w.-]+)(?:[ \t]+"((?:\\.|[^"\\\n])*)")?\]|([a-z][\w-]*)[ \t]*(?:=((?:[^\\"#;\n]+|\\\r?[^]|"(?:\\\r?[^]|[^"\\\n])*")*))?|(\S)/gi;
const ESCAPES: Record<string, string> = { n: "\n", t: "\t", b: "\b", "\n": "" };

function readConfigFile(file: string): Setting[] {
  // Git skips a config file in a folder that the user may not enter, so that is no error here
  // either.
  const stats = tryStat(file);
  const text = (stats && readText(file, stats)?.text) ?? "";
  const settings: Setting[] = [];
  let section = "";
  for (const token of text.matchAll(CONFIG_TOKEN)) {
    const [, header, subsection, name, written, stray] = token;
    if (stray) {
      const line = text.slice(0, token.index).split("\n").length;
      throw new MonoignoreError(`bad git config line ${line} in ${file}`);
    }
    if (header) section = header.toLowerCase() + (subsection === undefined ? "" : `.${subsection}`);
    const value = written
      ?.trim()
      .replace(/\\\r?([^])|"/g, (_, escaped: string = "") => ESCAPES[escaped] ?? escaped);
    if (name) settings.push([`${section}.${name.toLowerCase()}`, value ?? null]);
  }
  return settings;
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

/** Expands a leading `~`, `~user` or `%(prefix)` in a path from git's config. */
export function expandPath(path: string, place: GitPlace): string {
  const query = ["--file=/dev/null", "--type=path", `--default=${path}`, "--get", "no.key"];
  return expandHome(path) ?? askGit(place, query, `the path ${path} in git's config`)[0]!;
}

/** Expands a leading `~/`. Returns undefined if the path has a prefix that only git can expand. */
function expandHome(path: string): string | undefined {
  const home = platform.home();
  const expanded = home && path.startsWith("~/") ? home + path.slice(1) : path;
  return /^(~|%\(prefix\)\/)/.test(expanded) ? undefined : platform.toSlashes(expanded);
}

/**
 * Joins two paths without simplifying `..`, because after a symbolic link, `..` leads to the parent
 * of the link's target.
 */
export function joinPath(directory: string, path: string): string {
  return platform.isAbsolute(path) ? path : `${directory.replace(/\/$/, "")}/${path}`;
}

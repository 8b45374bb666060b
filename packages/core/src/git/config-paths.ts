import { MonoignoreError } from "../errors";
import { isFile, readText } from "../files";
import { platform } from "../platform";
import type { GitPlace } from "./git-directories";
import { findGit, runGit } from "./run-git";

export function xdgFile(name: string): string | undefined {
  const home = platform.home();
  const base = process.env.XDG_CONFIG_HOME || (home && `${home}/.config`);
  return base && `${platform.toSlashes(base)}/git/${name}`;
}

/** A git that is installed apart from the system, as by Homebrew, keeps this file beside it. */
export function systemConfigFile(): string {
  const git = findGit();
  const prefix = git && platform.dirname(platform.dirname(git));
  const own = `${prefix}/etc/gitconfig`;
  return prefix && isFile(own) ? own : platform.systemGitConfig();
}

/** Expands `~`, `~user` and `%(prefix)`. Undefined for the last where git is not installed. */
export function expandPath(path: string, place: GitPlace): string | undefined {
  if (path.startsWith("%(prefix)/")) return askGitToExpand(path, place);
  return platform.toSlashes(path).replace(/^~([^/]*)/, (tilde, user: string) => {
    const home = homeOf(user);
    if (home === undefined)
      throw new MonoignoreError(`cannot expand ${tilde} in the git setting ${path}`);
    return home;
  });
}

/** The home folder of a user, or for "" of this one. */
export function homeOf(user: string): string | undefined {
  const accounts = user === "" ? [] : (readText("/etc/passwd")?.text.split("\n") ?? []);
  const account = accounts.find((line) => line.startsWith(`${user}:`));
  const home = user === "" ? platform.home() : account?.split(":")[5];
  return home && platform.toSlashes(home);
}

/** Joins without folding `..`, which after a symbolic link leads to the parent of its target. */
export function joinPath(directory: string, path: string): string {
  return platform.isAbsolute(path) ? path : `${directory.replace(/\/$/, "")}/${path}`;
}

function askGitToExpand(path: string, { workTree }: GitPlace): string | undefined {
  const asked = runGit({ workTree, directories: undefined }, [
    "config",
    "-z",
    "--file=/dev/null",
    "--type=path",
    `--default=${path}`,
    "--get",
    "no.key",
  ]);
  if (asked && asked.status !== 0)
    throw new MonoignoreError(`cannot expand the git setting ${path}: ${asked.stderr}`);
  return asked?.stdout.toString().slice(0, -1);
}

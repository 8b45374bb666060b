import { tryStat } from "../files";
import { withSlash } from "../platform";
import { isEnabled, readGitConfig, type GitConfig } from "./config";
import { expandPath, joinPath, xdgFile } from "./config-paths";
import type { GitDirectories, GitPlace } from "./git-directories";
import { mayMarkFilesAsLeftOut } from "./index-file";

/** Where it has no `directories`, there is no git repository, and only the user's settings apply. */
export interface Repository extends GitPlace {
  readonly config: GitConfig;
  readonly ignoreCase: boolean;
  /** `core.precomposeUnicode`: names and rules meet in their composed form. */
  readonly precomposes: boolean;
  /** Whether the index may hold files that were left out of the work tree on purpose. */
  readonly isSparse: boolean;
  /** `core.excludesFile` and info/exclude, named as git names them: absolute or from the work tree. */
  readonly excludeFiles: readonly string[];
}

const OPTIONAL = ":(optional)";

export function openRepository(
  directory: string,
  directories: GitDirectories | undefined,
): Repository {
  const workTree = withSlash(directory);
  const place = { workTree, directories };
  const config = readGitConfig(place);
  const isOrdinary =
    directories?.own === `${workTree}.git` && directories.own === directories.common;
  const infoFile = directories && `${isOrdinary ? ".git" : directories.common}/info/exclude`;

  return {
    workTree,
    directories,
    config,
    ignoreCase: isEnabled(config, "core.ignorecase"),
    precomposes: isEnabled(config, "core.precomposeunicode"),
    isSparse:
      directories !== undefined &&
      (isEnabled(config, "core.sparsecheckout") || mayMarkFilesAsLeftOut(directories)),
    excludeFiles: [userExcludeFile(config, place), infoFile].flatMap((file) => file || []),
  };
}

function userExcludeFile(config: GitConfig, place: GitPlace): string | undefined {
  const setting = config.get("core.excludesfile");
  if (setting === undefined) return xdgFile("ignore");
  if (!setting?.startsWith(OPTIONAL)) return expandPath(setting ?? "", place);

  // A missing optional file unsets the setting; it does not bring an earlier value back.
  const file = expandPath(setting.slice(OPTIONAL.length), place);
  return file && tryStat(joinPath(place.workTree, file)) ? file : xdgFile("ignore");
}

/** A name or a rule in the form in which this repository compares it. */
export function toComparable(text: string, { precomposes }: Repository): string {
  return precomposes ? text.normalize() : text;
}

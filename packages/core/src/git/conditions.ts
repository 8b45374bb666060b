import { MonoignoreError } from "../errors";
import { isLink, readText, realPath } from "../files";
import { matchesPathGlob } from "../pattern/path-glob";
import { escapePattern } from "../pattern/segment";
import { platform, withSlash } from "../platform";
import { expandPath, homeOf } from "./config-paths";
import type { GitDirectories, GitPlace } from "./git-directories";
import { runGit } from "./run-git";

const CONDITION = /^(?:(gitdir|worktree)(\/i)?|(onbranch|hasconfig:remote\.\*\.url)):(.*)$/s;

/** Whether the condition of an `includeIf` in `file` holds. As in git, an unknown kind does not. */
export function conditionHolds(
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
      : [realPath(directories.own), spellAsTyped(directories.own, workTree)];
  // For `./`, git gives up at once if the real path is not below the config's folder.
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
 * The git directory as the shell spells it, through any link in `$PWD`. Git tries this spelling
 * too, but only when it was started at the top of the work tree.
 */
function spellAsTyped(gitDirectory: string, workTree: string): string {
  const typed = process.env.PWD && platform.resolve(process.env.PWD);
  const isTop = typed && withSlash(realPath(typed)) === workTree;
  return isTop && gitDirectory === `${workTree}.git` ? `${withSlash(typed)}.git` : gitDirectory;
}

/** The branch that is checked out, or none. */
function branchesOf(place: GitPlace, { own }: GitDirectories): string[] {
  const head = isLink(`${own}/HEAD`) ? undefined : readText(`${own}/HEAD`)?.text;
  // A repository that keeps its references in a reftable leaves this stand-in in HEAD.
  const isReadable = head !== undefined && !head.includes("refs/heads/.invalid");
  const reference = isReadable ? head.replace(/^ref:\s*/, "") : askGitForHead(place);
  return /^refs\/heads\/(.*)/.exec(reference)?.slice(1) ?? [];
}

function askGitForHead(place: GitPlace): string {
  const asked = runGit(place, ["symbolic-ref", "--quiet", "HEAD"]);
  // Exit code 1 says that no branch is checked out.
  if (asked && asked.status <= 1) return asked.stdout.toString();
  const cause = asked?.stderr ?? "git is not on PATH";
  throw new MonoignoreError(
    `cannot tell the branch of ${place.workTree}, which an includeIf in git's config asks for: ${cause}`,
  );
}

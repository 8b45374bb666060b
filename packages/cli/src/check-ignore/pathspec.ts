import { ancestors, MonoignoreError, platform, realPath } from "@monoignore/core";

/**
 * Matches a path argument that needs full pathspec parsing: one that is empty or absolute, starts
 * with `:`, or contains `.`, `..`, `//` or a backslash.
 */
export const NEEDS_PARSING = /^$|^:|\\|^\/|\/\/|(?:^|\/)\.\.?(?:\/|$)|^[a-zA-Z]:/;

const MAGIC = /^:(?:\(([^)]*)\)|([!"#%&',\-/;<=>@_`~^(]*):?)/;

/**
 * Converts a git pathspec to a path relative to the repository root. A final slash is kept, as git
 * keeps it.
 */
export function parsePathspec(typed: string, top: string, prefix: string): string {
  if (typed === "") {
    throw new MonoignoreError(
      "empty string is not a valid pathspec. please use . instead if you meant to match all paths",
    );
  }
  const { path, isFromTop } = stripMagic(typed);
  if (isFromTop) return path;

  const slashed = platform.toSlashes(path);
  const isAbsolute = platform.isAbsolute(slashed);
  const relative = isAbsolute
    ? findInTop(platform.resolve(slashed), top)
    : normalize(prefix + slashed);
  if (relative === undefined)
    throw new MonoignoreError(`${typed}: '${path}' is outside repository at '${top}'`);
  const endsInSlash = /(^|\/)\.{0,2}$/.test(slashed);
  return relative && endsInSlash ? `${relative}/` : relative;
}

/**
 * Removes a pathspec's magic prefix, such as `:/` or `:(top)`. Those two mean "relative to the
 * repository root", and `git check-ignore` rejects every other kind.
 */
function stripMagic(typed: string): { path: string; isFromTop: boolean } {
  const [prefix = "", long, short] = MAGIC.exec(typed) ?? [];
  const magic = long ?? short ?? "";
  if (!/^(top|,|\/)*$/.test(magic))
    throw new MonoignoreError(`${typed}: pathspec magic not supported by this command`);
  return { path: typed.slice(prefix.length), isFromTop: magic !== "" };
}

/**
 * Resolves the `.` and `..` parts of a relative path. Returns undefined if the path leaves the
 * repository root at any point, even if it comes back in.
 */
function normalize(path: string): string | undefined {
  const names: string[] = [];
  for (const name of path.split("/")) {
    if (name === ".." && names.pop() === undefined) return undefined;
    if (name !== ".." && name !== "." && name !== "") names.push(name);
  }
  return names.join("/");
}

/**
 * Converts an absolute path to one relative to `top`, also if it reaches `top` through a symbolic
 * link. Returns undefined if it lies outside.
 */
function findInTop(absolute: string, top: string): string | undefined {
  const direct = platform.within(top, absolute);
  if (direct !== undefined) return direct;
  const alias = ancestors(absolute).findLast((leading) => realPath(leading) === top);
  return alias && platform.within(alias, absolute);
}

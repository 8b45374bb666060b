import { ancestors, MonoignoreError, platform, realPath } from "@monoignore/core";

/**
 * Matches a path argument that needs full pathspec parsing: one that is empty or absolute, starts
 * with `:`, or contains `.`, `..`, `//` or a backslash.
 */
export const NEEDS_PARSING = /^$|^:|\\|^\/|\/\/|(?:^|\/)\.\.?(?:\/|$)|^[a-zA-Z]:/;

const SHORT_MAGIC = /^:([!"#%&',\-/;<=>@_`~^]*):?/;
const KNOWN_MAGIC = /^(literal|glob|icase|exclude|attr)(:|$)/;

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
  if (!typed.startsWith(":")) return { path: typed, isFromTop: false };
  const unsupported = (magic: string) =>
    new MonoignoreError(`${typed}: pathspec magic not supported by this command: ${magic}`);

  if (!typed.startsWith(":(")) {
    const [lead, signs] = SHORT_MAGIC.exec(typed)!;
    const unknown = /[^/!^]/.exec(signs!)?.[0];
    if (unknown)
      throw new MonoignoreError(`Unimplemented pathspec magic '${unknown}' in '${typed}'`);
    if (/[!^]/.test(signs!)) throw unsupported("'exclude' (mnemonic: '!')");
    return { path: typed.slice(lead.length), isFromTop: signs !== "" };
  }

  const end = typed.indexOf(")");
  if (end < 0) throw new MonoignoreError(`Missing ')' at the end of pathspec magic in '${typed}'`);
  const words = typed.slice(2, end).split(",").filter(Boolean);
  for (const word of words.filter((each) => each !== "top")) {
    const known = KNOWN_MAGIC.exec(word)?.[1];
    if (!known) throw new MonoignoreError(`Invalid pathspec magic '${word}' in '${typed}'`);
    throw unsupported(known === "exclude" ? "'exclude' (mnemonic: '!')" : `'${known}'`);
  }
  return { path: typed.slice(end + 1), isFromTop: words.length > 0 };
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

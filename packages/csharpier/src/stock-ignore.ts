/**
 * How CSharpier 1.3 and 1.4 read an ignore file. Unlike git, they trim lines and paths, drop the
 * colons of a path, try a rule with no slash on every name in the path, let `**` cross slashes
 * anywhere, and take the `!` of `[!a]` for a member.
 */
export type Matcher = (path: string, isDirectory: boolean) => boolean | undefined;

/** What CSharpier puts in front of every ignore file. */
export const IMPLIED_RULES = ["**/bin", "**/node_modules", "**/obj", "**/.git"];

/** In a subfolder with one, CSharpier's own ignore handling sets in. On Windows, in any case. */
export const isOwnIgnoreFile = (name: string) => /^\.(git|csharpier)ignore$/i.test(name);

const POSIX_CLASSES: Record<string, string> = {
  alnum: "a-zA-Z0-9",
  alpha: "a-zA-Z",
  blank: " \\t",
  digit: "0-9",
  lower: "a-z",
  space: "\\s",
  upper: "A-Z",
  xdigit: "A-Fa-f0-9",
};
const WILDCARDS: Record<string, string> = {
  "**/": "(?:[^\\n]*/)?",
  "**": "[^\\n]*",
  "*": "[^/]*",
  "?": "[^/]",
};

/** A path as the rules get to see it. */
export const asSeen = (path: string) => path.replaceAll(":", "").trim();

/** The matcher answers whether a relative path is ignored, or undefined if no rule speaks of it. */
export function createMatcher(lines: readonly string[]): Matcher {
  const rules = lines
    .map((line) => line.trim())
    .filter((line) => line !== "" && !line.startsWith("#"))
    .map(compileRule);
  const folders = new Map<string, boolean | undefined>();

  const match: Matcher = (path, isDirectory) => {
    const end = path.lastIndexOf("/");
    const folder = path.slice(0, Math.max(end, 0));
    if (folder && !folders.has(folder)) folders.set(folder, match(folder, true));
    if (folders.get(folder)) return true;
    const seen = asSeen(path);
    return rules.findLast((rule) => rule.matches(seen, isDirectory))?.excludes;
  };
  return match;
}

function compileRule(line: string) {
  const [, bang, anchor, glob = "", slash] = /^(!?)(\/?)(.*?)(\/?)$/s.exec(line)!;
  const expression = toRegExp(glob);
  // CSharpier compares this part as it is written, so an escape in it matches nothing.
  const start = anchor ? /^[^*?[]*/.exec(glob)![0].replaceAll("\\ ", " ") : "";
  const triesEachName = !anchor && !glob.includes("/");
  return {
    excludes: !bang,
    matches: (path: string, isDirectory: boolean) =>
      (isDirectory || !slash) &&
      path.startsWith(start) &&
      (triesEachName
        ? path.split("/").some((name) => expression?.test(name))
        : expression?.test(path)),
  };
}

/** Undefined for a class that makes no sense, such as `[z-a]`. */
function toRegExp(glob: string): RegExp | undefined {
  const source = glob
    .replaceAll("**.", "*.")
    .replace(/\*\*\/?|\[(?:\[:\w+:\]|\\.|[^\]\\])+\]|\\?./gs, (piece) => {
      if (piece.length < 3 || piece === "**/") return WILDCARDS[piece] ?? literal(piece.at(-1)!);
      return `(?!/)${piece.replace(/\[:(\w+):\]/g, (_, name: string) => POSIX_CLASSES[name] ?? "")}`;
    });
  try {
    return new RegExp(`^${source}$`);
  } catch {
    return undefined;
  }
}

const literal = (character: string) => character.replace(/[$()*+.?[\\\]^{|}]/, "\\$&");

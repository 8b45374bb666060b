import {
  ancestors,
  attempt,
  lstat,
  memoize,
  platform,
  readText,
  withSlash,
} from "@monoignore/core";

/**
 * Matches a path against an ignore file the way CSharpier 1.3 and 1.4 do. Unlike git, they trim
 * lines and paths, remove colons from a path, try a rule without a slash on every name in the path,
 * let `**` match slashes anywhere, and read the `!` in `[!a]` as an ordinary member.
 */
type Matcher = (path: string, isDirectory: boolean) => boolean | undefined;

/** The rules that CSharpier adds at the start of every ignore file. */
export const IMPLIED_RULES = ["**/bin", "**/node_modules", "**/obj", "**/.git"];

/**
 * Whether a file name is `.gitignore` or `.csharpierignore`, which CSharpier reads by itself when
 * it finds one in a subfolder. The test is case-insensitive, as Windows is.
 */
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

/**
 * Converts a path to the form that CSharpier matches rules against, without colons and outer white
 * space.
 */
export const toMatchedForm = (path: string) => path.replaceAll(":", "").trim();

/**
 * Compiles ignore lines as CSharpier does. The returned function gives true for an ignored path,
 * false for a re-included one, and undefined if no rule matches.
 */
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
    const seen = toMatchedForm(path);
    return rules.findLast((rule) => rule.matches(seen, isDirectory))?.excludes;
  };
  return match;
}

function compileRule(line: string) {
  const [, bang, anchor, glob = "", slash] = /^(!?)(\/?)(.*?)(\/?)$/s.exec(line)!;
  const expression = toRegExp(glob);
  // For a rule that starts with `/`, CSharpier first compares the text before any wildcard
  // literally with the path. So a backslash escape in that part never matches.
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

/**
 * Translates a glob to a regular expression as CSharpier does. Returns undefined if the glob has an
 * invalid class, such as `[z-a]`.
 */
function toRegExp(glob: string): RegExp | undefined {
  const source = glob
    .replaceAll("**.", "*.")
    .replace(/\*\*\/?|\[(?:\[:\w+:\]|\\.|[^\]\\])+\]|\\?./gs, (piece) => {
      if (piece.length < 3 || piece === "**/") return WILDCARDS[piece] ?? literal(piece.at(-1)!);
      return `(?!/)${piece.replace(/\[:(\w+):\]/g, (_, name: string) => POSIX_CLASSES[name] ?? "")}`;
    });
  return attempt("SyntaxError", () => new RegExp(`^${source}$`));
}

const literal = (character: string) => character.replace(/[$()*+.?[\\\]^{|}]/, "\\$&");

/**
 * Returns a function that tells whether plain CSharpier, using its own ignore handling, would skip
 * the file at an absolute path.
 */
export function createStockFilter(): (path: string) => boolean {
  const matcherOf = memoize((file: string) => {
    const lines = readText(file)?.text.split("\n");
    return lines && createMatcher([...IMPLIED_RULES, ...lines]);
  });
  const filesFor = memoize((folder: string) => ownFilesFor(folder, matcherOf));

  return (path) =>
    filesFor(platform.dirname(path))
      .map((file) => matcherOf(file)!(platform.within(platform.dirname(file), path)!, false))
      .find((answer) => answer !== undefined) ?? false;
}

/**
 * Lists the ignore files that plain CSharpier reads for a folder, highest precedence first: the
 * nearest `.csharpierignore`, then each `.gitignore` up to the repository root.
 */
function ownFilesFor(folder: string, exists: (file: string) => unknown): string[] {
  const above = ancestors(folder).map(withSlash);
  const inRepository = above.slice(
    0,
    above.findIndex((each) => lstat(`${each}.git`)) + 1 || undefined,
  );
  const nearest = above.map((each) => `${each}.csharpierignore`).find(exists);
  const fromGit = inRepository.map((each) => `${each}.gitignore`).filter(exists);
  return nearest ? [nearest, ...fromGit] : fromGit;
}

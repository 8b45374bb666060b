// CSharpier turns each rule into a regular expression, which does not always match as git does:
// https://github.com/belav/csharpier/blob/1.3.0/Src/CSharpier.Cli/DotIgnore/IgnoreRule.cs

const PIECE = /\*+|\[[!^]?\]?(?:\[:\w+:\]|\\.|[^\]\\])*\]|\\?./gsu;

/** A class that CSharpier reads as git does, apart from the `!` that negates it. */
const PLAIN_CLASS = /^\[[!^]?([a-z]-[a-z]|[A-Z]-[A-Z]|\d-\d|[\w.])+\]$/;

/** CSharpier cannot escape these characters reliably. */
const UNESCAPABLE = /[\]*?\\^\0-\x1f]/;

/** CSharpier removes colons from a path, and cannot read bytes that are not UTF-8. */
const UNSEEN = /[:\udc80-\udcff]/u;

/**
 * Translates a line of the exported file from git's syntax to CSharpier's. If that cannot be done
 * exactly, the result ignores more files: an exclusion gets wildcards, and a `!` rule is left out.
 */
export function translateLine(line: string): { text: string | undefined; isExact: boolean } {
  const [, bang = "", body = "", slash = ""] = /^(!?)(.*?)(\/?)$/s.exec(line)!;
  // CSharpier would try a rule without a slash on every name in a path.
  const pattern = body.includes("/") ? body : `**/${body}`;
  let isExact = true;
  const widen = (wildcard: string) => {
    isExact = false;
    return wildcard;
  };

  const text = pattern.replace(PIECE, (piece, at: number) => {
    const [before, after] = [pattern.slice(0, at), pattern.slice(at + piece.length)];
    if (piece.startsWith("*"))
      return piece[1] && `/${before}`.endsWith("/") && after[0] === "/" ? "**" : "*";
    // A `?` or a negated class takes one byte in git, but a whole letter such as "é" in CSharpier.
    if (piece === "?" && bang) return "[ -~]";
    if (/^(\?|\[[!^])/.test(piece) && (bang || /^\**(\?|\[[!^])/.test(after))) return widen("*");
    if (piece === "?") return piece;
    if (piece.startsWith("["))
      return PLAIN_CLASS.test(piece) ? piece.replace("!", "^") : widen("*");
    const character = piece.replace(/^\\/, "");
    // CSharpier trims white space from both ends of a path.
    const isTrimmed =
      (/[\s\x85]/.test(character) && /^[\s\x85\\]*$/.test(after)) ||
      /^(\/|\*\*\/)[\s\x85\\]+$/.test(before + character);
    if (isTrimmed || UNSEEN.test(character)) return widen("*");
    if (UNESCAPABLE.test(character)) return widen("?");
    return character === "[" ? "[[]" : character;
  });
  // Two stars in a row would match slashes too.
  const merged = text.replace(/(?<=[^/*])\*+|\*+(?=[^/*]|$)|\*{3,}/g, "*");
  return { text: bang && !isExact ? undefined : bang + merged + slash, isExact };
}

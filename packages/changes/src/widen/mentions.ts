// A config is never run here. Its text is searched for the files and packages that it loads, and a
// false find costs only a wider run.

export interface Mentions {
  /** The strings that may be the path of a file that is read. */
  readonly strings: readonly string[];
  /** Those that may be given to a module loader. */
  readonly loaded: readonly string[];
  /**
   * What the config does with the files that `strings` name: only reads them, or nothing. Unset if
   * it may load them as modules.
   */
  readonly use?: "read" | "none";
  /** Whether the script works out what to load, as by listing a folder. */
  readonly isDynamic?: boolean;
}

export const SCRIPT = /\.[cm]?[jt]sx?$/;

// Also matches the text between two strings. Otherwise an apostrophe in a comment would pair the
// quotes wrongly, and hide the strings after it.
const STRING = /(?<=["'`])[^"'`\n]+(?=["'`])/g;
const WORD = /[^\s"'`,[\]{}=]+/g;
const IMPORTED =
  /(?<=\b(?:from|import|require|(?:require|meta)\.resolve)\s*(?:\(\s*)?["'`])[^"'`\n]+/g;
/** The settings that name modules, with their values, in a script, JSON or YAML. */
const MODULE_LIST =
  /\b(?:plugins|extends|parser|customSyntax)["']?\s*(?:\([^)]*|[:=](?:(?:\s*[-#].*)+|\s*(?:\[[^\]]*|[^\s,]+)))/g;
const DYNAMIC =
  /\b(?:readdir|glob)(?:Sync)?\s*\(|\b(?:import|require)\s*\(\s*(?:`[^`]*\$\{|["'][^"'\n]*["']\s*\+)/;
/** A string after `(`, `=` or `+`, as in `read("x")` or `folder + "/x"`. It may be a path. */
const OPERAND = /(?<=[(=+]\s*["'`])[^"'`\n]+/g;
const LOADS_COMPUTED = /\b(?:require|import)\s*\(\s*[^"'\s]/;
const READS = /\b(?:read|load|include|exists)\w*\s*\(/;
const READS_VARIABLE = /\b(?:readFile\w*|require|import)\s*\([^"'`)]*(?:\)|,\s*["']utf)/;

/**
 * Code that never runs: imports of types, and comments that start a line. Within a line, what looks
 * like a comment may be a glob.
 */
const NOT_RUN = /^\s*(?:\/\*[^]*?\*\/|\/\/.*|import type [^"'=]*["'][^"']*["'])/gm;

/** These say which files a setting applies to. The config does not read them. */
const TARGET_LIST =
  /\b(?:files|ignores|excludeFiles|ignoreFiles|globalIgnores)["']?\s*[:=(]\s*(?:\[[^\]()]*\]|["'][^"'\n]*["'])/g;

/**
 * A formatter's plugin may read any file that an option names. A linter's options do not count:
 * the linter is asked which of its rules read files.
 */
export function findMentions(text: string, isScript: boolean, isLinter: boolean): Mentions {
  const code = (isScript ? text.replace(NOT_RUN, "") : text).replace(TARGET_LIST, "");
  // Prettier's `parser` is a name of its own, and no package.
  const lists = (code.match(MODULE_LIST) ?? []).filter(
    (list) => isLinter || !list.startsWith("parser"),
  );
  const listed = lists.join("\n");
  const find = (pattern: RegExp, within: string): string[] => within.match(pattern) ?? [];
  if (!isScript) {
    const part = isLinter ? listed : code;
    const words = find(WORD, part).filter((word) => !/^[^/]*\./.test(word) || word.includes("/"));
    return { strings: find(STRING, part), loaded: [...find(STRING, part), ...words] };
  }
  const isDynamic = DYNAMIC.test(code);
  const mayBeAny = !isLinter || isDynamic || READS_VARIABLE.test(code);
  const strings = find(mayBeAny ? STRING : OPERAND, code).map((name) =>
    name.replace(/^(\$\{[^}]*\})?\//, "./"),
  );
  const mayLoad =
    !isLinter || isDynamic || LOADS_COMPUTED.test(code) || /(join|resolve)\(/.test(listed);
  const use = mayLoad ? undefined : READS.test(code) ? "read" : "none";
  return { strings, loaded: [...find(IMPORTED, code), ...find(STRING, listed)], use, isDynamic };
}

/** The package that a specifier, or a lockfile's key, starts with. */
export function packageOf(specifier: string): string | undefined {
  return /^(?:@[\w.-]+\/)?\w[\w.-]*(?=$|[/@])/.exec(specifier)?.[0];
}

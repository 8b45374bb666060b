// A config is never run here. Its text is searched for whatever could name a file or a package,
// and a false find costs only a wider run.

export interface Mentions {
  /** Every string: any may be a path. */
  readonly strings: readonly string[];
  /** Those that may be given to a module loader. */
  readonly loaded: readonly string[];
  /** Whether the script works out what to load, as by listing a folder. */
  readonly isDynamic: boolean;
}

export const SCRIPT = /\.[cm]?[jt]sx?$/;

// Also matches the text between two strings. Otherwise an apostrophe in a comment would pair the
// quotes wrongly, and hide the strings after it.
const STRING = /(?<=["'`])[^"'`\n]+(?=["'`])/g;
const WORD = /[^\s"'`,[\]{}=]+/g;
const IMPORTED = /\b(?:from|import|require|resolve)\s*(?:\(\s*)?["'`]([^"'`\n]+)/g;
const PLUGIN_LIST = /\b(?:plugins|extends)["']?\s*[:=(]\s*(?:\[[^\]]*|["'][^\n]*)/g;
const DYNAMIC =
  /\b(?:readdir|glob)(?:Sync)?\s*\(|\b(?:import|require)\s*\(\s*(?:`[^`]*\$\{|["'][^"'\n]*["']\s*\+)/;

/** These say which files a setting applies to. The config does not read them. */
const TARGET_LIST =
  /\b(?:files|ignores|excludeFiles|ignoreFiles|globalIgnores)["']?\s*[:=(]\s*(?:\[[^\]()]*\]|["'][^"'\n]*["'])/g;

export function findMentions(text: string, isScript: boolean): Mentions {
  const code = text.replace(TARGET_LIST, "");
  const strings = code.match(STRING) ?? [];
  if (!isScript) {
    const words = (code.match(WORD) ?? []).filter(
      (word) => !/^[^/]*\./.test(word) || word.includes("/"),
    );
    return { strings, loaded: [...strings, ...words], isDynamic: false };
  }
  const imported = Array.from(code.matchAll(IMPORTED), ([, specifier]) => specifier!);
  const listed = (code.match(PLUGIN_LIST) ?? []).flatMap((list) => list.match(STRING) ?? []);
  return { strings, loaded: [...imported, ...listed], isDynamic: DYNAMIC.test(code) };
}

/** The package that a specifier, or a lockfile's key, starts with. */
export function packageOf(specifier: string): string | undefined {
  return /^(?:@[\w.-]+\/)?\w[\w.-]*(?=$|[/@])/.exec(specifier)?.[0];
}

/** The values of some flags, however they are attached. */
export function valuesOfFlags(args: readonly string[], flags: readonly string[]): string[] {
  return args.flatMap((argument, at) => {
    const [, flag = "", attached] = /^([^=:]*)(?:[=:](.*))?$/s.exec(argument)!;
    return flags.includes(flag) ? (attached ?? args[at + 1] ?? []) : [];
  });
}

/** Which changes make `--since` take more than the changed files, for one formatter. */
export interface WideningTriggers {
  /** Whether a file of this name bears on how the files below its folder are formatted. */
  readonly isConfig: (name: string) => boolean;
  /** The keys of a `package.json` that do the same. */
  readonly manifestKeys?: readonly string[];
  /** The flags whose value is a file or package that bears on every file. */
  readonly configFlags?: readonly string[];
  /** Matches the npm packages that count even if no config names them: the formatter, its plugins. */
  readonly packages?: RegExp;
  /** The names of further config files, by the npm package that reads them. */
  readonly readByPlugins?: Readonly<Record<string, RegExp>>;
  /** Files that pin the formatter's version other than through npm, and what in one does so. */
  readonly pins?: { readonly file: RegExp; readonly read: (text: string) => unknown };
  /** Matches a config under which the result for one file depends on other `sources`. */
  readonly crossFile?: { readonly config: RegExp; readonly sources: RegExp };
}

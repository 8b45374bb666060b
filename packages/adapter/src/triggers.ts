/** What `--since` and `--staged` know of a formatter: above all, which changes bear on other files. */
export interface WideningTriggers {
  /** Whether a file of this name bears on how the files below its folder are formatted. */
  readonly isConfig: (name: string) => boolean;
  /** The keys of a `package.json` that do the same. */
  readonly manifestKeys?: readonly string[];
  /** The flags whose value is a file or package that bears on every file. */
  readonly configFlags?: readonly string[];
  /** Matches the npm packages that count even if no config names them: the formatter, its plugins. */
  readonly packages?: RegExp;
  /** The packages that a config may mean by a short name. */
  readonly expandName?: (name: string) => string[];
  /** The names of further config files, by the npm package that reads them. */
  readonly readByPlugins?: Readonly<Record<string, RegExp>>;
  /** Files that pin the formatter's version other than through npm, and what in one does so. */
  readonly pins?: { readonly file: RegExp; readonly read: (text: string) => unknown };
  /** Whether a folder with no file that the formatter handles is an error. */
  readonly failsOnEmptyFolder?: boolean;
  /** For a linter: the child script that asks it about its rules, with `serveRuleProbe`. */
  readonly ruleProbe?: string;
  /** Loads what the runner is going to need for these files. It is called while git works. */
  readonly warmUp?: (cwd: string, files: readonly string[]) => Promise<unknown>;
  /** Whether a command line may rewrite files. If not, `--staged` gives it the staged text. */
  readonly writes?: (args: readonly string[]) => boolean;
  /** The flags whose value is a file that gets the report. */
  readonly reportFlags?: readonly string[];
}

/** The values of some flags, however they are attached. */
export function valuesOfFlags(args: readonly string[], flags: readonly string[]): string[] {
  return args.flatMap((argument, at) => {
    const [, flag = "", attached] = /^([^=:]*)(?:[=:](.*))?$/s.exec(argument)!;
    return flags.includes(flag) ? (attached ?? args[at + 1] ?? []) : [];
  });
}

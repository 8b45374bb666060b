import { causeOf } from "@monoignore/core";
import { askChild, serveParent } from "./ask-child";

/**
 * Describes a formatter to `--since` and `--staged`. Most fields say which changes can alter the
 * formatter's result for files that did not change themselves.
 */
export interface WideningTriggers {
  /**
   * Patterns for the names of the formatter's config files, each of which applies to its own
   * folder.
   */
  readonly configFiles: readonly RegExp[];
  /** The keys under which a `package.json` can configure the formatter. */
  readonly manifestKeys?: readonly string[];
  /** The command-line flags whose value is a config file or a package that affects every file. */
  readonly configFlags?: readonly string[];
  /**
   * Matches the npm packages whose version matters even if no config names them, such as the
   * formatter itself and its plugins.
   */
  readonly packages?: RegExp;
  /** Lists the full package names that a config may mean when it uses a short name. */
  readonly expandName?: (name: string) => string[];
  /**
   * Under these keys of a config, such as `plugins`, a string names a module that the formatter
   * loads.
   */
  readonly moduleKeys?: readonly string[];
  /**
   * These keys of a config may hold strings that look like paths, but that name nothing which the
   * config loads. `--since` does not follow them.
   */
  readonly inertKeys?: readonly string[];
  /**
   * The functions of other packages that configs commonly call, written as "package function", and
   * what each does with its arguments. A config that calls any other such function may read any file.
   */
  readonly configHelpers?: Readonly<Record<string, "nothing" | "reads" | "loads">>;
  /** Maps a plugin's package name to a pattern for the extra config files that the plugin reads. */
  readonly readByPlugins?: Readonly<Record<string, RegExp>>;
  /**
   * Describes files that pin the formatter's version outside npm. `file` matches their names, and
   * `read` extracts the part that holds the version.
   */
  readonly pins?: { readonly file: RegExp; readonly read: (text: string) => unknown };
  /**
   * Set if the formatter fails on a folder in which it finds no file to handle. `unlessItHolds`
   * matches the names of the files that it handles under any config.
   */
  readonly failsOnEmptyFolder?: { readonly unlessItHolds: RegExp };
  /**
   * The name of the child script that asks a linter which rules apply to a file. Only linters have
   * one, and it calls `serveRuleProbe`.
   */
  readonly ruleProbe?: string;
  /**
   * Asks the linter about its rules in the process in which it is about to run, so that its config is
   * loaded only once. Resolves to undefined if that is not safe, and `ruleProbe` is then used.
   */
  readonly probeBeforeRun?: (
    args: readonly string[],
    files: readonly string[],
  ) => Promise<ProbeFinding[] | undefined>;
  /**
   * This names a formatter that one of the linter's rules can run, as `prettier/prettier` runs
   * Prettier. A change to that formatter's config then affects the linter's results too.
   */
  readonly runsFormatter?: string;
  /** The flags whose value is the file or folder in which the formatter keeps its cache. */
  readonly cacheFlags?: readonly string[];
  /**
   * Loads the parts of the formatter that these files will need. It is called while git is still
   * looking for changes, so that the two waits overlap.
   */
  readonly warmUp?: (cwd: string, files: readonly string[]) => Promise<unknown>;
  /**
   * Tells whether a command line may rewrite files. Under `--staged`, only a command that does not
   * is run on a copy of the index.
   */
  readonly writes?: (args: readonly string[]) => boolean;
  /** The flags whose value is a file to which the formatter writes its report. */
  readonly reportFlags?: readonly string[];
}

/**
 * Lists the values of some flags, whether written as `--flag value`, `--flag=value` or
 * `--flag:value`.
 */
export function valuesOfFlags(args: readonly string[], flags: readonly string[]): string[] {
  return args.flatMap((argument, at) => {
    const [, flag = "", attached] = /^([^=:]*)(?:[=:](.*))?$/s.exec(argument)!;
    return flags.includes(flag) ? (attached ?? args[at + 1] ?? []) : [];
  });
}

/** A rule, parser or setting that makes a linter's result for one file depend on other files. */
export interface Dependence {
  /** A clause for a message, such as "the rule import/named may read other files". */
  readonly reason: string;
  /**
   * This is the kind of file that the lint rule or parser may read besides the linted one.
   * "formatter" means the configs of a formatter that the rule runs.
   */
  readonly on: "sources" | "manifests" | "formatter" | "anything";
}

/** A dependence, and the linted files that it applies to. Without `files`, it applies to the whole run. */
export type ProbeFinding = Dependence & { readonly files?: string[] };

/**
 * Loads a linter for a command line. Resolves to a function that lists the dependences of one file,
 * or to the reason why the command line makes every file depend on all the others.
 */
export type OpenLinter = (
  args: readonly string[],
) => Promise<string | ((file: string) => Promise<Dependence[]>)>;

/** The rules of one plugin, or of the linter itself, grouped by what they read besides the linted file. */
type RulesByReach = Readonly<Record<string, readonly string[]>>;

/** Looks up what a rule reads in a generated list. A rule that is not listed may read anything. */
export function lookUpRule(
  known: Readonly<Record<string, RulesByReach>>,
  prefix: string,
  rule: string,
) {
  const groups = Object.entries(known[prefix] ?? {});
  return (groups.find(([, rules]) => rules.includes(rule))?.[0] ?? "anything") as
    Dependence["on"] | "nothing";
}

/** Asks a linter, in the current process, what the results for some files depend on. */
export async function probeRules(
  open: OpenLinter,
  args: readonly string[],
  files: readonly string[],
): Promise<ProbeFinding[]> {
  const ask = await open(args).catch((error: unknown) => cannotAsk(error).reason);
  if (typeof ask === "string") return [{ reason: ask, on: "anything" }];
  const found = new Map<string, Dependence & { files: string[] }>();
  for (const file of files) {
    for (const each of await ask(file).catch((error: unknown) => [cannotAsk(error)])) {
      if (!found.has(each.reason)) found.set(each.reason, { ...each, files: [] });
      found.get(each.reason)!.files.push(file);
    }
  }
  return [...found.values()];
}

/** Runs `probeRules` in the child script `script`, where a config can print or exit without harm. */
export async function probeRulesInChild(
  script: string,
  args: readonly string[],
  files: readonly string[],
) {
  const [reply] = await askChild<ProbeFinding[]>(script, [{ args, files }], process.cwd());
  return "error" in reply! ? [cannotAsk(reply.error)] : reply!;
}

/** Answers `probeRulesInChild`. A linter's child script consists of a call to this function. */
export function serveRuleProbe(open: OpenLinter): void {
  serveParent(({ args, files }: { args: string[]; files: string[] }) =>
    probeRules(open, args, files),
  );
}

function cannotAsk(error: unknown): ProbeFinding {
  const cause = causeOf(error).trim().split("\n")[0];
  return { reason: `the linter cannot say which rules are turned on (${cause})`, on: "anything" };
}

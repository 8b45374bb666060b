// Stylelint lints every file that its targets match, whatever its type, so naming the kept ones
// makes the same run. This route finds them with Stylelint's own globber. Stylelint runs in this
// process, so the list can have any length.

import fs from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import {
  asMinimatchGlob,
  createFilteredReaddir,
  exitOnError,
  expandTargets,
  mustSkip,
  planLinting,
  reportNothingToDo,
  warnOfSkip,
  type ExpandedTarget,
  type NodePackage,
} from "@monoignore/adapter";
import { BEYOND_LINK_RULE, excludes, isLink, platform, tryStat } from "@monoignore/core";
import { importStylelint } from "../stylelint-package";
import {
  defaultIgnoresOff,
  hasNodeModulesFlag,
  isNegation,
  LINT_NOTHING,
  NO_FILE,
  unnameableFileError,
  withConfiguredFix,
  wouldFix,
  type Plan,
  type StylelintRun,
} from "./stylelint-run";

interface Globber {
  readonly glob: (patterns: readonly string[], options: object) => Promise<string[]>;
  readonly escapePath: (path: string) => string;
}

/**
 * Resolves to the absolute paths that some targets match. `mayEnter` is asked about each folder and
 * link.
 */
type FindMatches = (
  targets: readonly string[],
  mayEnter?: (path: string) => boolean,
) => Promise<string[]>;

type Exports = Record<string, unknown> & { readonly default?: Record<string, unknown> };

const WITHOUT_NODE_MODULES = "!**/node_modules/**";

/**
 * Loads Stylelint's own copy of its globber. Rejects, or resolves to undefined, if it is not the
 * expected package.
 */
export async function loadGlobber(stylelint: NodePackage): Promise<Globber | undefined> {
  const load = async <T>(specifier: string, name: string): Promise<T | undefined> => {
    const url = pathToFileURL(createRequire(stylelint.bin).resolve(specifier));
    const found = (await import(url.href)) as Exports;
    // globby 11 exports the function itself, and not an object that holds it.
    const part = found[name] ?? found.default?.[name] ?? (name === "globby" && found.default);
    return typeof part === "function" ? (part as T) : undefined;
  };
  const usesGlobby = parseInt(stylelint.version) < 18;
  // Stylelint itself is loaded before the search, because a run takes about a tenth more CPU time
  // if it is loaded afterwards.
  await importStylelint(stylelint);
  const glob = await load<Globber["glob"]>(
    usesGlobby ? "globby" : "tinyglobby",
    usesGlobby ? "globby" : "glob",
  );
  const escapePath = await load<Globber["escapePath"]>(
    usesGlobby ? "fast-glob" : "tinyglobby",
    "escapePath",
  );
  return glob && escapePath && { glob, escapePath };
}

export async function planInternalRoute(
  run: StylelintRun,
  targets: readonly string[],
  { glob, escapePath }: Globber,
): Promise<Plan> {
  const flags = defaultIgnoresOff(run);
  const findMatches: FindMatches = async (words, mayEnter) => {
    // Stylelint reads a target that exists as a path, and any other as a glob.
    const patterns = words.map((it) =>
      tryStat(platform.resolve(run.base, it)) ? escapePath(it.replaceAll("\\", "/")) : it,
    );
    const found = await glob(flags.length > 0 ? patterns : [...patterns, WITHOUT_NODE_MODULES], {
      ...run.globOptions,
      cwd: run.base,
      absolute: true,
      ...(mayEnter && { fs: { ...fs, readdir: createFilteredReaddir(mayEnter) } }),
    });
    return [...new Set(found.map((file) => platform.resolve(file)))].sort();
  };

  const mayEnter = (path: string) =>
    exitOnError(run, () => !mustSkip(run.invocation, path, { writes: false }));
  const names: string[] = [];
  for (const file of await findMatches(targets, mayEnter))
    if (await mayLint(run, file)) names.push(await nameExactly(run, file, findMatches));
  return names.length > 0
    ? { targets: names, flags }
    : planWithoutFiles(await withConfiguredFix(run), targets, findMatches);
}

/**
 * Tells whether Stylelint may be given a file, and warns if it may not although no rule ignores it.
 */
async function mayLint(run: StylelintRun, file: string): Promise<boolean> {
  const rule = run.invocation.verdict(file, false);
  const isLinked = rule === BEYOND_LINK_RULE || isLink(file);
  // The config is asked only about a linked file, because only then does it matter whether the run
  // writes.
  const writes = !isLinked || (await wouldFix(run, file)) !== false;
  if (!mustSkip(run.invocation, file, { writes })) return true;
  if (!excludes(rule))
    warnOfSkip(run, file, isLinked ? "it is a symbolic link" : "its name is not UTF-8");
  return false;
}

/**
 * Returns a target that matches only this file. Stylelint globs even a name, and may misread an
 * unusual one.
 */
async function nameExactly(
  run: StylelintRun,
  file: string,
  findMatches: FindMatches,
): Promise<string> {
  const relative = platform.relative(run.base, file);
  const name = platform.isAbsolute(relative) ? relative : `./${relative}`;
  const unusual = /[^\p{L}\p{N} ./:_-]/gu;
  if (!run.globOptions && name.search(unusual) < 0) return name;
  for (const target of [name, name.replace(unusual, "?")]) {
    const found = await findMatches([target]);
    if (found.length === 1 && found[0] === file) return target;
  }
  throw unnameableFileError(relative);
}

/**
 * Handles targets with no kept file. Either they are all ignored, or Stylelint has an error to
 * report.
 */
async function planWithoutFiles(
  run: StylelintRun,
  typed: readonly string[],
  findMatches: FindMatches,
): Promise<Plan> {
  const targets = await expandTargets(run, typed, {
    base: run.base,
    negations: typed.filter(isNegation),
    followsLinksTo: "folders",
    globber: (glob, mayEnter) => findMatches([glob], mayEnter),
  });
  const left = targets.filter(({ isDropped }) => !isDropped).map((target) => target.typed);
  // Under --since or --staged, one dropped target is enough. Stylelint forgives an empty target
  // beside one that has files, and the dropped one has files that are only not selected.
  if (left.length < typed.length && (run.invocation.options.selection || left.every(isNegation))) {
    reportNothingToDo(run, targets);
    return LINT_NOTHING;
  }
  // The remaining targets go to Stylelint only if they match nothing at all. A folder whose one
  // kept file Stylelint skips may still hold ignored files that it would take.
  const skipsNodeModules =
    !hasNodeModulesFlag(run.given) && !left.some((it) => it.includes("node_modules"));
  const matches = await findMatches(skipsNodeModules ? [...left, WITHOUT_NODE_MODULES] : left);
  return { targets: matches.length === 0 ? left : [NO_FILE] };
}

// This route uses no internal API. It passes the ignored entries to `--ignore-pattern`. Where that
// would be inexact or slow, it names the kept files, which Stylelint lints as it does found ones.

const TRIAL = {
  extension: ".css",
  configs: { ".stylelintrc.json": '{ "rules": {} }' },
  // The JSON report names every file that was read, even where `--fix` forgives its broken syntax.
  args: ["**/*.css", "--fix", "--formatter=json"],
};

export async function planPublicRoute(run: StylelintRun, typed: readonly string[]): Promise<Plan> {
  const takesDotFiles = run.globOptions?.dot === true;
  const negations = typed.filter(isNegation);
  const plan = await planLinting(await withConfiguredFix(run), typed, {
    base: run.base,
    negations,
    syntax: "gitignore",
    followsLinksTo: run.globOptions?.followSymbolicLinks === false ? "files" : "folders",
    hidesIgnoreFiles: takesDotFiles,
    translateGlob: asMinimatchGlob,
    trial: TRIAL,
  });
  if (!plan) return LINT_NOTHING;

  const { targets, listing, ignoreFlags } = plan;
  const flags = [...listing.kept].some((path) => path.includes("/node_modules/"))
    ? defaultIgnoresOff(run)
    : [];
  // --since or --staged may leave no file that Stylelint takes. That is an error only if all
  // targets are mistyped.
  const hasMatch = targets.length < typed.length || targets.some(({ files }) => files.length > 0);
  if (run.invocation.options.selection && hasMatch) flags.push("--allow-empty-input");

  if (!ignoreFlags) {
    const names = targets.flatMap((target) => nameKeptFiles(run, target));
    return { targets: [...(names.length > 0 ? names : [NO_FILE]), ...negations], flags };
  }
  // `.git` needs a pattern of its own, because Stylelint would search it and a listing leaves it
  // out.
  if (takesDotFiles) flags.push("--ignore-pattern=.git");
  return { targets: targets.map((target) => target.typed), flags: [...flags, ...ignoreFlags] };
}

function nameKeptFiles(
  { base, globOptions }: StylelintRun,
  { typed, kind, files }: ExpandedTarget,
) {
  // Stylelint's wildcards skip a name that starts with a dot, unless the glob has that dot.
  const takesDots =
    globOptions?.dot === true || kind === "file" || /(^|[/{,])\.\w*[*?]/.test(typed);
  const isFound = (part: string) => takesDots || !/^\.[^.]/.test(part) || typed.includes(part);
  const names = files
    .map((file) => platform.relative(base, platform.resolve(file)))
    .filter((name) => name.split("/").every(isFound));
  const misread = names.find((name) => name.includes("\\"));
  if (misread) throw unnameableFileError(misread);
  return names.map((name) => name.replace(/^[-!]/, "./$&"));
}

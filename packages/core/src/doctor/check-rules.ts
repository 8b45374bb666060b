import { readText, tryStat } from "../files";
import type { Invocation } from "../invocation";
import { excludes, type Rule } from "../pattern/rule";
import type { IgnoreFile } from "../pattern/stack";
import { platform } from "../platform";
import type { Directory, TreeOptions } from "../tree/directory";
import { rootAt, TOP_AS_ROOT } from "../tree/invocation-root";
import { Lookup } from "../tree/lookup";
import { openTree } from "../tree/tree";
import { walk, type Entry } from "../tree/walk";
import { AdviceTrial } from "./advice-trial";
import type { Finding } from "./finding";
import { entriesInside, type IgnoredFolder } from "./ignored-folders";
import {
  checkBareNegation,
  checkContents,
  checkParents,
  checkSubproject,
  checkTooBroad,
  findLosingNegation,
} from "./negations";
import { checkBrackets, checkCase, checkSyntax } from "./pattern-mistakes";

interface Report {
  readonly findings: Finding[];
  /**
   * Findings that are reported only if their rule decides on no existing file or folder. A rule
   * that has an effect is assumed to be intended.
   */
  readonly ifIdle: Finding[];
  readonly deciding: Set<string>;
}

const placeOf = ({ source, line }: Rule | Finding) => `${source}:${line}`;

/**
 * Finds the rules in the whole tree that do not do what their author meant. For the tool `git` it
 * checks git's ignore files, and for any other tool that tool's files. The result may hold a
 * finding more than once.
 */
export function checkRules(invocation: Invocation): Finding[] {
  const report: Report = { findings: [], ifIdle: [], deciding: new Set() };
  const { findings, ifIdle, deciding } = report;
  const { options } = invocation.home.tree;
  const roots = new Map([TOP_AS_ROOT, options.root].map((root) => [root.relative, root]));

  // This loop adds to `roots` as it finds subprojects inside excluded folders. Each subproject is
  // then checked as if the run had started there.
  for (const root of roots.values()) {
    const scan = scanRoot({ ...options, root }, report);
    const { toolFiles } = invocation.settings;
    for (const folder of scan.ignoredFolders.filter(({ rule }) => rule.stack === "tool")) {
      for (const { name, parent } of entriesInside(folder, invocation.top.path)) {
        if (!toolFiles.includes(name) || roots.has(parent.relative)) continue;
        const subproject = rootAt(
          options.top.path,
          platform.resolve(options.top.path, parent.relative),
          "",
        );
        roots.set(parent.relative, subproject);
        const inside = new Lookup(
          openTree({ ...parent.tree.options, root: subproject }),
        ).directoryAt(parent.relative);
        const isExcludedItself = parent.relative === `${folder.parent.relative}${folder.name}/`;
        for (const { file } of inside.tool.filter((layer) => layer.file.base === parent.relative)) {
          findings.push(...checkSubproject(file, folder.rule, isExcludedItself));
        }
      }
    }
  }
  return [...findings, ...ifIdle.filter((finding) => !deciding.has(placeOf(finding)))];
}

function scanRoot(options: TreeOptions, report: Report): { ignoredFolders: IgnoredFolder[] } {
  const { findings, ifIdle } = report;
  const { settings, root, top } = options;
  const isGit = settings.toolFiles.length === 0;
  const lookup = new Lookup(openTree(options));
  const exactSettings = { ...settings, profile: { ...settings.profile, ignoreCase: false } };
  const exactCase = settings.profile.ignoreCase
    ? new Lookup(openTree({ ...options, settings: exactSettings }))
    : undefined;

  /** Maps each ignore file that this scan finds to the directory that holds it. */
  const files = new Map<IgnoreFile, Directory>();
  const stackOf = (directory: Directory) => (isGit ? directory.git : directory.tool);
  const addFiles = (directory: Directory) => {
    for (const { file } of stackOf(directory)) {
      if (file.base === directory.relative && !platform.isAbsolute(file.source))
        files.set(file, directory);
    }
  };

  const start = lookup.directoryAt(root.relative);
  const deciding = new Set<Rule | undefined>();
  const tooBroad = new Map<Rule, Finding[]>();
  const ignoredFolders: IgnoredFolder[] = [];
  const certain: Finding[] = [];
  const reincluded = new Map<Rule, Directory>();
  addFiles(start);
  for (const entry of walk(start, top.path)) {
    const { rule, inside } = entry;
    deciding.add(rule);
    if (inside) addFiles(inside);
    if (inside && rule?.negated && !reincluded.has(rule)) reincluded.set(rule, inside);
    if (entry.type === "directory" && excludes(rule)) ignoredFolders.push({ ...entry, rule });
    if (isGit && entry.name === ".gitignore") findings.push(...checkGitCanRead(entry));
    if (exactCase) findings.push(...checkCase(entry, exactCase));
    if (entry.name.includes("[")) certain.push(...checkBrackets(entry, stackOf(entry.parent)));

    const loser = findLosingNegation(entry);
    if (loser && !tooBroad.has(loser)) tooBroad.set(loser, checkTooBroad(entry, loser));
  }

  for (const rule of deciding) if (rule) report.deciding.add(placeOf(rule));
  certain.push(...[...tooBroad.values()].flat());
  const trial = new AdviceTrial(options);
  for (const [file, directory] of files) {
    const exists = (path: string) => tryStat(lookup.tree.path + file.base + path) !== undefined;
    const confirm = (finding: Finding) => trial.confirm(finding, file);
    findings.push(...certain.filter(({ source }) => source === file.source).map(confirm));
    for (const rule of file.rules) {
      const inside = reincluded.get(rule);
      if (inside) findings.push(...checkContents(rule, inside, file).map(confirm));
      // A rule that decides on an existing file or folder has an effect, so it is not reported,
      // however odd it looks.
      if (deciding.has(rule)) continue;
      const syntaxMistakes = checkSyntax(rule, exists);
      ifIdle.push(...syntaxMistakes.map(confirm));
      // The checks below look at the folders that a `!` rule names. If the rule has a syntax
      // mistake, those are not the folders that its author meant.
      if (!rule.negated || syntaxMistakes.length > 0) continue;
      const found = [
        ...checkParents(lookup, file, rule),
        ...checkBareNegation(rule, file, directory, ignoredFolders),
      ];
      ifIdle.push(...found.slice(0, 1).map(confirm));
    }
  }
  // The remaining findings are in ignore files above this scan's root, or in the user's personal
  // ignore file. They are reported without trying their advice here.
  const sources = new Set([...files.keys()].map(({ source }) => source));
  findings.push(...certain.filter(({ source }) => !sources.has(source)));
  return { ignoredFolders };
}

function checkGitCanRead({ parent, type }: Entry): Finding[] {
  const source = `${parent.relative}.gitignore`;
  const report = (message: string) => [{ code: "gitignore-unreadable", source, line: 1, message }];
  if (type === "link")
    return report("git does not follow a .gitignore that is a symbolic link. Make it a copy");
  const oddity = readText(parent.tree.path + source)?.oddity;
  if (!oddity || oddity === "Windows-1252") return [];
  return report(
    `git cannot read a file saved with ${oddity}, and ignores nothing by it. Save it as UTF-8 with LF`,
  );
}

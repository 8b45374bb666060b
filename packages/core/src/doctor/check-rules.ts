import { canList, readText, tryStat } from "../files";
import type { Invocation } from "../invocation";
import { excludes, type Rule } from "../pattern/rule";
import type { IgnoreFile } from "../pattern/stack";
import type { Directory, TreeOptions } from "../tree/directory";
import { findObstacleToGit } from "../tree/ignore-files";
import { rootAt, TOP_AS_ROOT } from "../tree/invocation-root";
import { Lookup } from "../tree/lookup";
import { openTree } from "../tree/tree";
import { walk, type Entry } from "../tree/walk";
import { adviseOnBlocked } from "./advice-trial";
import type { Finding } from "./finding";
import { findUnlockedRoots, openFromTop, type IgnoredFolder } from "./ignored-folders";
import {
  checkBareNegations,
  checkContents,
  checkParents,
  checkSubproject,
  checkTooBroad,
  findLosingNegation,
} from "./negations";
import { checkCase, checkSyntax } from "./pattern-mistakes";

/** What one walk from an invocation root has seen. */
interface Scan {
  readonly lookup: Lookup;
  /** Maps each ignore file that the walk has read to the directory that holds it. */
  readonly files: Map<IgnoreFile, Directory>;
  readonly deciding: Set<Rule>;
  /** Maps each `!` rule that lets the walk into a folder to the first such folder. */
  readonly reincluded: Map<Rule, Directory>;
  readonly ignoredFolders: IgnoredFolder[];
  readonly bracketedNames: Set<string>;
  readonly findings: Finding[];
}

const placeOf = ({ source, line }: Rule) => `${source}:${line}`;

/**
 * Finds the rules in the whole tree that do not do what their author meant. For the tool `git` it
 * checks git's ignore files, and for any other tool that tool's files. The result may hold a
 * finding more than once.
 */
export function checkRules(invocation: Invocation): Finding[] {
  const { options } = invocation.home.tree;
  const fromTop = openFromTop(invocation).home;
  // A subproject that the top ignores is checked as a run from inside it sees it.
  const unlocked = findUnlockedRoots(invocation).map((path) => rootAt(options.top.path, path, ""));
  const roots = new Map(
    [TOP_AS_ROOT, ...unlocked, options.root].map((root) => [root.relative, root]),
  );
  const scans = [...roots.values()].map((root) => scanRoot({ ...options, root }));
  // A rule that decides on an existing file or folder has an effect, so it is not reported, however
  // odd it looks.
  const deciding = new Set(scans.flatMap((scan) => [...scan.deciding].map(placeOf)));

  return scans.flatMap((scan) => [
    ...scan.findings,
    ...[...scan.files.keys()].flatMap((file) => [
      ...checkFile(file, scan, (rule) => !deciding.has(placeOf(rule))),
      ...(file.base === scan.lookup.tree.options.root.relative
        ? checkSubproject(file, fromTop)
        : []),
    ]),
  ]);
}

function scanRoot(options: TreeOptions): Scan {
  const { settings, root, top } = options;
  const isGit = settings.toolFiles.length === 0;
  const scan: Scan = {
    lookup: new Lookup(openTree(options)),
    files: new Map(),
    deciding: new Set(),
    reincluded: new Map(),
    ignoredFolders: [],
    bracketedNames: new Set(),
    findings: [],
  };
  const exactSettings = { ...settings, profile: { ...settings.profile, ignoreCase: false } };
  const exactCase = settings.profile.ignoreCase
    ? new Lookup(openTree({ ...options, settings: exactSettings }))
    : undefined;
  const addFiles = (directory: Directory) => {
    for (const { file } of isGit ? directory.git : directory.tool)
      if (file.base === directory.relative && !file.isPersonal) scan.files.set(file, directory);
  };

  const start = scan.lookup.directoryAt(root.relative);
  const losers = new Set<Rule>();
  addFiles(start);
  // Git only warns of a folder that it cannot list, and a formatter's own rules may ignore it.
  const shouldEnter = (path: string, rule: Rule | undefined) =>
    !excludes(rule) && (!isGit || canList(scan.lookup.tree.path + path));
  for (const entry of walk(start, top.path, { shouldEnter })) {
    const { name, rule, inside } = entry;
    if (rule) scan.deciding.add(rule);
    if (inside) addFiles(inside);
    if (inside && rule?.negated && !scan.reincluded.has(rule)) scan.reincluded.set(rule, inside);
    if (entry.type === "directory" && excludes(rule)) scan.ignoredFolders.push({ ...entry, rule });
    if (/\[.*\]/.test(name)) scan.bracketedNames.add(name);
    if (isGit && name === ".gitignore") scan.findings.push(...checkGitCanRead(entry));
    if (exactCase) scan.findings.push(...checkCase(entry, exactCase));

    const loser = findLosingNegation(entry);
    if (loser && !losers.has(loser)) scan.findings.push(...checkTooBroad(entry, loser));
    if (loser) losers.add(loser);
  }
  return scan;
}

function checkFile(file: IgnoreFile, scan: Scan, isIdle: (rule: Rule) => boolean): Finding[] {
  const { lookup, bracketedNames } = scan;
  const exists = (path: string) => tryStat(lookup.tree.path + file.base + path) !== undefined;
  const idle = file.rules.filter(isIdle);
  const mistakes = idle.flatMap((rule) => checkSyntax(rule, { exists, bracketedNames }));

  // The checks below look at the folders that a `!` rule names. If the rule has a syntax mistake,
  // those are not the folders that its author meant.
  const mistaken = new Set(mistakes.map(({ line }) => line));
  const rules = idle.filter(({ negated, line }) => negated && !mistaken.has(line));
  const blocked = [
    ...checkParents(lookup, { ...file, rules }),
    ...checkBareNegations({ ...file, rules }, scan.files.get(file)!, scan.ignoredFolders),
    ...file.rules.flatMap((rule) => {
      const inside = scan.reincluded.get(rule);
      return (inside && checkContents(rule, inside, file)) ?? [];
    }),
  ];
  blocked.sort((a, b) => a.rule.line - b.rule.line);
  return [...mistakes, ...adviseOnBlocked(blocked, file, lookup)];
}

function checkGitCanRead({ parent, type }: Entry): Finding[] {
  const source = `${parent.relative}.gitignore`;
  const report = (message: string) => [{ code: "gitignore-unreadable", source, line: 1, message }];
  if (type === "link")
    return report("git does not follow a .gitignore that is a symbolic link. Make it a copy");
  const decoded = readText(parent.tree.path + source);
  const obstacle = decoded && findObstacleToGit(decoded);
  if (!obstacle) return [];
  return report(
    `git cannot read a file saved with ${obstacle}, and ignores nothing by it. Save it as UTF-8 with LF`,
  );
}

import { readText } from "../files";
import type { Invocation } from "../invocation";
import { excludes, type Rule } from "../pattern/rule";
import { escapePattern, GLOBSTAR, isLiteral } from "../pattern/segment";
import type { IgnoreFile, Stack } from "../pattern/stack";
import { platform } from "../platform";
import { TOP_AS_ROOT } from "../tree/invocation-root";
import { Lookup } from "../tree/lookup";
import { Tree, type TreeOptions } from "../tree/tree";
import type { Directory } from "../tree/verdict";
import { walk, type Entry } from "../tree/walk";
import type { Finding } from "./finding";
import { entriesInside } from "./ignored-folders";
import { checkBrackets, checkCase } from "./names";
import {
  checkParents,
  checkSubproject,
  checkTooBroad,
  describeExcludedParent,
  findLosingNegation,
  hasRuleToUndo,
} from "./negations";
import { checkSyntax } from "./syntax";

type IgnoredFolder = Entry & { rule: Rule };

/**
 * Finds rules that do not do what their author meant, in one stack of the whole tree: git's for
 * the tool `git`, else the tool's. A finding may come more than once.
 */
export function examine(invocation: Invocation): Finding[] {
  const findings: Finding[] = [];
  const roots = new Map([["", TOP_AS_ROOT]]);

  // The map grows as subprojects are found inside excluded folders; each is examined from inside.
  for (const root of roots.values()) {
    const scan = scanRoot({ ...invocation.home.tree.options, root }, findings);
    const { toolFiles } = invocation.settings;
    for (const folder of scan.ignoredFolders.filter(({ rule }) => rule.stack === "tool")) {
      for (const { name, parent } of entriesInside(folder, invocation.top.path)) {
        if (!toolFiles.includes(name) || roots.has(parent.relative)) continue;
        const subproject = { relative: parent.relative, reason: "" };
        roots.set(parent.relative, subproject);
        const inside = new Lookup(
          new Tree({ ...parent.tree.options, root: subproject }),
        ).directoryAt(parent.relative);
        const isExcludedItself = parent.relative === `${folder.parent.relative}${folder.name}/`;
        for (const { file } of inside.tool.filter((layer) => layer.file.base === parent.relative)) {
          findings.push(...checkSubproject(file, folder.rule, isExcludedItself));
        }
      }
    }
  }
  return findings;
}

function scanRoot(options: TreeOptions, findings: Finding[]): { ignoredFolders: IgnoredFolder[] } {
  const { settings, root, top } = options;
  const isGit = settings.toolFiles.length === 0;
  const lookup = new Lookup(new Tree(options));
  const exactSettings = { ...settings, profile: { ...settings.profile, ignoreCase: false } };
  const exactCase = settings.profile.ignoreCase
    ? new Lookup(new Tree({ ...options, settings: exactSettings }))
    : undefined;

  /** Each ignore file of this root, with the stack that it ends. */
  const files = new Map<IgnoreFile, Stack>();
  const stackOf = (directory: Directory) => (isGit ? directory.git : directory.tool);
  const addFiles = (directory: Directory) => {
    for (const { file } of stackOf(directory)) {
      if (file.base === directory.relative && !platform.isAbsolute(file.source))
        files.set(file, stackOf(directory));
    }
  };

  const start = lookup.directoryAt(root.relative);
  const deciding = new Set<Rule | undefined>();
  const losing = new Set<Rule>();
  const ignoredFolders: IgnoredFolder[] = [];
  addFiles(start);
  for (const entry of walk(start, top.path)) {
    const { rule, inside } = entry;
    deciding.add(rule);
    if (inside) addFiles(inside);
    if (entry.type === "directory" && excludes(rule)) ignoredFolders.push({ ...entry, rule });
    if (isGit && entry.name === ".gitignore") findings.push(...checkGitCanRead(entry));
    if (exactCase) findings.push(...checkCase(entry, exactCase));
    if (entry.name.includes("["))
      findings.push(
        ...checkBrackets(
          entry,
          stackOf(entry.parent).map(({ file }) => file),
        ),
      );

    const loser = findLosingNegation(entry);
    if (loser && !losing.has(loser)) findings.push(...checkTooBroad(entry, loser));
    if (loser) losing.add(loser);
  }

  for (const [file, stack] of files) {
    // A rule that decides on some entry does something, however odd it looks.
    for (const rule of file.rules.filter((idle) => !deciding.has(idle))) {
      findings.push(...checkSyntax(rule));
      if (!rule.negated) continue;
      findings.push(
        ...checkParents(lookup, file, rule),
        ...checkBareNegation(rule, stack, ignoredFolders),
      );
    }
  }
  return { ignoredFolders };
}

/** `!keep.js` after `build/`, where the only `keep.js` that it could be meant for is in there. */
function checkBareNegation(
  negation: Rule,
  stack: Stack,
  folders: readonly IgnoredFolder[],
): Finding[] {
  const [first, last, more] = negation.segments;
  if (first !== GLOBSTAR || more || !isLiteral(last!) || hasRuleToUndo(stack, negation)) return [];

  const baseLength = negation.source.lastIndexOf("/") + 1;
  for (const folder of folders) {
    if (folder.rule.source !== negation.source || folder.rule.line > negation.line) continue;
    for (const { name, parent } of entriesInside(folder, folder.parent.tree.path)) {
      if (name !== negation.pattern.replace(/^!(\*\*\/)?|\/$/g, "")) continue;
      const excluded = `${folder.parent.relative}${folder.name}/`;
      const way = [...parent.relative.matchAll(/\//g)]
        .filter(({ index }) => index >= excluded.length - 1)
        .map(({ index }) => `/${escapePattern(parent.relative.slice(baseLength, index + 1))}`);
      return [describeExcludedParent(negation, excluded, folder.rule, way)];
    }
  }
  return [];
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

import { toKey, type CaseMode } from "./letter-case";
import { parseRules, type Rule, type RuleOrigin } from "./rule";
import { buildRuleTree, type RuleNode } from "./rule-tree";
import { GLOBSTAR, type Segment } from "./segment";

export interface IgnoreFile extends RuleOrigin {
  /**
   * The folder that the file's patterns are relative to. It is given relative to the top, as "" or
   * like "a/b/".
   */
  readonly base: string;
  readonly rules: readonly Rule[];
}

/**
 * The state of matching one ignore file in one directory at or below the file's own. A layer is
 * immutable, so directories can share it.
 */
export interface Layer {
  readonly file: IgnoreFile;
  /**
   * The nodes of the file's rule trie that this directory's path has reached. Rules that can no
   * longer match anything in the directory are left out.
   */
  readonly nodes: readonly RuleNode[];
  /**
   * The rules of this file that are switched off, because they exclude the whole subproject in
   * which the run started.
   */
  readonly setAside: ReadonlySet<Rule> | undefined;
}

/** The ignore files that apply in one directory. A later layer overrides an earlier one. */
export type Stack = readonly Layer[];

export function parseIgnoreFile(text: string, origin: RuleOrigin, base: string): IgnoreFile {
  return { ...origin, base, rules: parseRules(text, origin) };
}

export function pushFile(stack: Stack, file: IgnoreFile | undefined): Stack {
  if (!file || file.rules.length === 0) return stack;
  const nodes = activeNodes([], [buildRuleTree(file.rules)]);
  return [...stack, { file, nodes, setAside: undefined }];
}

// `matchStack` reuses this array for its results, so that checking a name which matches no rule
// allocates nothing.
const found: RuleNode[] = [];

/**
 * Returns the last rule in the stack that matches `name`, a file or folder in the stack's
 * directory. As in git, the last match wins.
 */
export function matchStack(stack: Stack, name: string, isDirectory: boolean): Rule | undefined {
  let mode: CaseMode | undefined;
  let key = name;
  for (let index = stack.length - 1; index >= 0; index--) {
    const layer = stack[index]!;
    if (layer.file.caseMode !== mode) key = toKey(name, (mode = layer.file.caseMode));
    const { nodes } = layer;
    for (let at = 0; at < nodes.length; at++) nodes[at]!.collect(key, found);
    if (found.length === 0) continue;

    let last: Rule | undefined;
    for (let node = found.pop(); node; node = found.pop()) {
      let rule = isDirectory ? node.lastForDirectory : node.lastForFile;
      if (rule && layer.setAside?.has(rule)) {
        rule = rulesFor(node, isDirectory).findLast((earlier) => !layer.setAside?.has(earlier));
      }
      if (rule && (!last || rule.line > last.line)) last = rule;
    }
    if (last) return last;
  }
  return undefined;
}

/**
 * Returns every rule in the stack that matches `name`, from the lowest precedence to the highest.
 * Rules that a subproject has switched off are included.
 */
export function matchAll(stack: Stack, name: string, isDirectory: boolean): Rule[] {
  return stack.flatMap((layer) =>
    [...new Set(reachedNodes(layer, name))]
      .flatMap((node) => rulesFor(node, isDirectory))
      .sort((a, b) => a.line - b.line),
  );
}

function rulesFor(node: RuleNode, isDirectory: boolean): Rule[] {
  return node.rules.filter((rule) => isDirectory || !rule.directoryOnly);
}

function reachedNodes(layer: Layer, name: string): RuleNode[] {
  const key = toKey(name, layer.file.caseMode);
  const reached: RuleNode[] = [];
  for (const node of layer.nodes) node.collect(key, reached);
  return reached;
}

/** Given the stack of a directory, returns the stack for its subdirectory `name`. */
export function descend(stack: Stack, name: string): Stack {
  // A new array is made only once a layer changes. In most subdirectories none does, and the
  // parent's stack is returned.
  let below: Layer[] | undefined;
  for (let index = 0; index < stack.length; index++) {
    const layer = stack[index]!;
    const reached = reachedNodes(layer, name);
    if (reached.length === 0 && layer.nodes.every(isGlobstar)) {
      below?.push(layer);
      continue;
    }
    below ??= stack.slice(0, index);
    const nodes = activeNodes(layer.nodes.filter(isGlobstar), reached);
    if (nodes.length > 0) below.push({ file: layer.file, nodes, setAside: layer.setAside });
  }
  return below ?? stack;
}

const isGlobstar = (node: RuleNode) => node.segment === GLOBSTAR;

function activeNodes(staying: RuleNode[], reached: readonly RuleNode[]): RuleNode[] {
  const nodes = new Set(staying);
  for (const node of reached) {
    if (node.children) nodes.add(node);
    if (node.globstar) nodes.add(node.globstar);
  }
  return [...nodes];
}

/**
 * The part of a rule that is still to be matched inside some directory. For the rule `a/b/c` inside
 * `a`, the segments are `b` and `c`.
 */
export interface Remainder {
  readonly rule: Rule;
  readonly segments: readonly Segment[];
}

/**
 * Returns, for each rule that can still match inside the layer's directory, the part that is left
 * to match. They come in the order of the file, and a rule with `**` may have several.
 */
export function remaindersOf(layer: Layer): Remainder[] {
  return layer.nodes
    .flatMap((node) =>
      node.rulesBelow().map((rule) => ({
        rule,
        segments: rule.segments.slice(isGlobstar(node) ? node.depth - 1 : node.depth),
      })),
    )
    .sort((a, b) => a.rule.line - b.rule.line);
}

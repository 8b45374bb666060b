import { toKey, type CaseMode } from "./letter-case";
import { parseRules, type Rule, type RuleOrigin } from "./rule";
import { buildRuleTree, type RuleNode } from "./rule-tree";
import { GLOBSTAR, type Segment } from "./segment";

export interface IgnoreFile extends RuleOrigin {
  /** The directory that its patterns are relative to, from the top: "" or "a/b/". */
  readonly base: string;
  readonly rules: readonly Rule[];
}

/** An ignore file as seen from one directory at or below its own. Immutable, so it is shared. */
export interface Layer {
  readonly file: IgnoreFile;
  /**
   * The nodes of the file's rule tree that the path to this directory has reached. Rules that can
   * no longer match are not among them.
   */
  readonly nodes: readonly RuleNode[];
  /** Rules that the invocation root set aside. */
  readonly setAside: ReadonlySet<Rule> | undefined;
}

/** Weakest first. */
export type Stack = readonly Layer[];

export function parseIgnoreFile(text: string, origin: RuleOrigin, base: string): IgnoreFile {
  return { ...origin, base, rules: parseRules(text, origin) };
}

export function pushFile(stack: Stack, file: IgnoreFile | undefined): Stack {
  if (!file || file.rules.length === 0) return stack;
  const nodes = activeNodes([], [buildRuleTree(file.rules)]);
  return [...stack, { file, nodes, setAside: undefined }];
}

// Reused by every match, so that a name which matches nothing allocates nothing.
const found: RuleNode[] = [];

/** The last rule of the stack that matches an entry of the stack's directory. */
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

/** Every rule that matches the entry, weakest first, including those set aside. */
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

/** The stack as seen from the subdirectory `name`. */
export function descend(stack: Stack, name: string): Stack {
  // Most directories change nothing, and then share their parent's stack.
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

/** What is left of a rule in some directory: the segments that a path from there must match. */
export interface Remainder {
  readonly rule: Rule;
  readonly segments: readonly Segment[];
}

/** The remainders of a layer's rules, in file order. A rule with `**` may have several. */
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

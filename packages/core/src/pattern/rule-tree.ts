import { NameIndex } from "./name-index";
import type { Rule } from "./rule";
import { GLOBSTAR, type Segment } from "./segment";

/**
 * A node in a trie of one ignore file's rules. Each level is one path segment, so rules that start
 * with the same segments share their nodes.
 */
export class RuleNode {
  readonly segment: Segment;
  /** The number of segments from the trie's root to this node. */
  readonly depth: number;
  /** The rules whose last segment is this node, in the order of the file. */
  readonly rules: Rule[] = [];
  lastForFile: Rule | undefined;
  lastForDirectory: Rule | undefined;
  globstar: RuleNode | undefined;
  children: Map<string, RuleNode> | undefined;
  private index: NameIndex<RuleNode> | undefined;

  constructor(segment: Segment, depth: number) {
    this.segment = segment;
    this.depth = depth;
  }

  /** Adds to `found` the child nodes whose segment matches the file name `key`. */
  collect(key: string, found: RuleNode[]): void {
    // The index is built on first use, because most nodes of a large ignore file are never reached.
    (this.index ??= new NameIndex(this.children?.values() ?? [])).collect(key, found);
  }

  childFor(segment: Segment): RuleNode {
    if (segment === GLOBSTAR) return (this.globstar ??= new RuleNode(segment, this.depth + 1));
    let child = (this.children ??= new Map<string, RuleNode>()).get(segment.text);
    if (!child) this.children.set(segment.text, (child = new RuleNode(segment, this.depth + 1)));
    return child;
  }

  /** Lists the rules below this node, except those whose next segment is `**`. */
  rulesBelow(): Rule[] {
    const nodes = [...(this.children?.values() ?? [])];
    for (const node of nodes) {
      if (node.globstar) nodes.push(node.globstar);
      for (const child of node.children?.values() ?? []) nodes.push(child);
    }
    return nodes.flatMap((node) => node.rules);
  }
}

export function buildRuleTree(rules: readonly Rule[]): RuleNode {
  const root = new RuleNode({ text: "", tokens: [] }, 0);
  for (const rule of rules) {
    let node = root;
    for (const segment of rule.segments) node = node.childFor(segment);
    node.rules.push(rule);
    node.lastForDirectory = rule;
    if (!rule.directoryOnly) node.lastForFile = rule;
  }
  return root;
}

import { NameIndex } from "./name-index";
import type { Rule } from "./rule";
import { GLOBSTAR, type Segment } from "./segment";

/** One ignore file's rules, merged segment by segment. A node stands for a shared leading part. */
export class RuleNode {
  readonly segment: Segment;
  /** How many segments lead here. */
  readonly depth: number;
  /** The rules that end here, in file order. */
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

  /** Adds the children whose segment matches `key` to `found`. */
  collect(key: string, found: RuleNode[]): void {
    // Built on first use: most nodes of a large file are never reached.
    (this.index ??= new NameIndex(this.children?.values() ?? [])).collect(key, found);
  }

  childFor(segment: Segment): RuleNode {
    if (segment === GLOBSTAR) return (this.globstar ??= new RuleNode(segment, this.depth + 1));
    let child = (this.children ??= new Map<string, RuleNode>()).get(segment.text);
    if (!child) this.children.set(segment.text, (child = new RuleNode(segment, this.depth + 1)));
    return child;
  }

  /** The rules that go on from here with a segment other than `**`. */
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

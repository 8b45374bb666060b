import { matchTokens, type Segment } from "./segment";

interface Indexed {
  readonly segment: Segment;
}

/**
 * An index that finds the pattern segments which match a file name, without trying them all. Each
 * segment is filed under its longest literal part, and is tried only on names that start with, end
 * with or contain that part.
 */
export class NameIndex<T extends Indexed> {
  private readonly prefixes: LiteralTable<T> | undefined;
  private readonly suffixes: LiteralTable<T> | undefined;
  private readonly infixes: LiteralTable<T> | undefined;
  private readonly unfiled: T[] = [];

  constructor(items: Iterable<T>) {
    const prefixes: [string, T][] = [];
    const suffixes: [string, T][] = [];
    const infixes: [string, T][] = [];
    for (const item of items) {
      const { tokens } = item.segment;
      let longest = "";
      for (const token of tokens) {
        if (typeof token === "string" && token.length >= longest.length) longest = token;
      }
      if (longest === "") this.unfiled.push(item);
      else if (longest === tokens.at(-1)) suffixes.push([longest, item]);
      else (longest === tokens[0] ? prefixes : infixes).push([longest, item]);
    }
    this.prefixes = prefixes.length > 0 ? new LiteralTable(prefixes, 1) : undefined;
    this.suffixes = suffixes.length > 0 ? new LiteralTable(suffixes, -1) : undefined;
    this.infixes = infixes.length > 0 ? new LiteralTable(infixes, 1) : undefined;
  }

  /** Adds the items whose segment matches the name `key` to `found`. An item may be added twice. */
  collect(key: string, found: T[]): void {
    this.suffixes?.collect(key, key.length - 1, found);
    this.prefixes?.collect(key, 0, found);
    if (this.infixes) {
      for (let start = 0; start < key.length; start++) this.infixes.collect(key, start, found);
    }
    if (this.unfiled.length > 0) collectMatches(this.unfiled, key, found);
  }
}

function collectMatches<T extends Indexed>(items: readonly T[], key: string, found: T[]): void {
  for (const item of items) if (matchTokens(item.segment.tokens, key)) found.push(item);
}

const CONTINUES = 1;
const ENDS = 2;
const MAX_TABLE_BITS = 22;

const extendHash = (hash: number, byte: number) => Math.imul(hash + byte, 0x9e3779b1);

/**
 * Finds the literals that occur at a given position in a name. It works like a trie, stored as a
 * table of flags indexed by the hash of each literal's prefixes. A lookup stops at the first byte
 * that no literal shares, usually the first or second, and allocates nothing.
 */
class LiteralTable<T extends Indexed> {
  private readonly flags: Uint8Array;
  private readonly shift: number;
  private readonly step: number;
  private readonly byHash = new Map<number, T[]>();

  constructor(literals: readonly [string, T][], step: 1 | -1) {
    const bytes = literals.reduce((sum, [literal]) => sum + literal.length, 0);
    const bits = Math.min(MAX_TABLE_BITS, 32 - Math.clz32(bytes * 8));
    this.flags = new Uint8Array(1 << bits);
    this.shift = 32 - bits;
    this.step = step;

    for (const [literal, item] of literals) {
      let hash = 0;
      for (let read = 0; read < literal.length; read++) {
        hash = extendHash(hash, literal.charCodeAt(step > 0 ? read : literal.length - 1 - read));
        this.flags[hash >>> this.shift]! |= read === literal.length - 1 ? ENDS : CONTINUES;
      }
      const items = this.byHash.get(hash);
      if (items) items.push(item);
      else this.byHash.set(hash, [item]);
    }
  }

  collect(key: string, start: number, found: T[]): void {
    let hash = 0;
    for (let at = start; at >= 0 && at < key.length; at += this.step) {
      hash = extendHash(hash, key.charCodeAt(at));
      const flag = this.flags[hash >>> this.shift]!;
      if (flag & ENDS) {
        const items = this.byHash.get(hash);
        if (items) collectMatches(items, key, found);
      }
      if (!(flag & CONTINUES)) return;
    }
  }
}

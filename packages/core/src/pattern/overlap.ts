import { groupBy } from "../maps";
import { toKey } from "./letter-case";
import { GLOBSTAR, isLiteral, matchTokens, type Segment, type Token } from "./segment";

/** Converts a directory path such as "a/b/" to pattern segments that match exactly that path. */
export function literalSegments(directory: string): Segment[] {
  const names = directory.split("/").filter(Boolean);
  return names.map((name) => toKey(name, "exact")).map((text) => ({ text, tokens: [text] }));
}

/**
 * Whether some path might match both patterns. The comparison is case-insensitive, and answers true
 * when in doubt.
 */
export function mayOverlap(a: readonly Segment[], b: readonly Segment[]): boolean {
  if (a.length === 0 || b.length === 0 || !mayShareName(a.at(-1)!, b.at(-1)!)) return false;

  // `reachable[j]` is true if some folder path matches both the first `i` segments of `a` and the
  // first `j` segments of `b`.
  let reachable = [true];
  for (let i = 0; i < a.length; i++) {
    const next: boolean[] = [];
    for (let j = 0; j < b.length; j++) {
      if (!reachable[j]) continue;
      if (a[i] === GLOBSTAR || b[j] === GLOBSTAR) next[j] = reachable[j + 1] = true;
      else if (mayShareName(a[i]!, b[j]!)) next[j + 1] = true;
    }
    reachable = next;
  }
  return reachable[b.length] ?? false;
}

/** Patterns are told apart by at most this many literal characters. */
const MAX_KEY_LENGTH = 256;

/**
 * Returns the literal text before a pattern's first wildcard. If `isBackwards` is true, the pattern
 * is read from its end.
 */
function leadingText(segments: readonly Segment[], isBackwards = false): string {
  let text = "";
  for (const segment of isBackwards ? segments.toReversed() : segments) {
    const literal = literalAt(segment.tokens.at(isBackwards ? -1 : 0));
    text += isBackwards ? [...literal].reverse().join("") : literal;
    if (!isLiteral(segment)) break;
    text += "/";
  }
  return text.slice(0, MAX_KEY_LENGTH);
}

/** If two patterns overlap, then each of these gives them keys of which one starts with the other. */
const KEYS: readonly ((segments: readonly Segment[]) => string)[] = [
  (segments) => leadingText(segments),
  (segments) => leadingText(segments, true),
  (segments) => leadingText(segments.slice(-1)),
];

/**
 * Returns a function that tells whether an item that it `accepts` may overlap a pattern. It tries
 * only the items whose literal text agrees with the pattern's.
 */
export function createOverlapSearch<Item extends { readonly segments: readonly Segment[] }>(
  items: readonly Item[],
) {
  const indexes = KEYS.map((keyOf) => indexByKey(items, keyOf));
  return (segments: readonly Segment[], accepts: (item: Item) => boolean): boolean => {
    const [fewest] = indexes.map((find) => find(segments)).sort((a, b) => a.size - b.size);
    return fewest!.some((item) => accepts(item) && mayOverlap(item.segments, segments));
  };
}

/** Makes a search for the items whose key starts with that of a pattern, or the other way round. */
function indexByKey<Item extends { readonly segments: readonly Segment[] }>(
  items: readonly Item[],
  keyOf: (typeof KEYS)[number],
) {
  const sorted = items
    .map((item) => ({ item, key: keyOf(item.segments) }))
    .sort((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key)));
  const byKey = groupBy(sorted, ({ key }) => key);
  const countBelow = (key: string) => {
    let low = 0;
    for (let high = sorted.length; low < high;) {
      const middle = (low + high) >> 1;
      if (sorted[middle]!.key < key) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  return (segments: readonly Segment[]) => {
    const key = keyOf(segments);
    const shorter = Array.from(key, (_, length) => byKey.get(key.slice(0, length)) ?? []);
    const [start, end] = [countBelow(key), countBelow(`${key}\uffff`)];
    return {
      size: shorter.reduce((sum, { length }) => sum + length, end - start),
      some(test: (item: Item) => boolean) {
        for (let at = start; at < end; at++) if (test(sorted[at]!.item)) return true;
        return shorter.some((group) => group.some(({ item }) => test(item)));
      },
    };
  };
}

function mayShareName(a: Segment, b: Segment): boolean {
  if (isLiteral(a)) return mayMatch(b, literalAt(a.tokens[0]));
  if (isLiteral(b)) return mayMatch(a, literalAt(b.tokens[0]));
  const [startA, startB] = [literalAt(a.tokens[0]), literalAt(b.tokens[0])];
  const [endA, endB] = [literalAt(a.tokens.at(-1)), literalAt(b.tokens.at(-1))];
  return (
    (startA.startsWith(startB) || startB.startsWith(startA)) &&
    (endA.endsWith(endB) || endB.endsWith(endA))
  );
}

function literalAt(token: Token | undefined): string {
  return typeof token === "string" ? token.toLowerCase() : "";
}

function mayMatch({ tokens }: Segment, lowerName: string): boolean {
  const folded = tokens.map((token) => {
    if (typeof token !== "object") return typeof token === "string" ? token.toLowerCase() : token;
    return token.map((flag, byte) => flag | (byte >= 97 ? token[byte - 32]! : 0));
  });
  return matchTokens(folded, lowerName);
}

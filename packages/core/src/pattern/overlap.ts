import { memoize } from "../maps";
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

/** Patterns are told apart by at most this many literal names at each end. */
const MAX_INDEXED_NAMES = 8;

/**
 * Returns a function that tells whether an item that it `accepts` may overlap a pattern. Patterns
 * overlap only if their literal names agree from both ends, so it need not try every item.
 */
export function createOverlapSearch<Item extends { readonly segments: readonly Segment[] }>(
  items: readonly Item[],
) {
  const byStart = indexByLeadingNames(items, ({ segments }) => segments);
  const byEnd = indexByLeadingNames(items, ({ segments }) => segments.toReversed());
  const size = (lists: Item[][]) => lists.reduce((sum, list) => sum + list.length, 0);
  return (segments: readonly Segment[], accepts: (item: Item) => boolean): boolean => {
    const [a, b] = [byStart(segments), byEnd(segments.toReversed())];
    const isFound = (item: Item) => accepts(item) && mayOverlap(item.segments, segments);
    return (size(a) < size(b) ? a : b).some((list) => list.some(isFound));
  };
}

function indexByLeadingNames<Item>(
  items: readonly Item[],
  segmentsOf: (item: Item) => readonly Segment[],
) {
  const listPrefixes = (segments: readonly Segment[]) => {
    const prefixes = [""];
    for (const segment of segments.slice(0, MAX_INDEXED_NAMES)) {
      if (!isLiteral(segment)) break;
      prefixes.push(`${prefixes.at(-1)}/${literalAt(segment.tokens[0])}`);
    }
    return prefixes;
  };
  const endingAt = memoize<string, Item[]>(() => []);
  const goingOn = memoize<string, Item[]>(() => []);
  for (const item of items) {
    const prefixes = listPrefixes(segmentsOf(item));
    endingAt(prefixes.pop()!).push(item);
    for (const prefix of prefixes) goingOn(prefix).push(item);
  }
  return (segments: readonly Segment[]) => {
    const prefixes = listPrefixes(segments);
    return [...prefixes.map(endingAt), goingOn(prefixes.at(-1)!)];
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

const STRING_OR_COMMENT = /"(?:\\.|[^"\\])*"|(?<!\w)'[^']*'|#.*/g;

/** The key or the list item that a line of YAML, TOML or JSON starts with. */
const LEADING_WORD = /^[\s[{-]*(?:overrides\.(?=\w))?["']?([^"':=,\]\s]*)/;

/**
 * Writes data from YAML or TOML as JavaScript, with each `#` comment of its source above the key
 * that it stood by. If that key is not found again it takes the next, and after the last is unplaced.
 */
export function withComments(data: object, source: string) {
  const lines = JSON.stringify(data, null, 2).split("\n");
  const places = new Map(lines.map(createLabeller()).map((label, index) => [label, index]));
  const labelOf = createLabeller();
  let pending: string[] = [];

  for (const line of source.split("\n")) {
    const comment = [...line.matchAll(STRING_OR_COMMENT)].find(([found]) => found.startsWith("#"));
    if (comment) pending.push(`//${comment[0].slice(1)}`);
    const label = labelOf(line.slice(0, comment?.index));
    if (!label) continue;
    const index = places.get(label);
    if (index === undefined) continue;
    const indent = /^ */.exec(lines[index]!)![0];
    lines[index] = [...pending.map((text) => indent + text), lines[index]].join("\n");
    pending = [];
  }
  return { lines, unplaced: pending };
}

/** Labels a line by its leading word, and by how often that word has led before. */
function createLabeller(): (line: string) => string | undefined {
  const counts = new Map<string, number>();
  return (line) => {
    const word = LEADING_WORD.exec(line)![1]!;
    counts.set(word, (counts.get(word) ?? 0) + 1);
    return word && word !== "}" ? `${word} ${counts.get(word)}` : undefined;
  };
}

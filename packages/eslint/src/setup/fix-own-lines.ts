import type { Review } from "@monoignore/adapter";
import { groupBy } from "@monoignore/core";
import { loadDiff } from "@monoignore/setup";
import type { Message } from "../eslint-api";

type Lint = (text: string) => Promise<Message[]>;
type Result = Omit<Review, "path">;

/** Limits the fixes applied to one file, in case two rules keep undoing each other's. */
const MAX_FIXES = 30;

/**
 * Applies ESLint's fixes to the lines that an edit brought in, one at a time. It gives the result,
 * and the new problems that remain.
 */
export async function fixOwnLines(original: string, written: string, lint: Lint): Promise<Result> {
  const parts = loadDiff().diffArrays(original.split("\n"), written.split("\n"));
  const usersLines = parts.flatMap(({ added, removed, value }) => (added || removed ? [] : value));
  // A fix may restyle or move init's lines. One that changes a word is half of a larger
  // change, as when a sorter moves an import, and would break the file.
  const wordsOf = (code: string) => code.match(/\w+/g)?.sort().join();
  const isSafe = (code: string) =>
    holdsInOrder(code, usersLines) && wordsOf(code) === wordsOf(written);

  let text = written;
  let messages = await lint(text);
  for (let fixes = 0; fixes < MAX_FIXES; fixes++) {
    const fixed = messages
      .flatMap(({ fix }) => (fix ? applyFix(text, fix) : []))
      .find((candidate) => candidate !== text && isSafe(candidate));
    if (fixed === undefined) break;
    text = fixed;
    messages = await lint(text);
  }
  if (messages.length === 0) return { text, problems: [] };
  const earlier = await lint(original);
  const added = findNew(messages, earlier);
  if (added.length === 0) return { text, problems: [] };
  text = silenceOwnLines(text, added, usersLines);
  return { text, problems: [...new Set(findNew(await lint(text), earlier).map(describe))] };
}

/**
 * Puts a comment above each of init's lines that turns off the rules which object to it. The usual
 * one is `import/no-unresolved`, whose default resolver does not know a package's `exports`.
 */
function silenceOwnLines(text: string, messages: readonly Message[], usersLines: string[]): string {
  return text.replace(/^([ \t]*).*(\r?\n)/gm, (whole, indent: string, end: string, at: number) => {
    const number = text.slice(0, at).split("\n").length;
    const rules = messages.flatMap(({ line, ruleId }) => (line === number && ruleId) || []);
    if (rules.length === 0 || usersLines.includes(whole.slice(0, -1))) return whole;
    return `${indent}// eslint-disable-next-line ${[...new Set(rules)].join(", ")}${end}${whole}`;
  });
}

/**
 * Turns off the rules that object to a new file, in a comment at its start. Fixes would not do,
 * since common presets reject any CommonJS, and a fix of style could displease the formatter.
 */
export async function silenceRules(written: string, lint: Lint): Promise<Result> {
  const rules = new Set<string>();
  for (let text = written; ;) {
    const messages = await lint(text);
    const known = rules.size;
    for (const { ruleId } of messages) if (ruleId) rules.add(ruleId);
    if (rules.size === known) return { text, problems: [...new Set(messages.map(describe))] };
    // The comment may offend a further rule, such as one on the length of lines.
    text = `/* eslint-disable ${[...rules].sort().join(", ")} */\n${written}`;
  }
}

/** Lists the lint problems that init's edit would add: those in `text` that `original` lacks. */
export async function listNewProblems(original: string | undefined, text: string, lint: Lint) {
  const earlier = original === undefined ? [] : await lint(original);
  return [...new Set(findNew(await lint(text), earlier).map(describe))];
}

/**
 * Gives the messages of each rule that objects more often than before. A rule that already fails
 * the file is left out, since it has no passing check to break.
 */
function findNew(messages: readonly Message[], earlier: readonly Message[]): Message[] {
  return [...groupBy(messages, ({ ruleId }) => ruleId)].flatMap(([rule, group]) => {
    const before = earlier.filter(({ ruleId }) => ruleId === rule);
    return group.length > before.length && !before.some(({ severity }) => severity === 2)
      ? group
      : [];
  });
}

/** ESLint's offsets do not count a byte-order mark. */
function applyFix(text: string, { range, text: replacement }: NonNullable<Message["fix"]>): string {
  const mark = text.startsWith("\ufeff") ? 1 : 0;
  return text.slice(0, range[0] + mark) + replacement + text.slice(range[1] + mark);
}

function holdsInOrder(text: string, lines: readonly string[]): boolean {
  let next = 0;
  for (const line of text.split("\n")) if (line === lines[next]) next++;
  return next === lines.length;
}

function describe({ ruleId, message }: Message): string {
  const [first] = message.split("\n");
  return ruleId ? `${first} (${ruleId})` : first!;
}

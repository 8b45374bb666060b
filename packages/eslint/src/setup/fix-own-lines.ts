import type { Review } from "@monoignore/adapter";
import { listSharedLines } from "@monoignore/setup";
import type { Message } from "../eslint-api";

type Lint = (text: string) => Promise<Message[]>;
type Result = Omit<Review, "path">;

/** Limits the fixes applied to one file, in case two rules keep undoing each other's. */
const MAX_FIXES = 30;

/**
 * Applies ESLint's fixes for the problems that an edit brought in, one at a time, unless a fix
 * would change a line of the user's. It gives the result, and the new problems that remain.
 */
export async function fixOwnLines(original: string, written: string, lint: Lint): Promise<Result> {
  const earlier = await lint(original);
  const usersLines = listSharedLines(original, written);
  let text = written;
  for (let fixes = 0; ; fixes++) {
    const messages = await lint(text);
    const added = subtract(messages, earlier);
    // If several messages read alike, it is not known which one the edit caused, so the fix of each
    // is tried.
    const fixed = messages
      .filter((message) => added.some((other) => isAlike(message, other)))
      .flatMap(({ fix }) => (fix ? applyFix(text, fix) : []))
      .find((candidate) => candidate !== text && holdsInOrder(candidate, usersLines));
    if (fixed !== undefined && fixes < MAX_FIXES) text = fixed;
    else if (added.length === 0) return { text, problems: [] };
    else {
      text = silenceOwnLines(text, messages, usersLines);
      return { text, problems: await listNewProblems(original, text, lint) };
    }
  }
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
  return [...new Set(subtract(await lint(text), earlier).map(describe))];
}

const isAlike = (a: Message, b: Message) => a.ruleId === b.ruleId && a.message === b.message;

/**
 * Gives the messages that are new since `earlier`. Line numbers are not compared, since the edit
 * has moved lines.
 */
function subtract(messages: readonly Message[], earlier: readonly Message[]): Message[] {
  const unmatched = [...earlier];
  return messages.filter((message) => {
    const index = unmatched.findIndex((other) => isAlike(message, other));
    if (index >= 0) unmatched.splice(index, 1);
    return index < 0;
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

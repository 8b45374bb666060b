import type { Review, WrittenFile } from "@monoignore/adapter";
import { listSharedLines } from "@monoignore/setup";
import type { Message } from "./load";

/** Ends the search if two rules keep undoing each other's fix. */
const MAX_FIXES = 30;

/**
 * Applies ESLint's fixes for the problems that an edit brought in, one at a time, unless a fix
 * would change a line of the user's. Gives the result, and the new problems that remain.
 */
export async function mendOwnLines(
  { original, text: written }: Omit<WrittenFile, "path">,
  lint: (text: string) => Promise<Message[]>,
): Promise<Omit<Review, "path">> {
  const earlier = original === undefined ? [] : await lint(original);
  const usersLines = original === undefined ? [] : listSharedLines(original, written);
  let text = written;
  for (let fixes = 0; ; fixes++) {
    const messages = await lint(text);
    const added = subtract(messages, earlier);
    // Of several messages that read alike, it is not known which is the new one. So each is tried.
    const mended = messages
      .filter((message) => added.some((other) => isAlike(message, other)))
      .flatMap(({ fix }) => (fix ? applyFix(text, fix) : []))
      .find((candidate) => candidate !== text && holdsInOrder(candidate, usersLines));
    if (mended === undefined || fixes === MAX_FIXES)
      return { text, problems: [...new Set(added.map(describe))] };
    text = mended;
  }
}

const isAlike = (a: Message, b: Message) => a.ruleId === b.ruleId && a.message === b.message;

/** Line numbers are not compared, since the edit has moved the lines below it. */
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

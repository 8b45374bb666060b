import { isRecord, parseData, readText } from "@monoignore/core";
import type { WideningContext } from "./context";

export interface BothSides<T> {
  readonly file: string;
  /** Undefined if the file cannot be read or parsed, now or at the base. */
  readonly sides: readonly [before: T, after: T] | undefined;
}

/** What `read` makes of each file at the base and now. An absent file has the text "". */
export function readBothSides<T>(
  { changes }: WideningContext,
  files: readonly string[],
  read: (text: string, file: string) => T,
): BothSides<T>[] {
  // A checkout may have converted the line ends.
  const readAlike = (text: string | undefined, file: string) =>
    read(text?.replaceAll("\r\n", "\n") ?? "", file);
  const earlier = attempt(() => changes.readBefore(files));
  return files.map((file, at) => ({
    file,
    sides:
      earlier &&
      attempt(() => [readAlike(earlier[at], file), readAlike(readText(file)?.text, file)] as const),
  }));
}

export function recordOf(value: unknown): Record<string, unknown> {
  return isRecord(value) ? value : {};
}

export const parseRecord = (text: string, file: string) => recordOf(parseData(file, text));

/**
 * Gives undefined for an error. A broken file only makes the run wider; the formatter will report
 * it.
 */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

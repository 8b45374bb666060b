import { lstat, quoteForShell } from "@monoignore/core";

/** Returns a sentence that asks whether a known word was meant, or "" if none is close. */
export function suggest(typed: string, known: readonly string[]): string {
  const { closest, distance } =
    require("fastest-levenshtein") as typeof import("fastest-levenshtein");
  const word = typed.toLowerCase();
  const nearest = closest(word, known);
  // Two swapped letters count as two edits. In a word of three letters, that is nearly any word.
  const isClose = distance(word, nearest) <= (word.length > 3 ? 2 : 1);
  return isClose ? ` Did you mean ${nearest}?` : "";
}

/** Says how `exec` runs a program that monoignore does not wrap. */
export function adviseExec(name: string, args: readonly string[]): string {
  // A path that stays in the command would be formatted whether or not it is ignored. But a word
  // that names a path may be the value of a flag, so it is left to the user to move it.
  const own = args.filter((word) => word !== ".");
  const hasPaths = own.some((word) => word.includes("*") || lstat(word));
  const line = hasPaths
    ? `PATH... -- ${quoteForShell(name)} FLAG...`
    : ["--", name, ...own].map(quoteForShell).join(" ");
  return `If it is another formatter, run it with: monoignore exec ${line}`;
}

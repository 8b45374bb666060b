import { quote } from "shlex";

/**
 * Quotes one word of a command that is printed for the user to paste. A plain word stays as it is.
 * Any other gets single quotes, which PowerShell reads as a POSIX shell does.
 */
export const quoteForShell = (word: string): string => quote(word);

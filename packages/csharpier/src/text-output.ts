import { stripVTControlCharacters } from "node:util";

/** Undoes the `bin`, `obj` and `node_modules` that CSharpier adds to every ignore file. */
export const IGNORE_NOTHING = ["!*"];

const PREAMBLE =
  /^((Warning )?The configuration file at .* was empty\.|(Formatting|Checking) - .*)\r?\n/;

/**
 * Whether what CSharpier printed for standard input is code. It prints nothing for a file that it
 * skips, and its warnings go to the same stream. `path` is the one by which it knows the input.
 */
export function holdsCode(stdout: string, path: string): boolean {
  let rest = stripVTControlCharacters(stdout);
  while (PREAMBLE.test(rest)) rest = rest.replace(PREAMBLE, "");
  const name = path.split(/[\r\n]/)[0]!;
  const starts = name === path ? [`Warning ${path} - `, `${path}: error: `] : [`Warning ${name}`];
  return rest !== "" && !starts.some((start) => rest.startsWith(start));
}

import { lstat, MonoignoreError } from "@monoignore/core";

const OURS = /^(--root|--since|--staged|--no-widen|--no-gitignore)(=|$)/;
const VALUES: Record<string, string> = { "--root": " DIR", "--since": " REF" };

/**
 * Refuses one of our flags that comes after the tool's name. Passed on, the formatter might only
 * warn about it, and format its value as if it were a path.
 */
export function rejectMisplacedFlags(tool: string, args: readonly string[]): void {
  const flags = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
  const misplaced = flags.find((flag) => OURS.test(flag) && !lstat(flag))?.split("=")[0];
  if (!misplaced) return;
  throw new MonoignoreError(
    `${misplaced} is monoignore's flag, so it goes before the tool's name: monoignore ${misplaced}${VALUES[misplaced] ?? ""} ${tool} ...`,
  );
}

import {
  excludes,
  isRecord,
  MonoignoreError,
  platform,
  readData,
  readText,
  realPath,
  selectEntries,
} from "@monoignore/core";
import type { Hook } from "./overrides";

// Where the new command line would get past an override.

const ADVICE = "Run `monoignore prettier` instead";

const hasFlag = (flag: string) =>
  process.argv.some((argument) => argument === flag || argument.startsWith(`${flag}=`));

/** Only Prettier 3.10 and its successors in 3.x are known to apply that file's overrides. */
export function refuseConfigPath(): void {
  if (!hasFlag("--config-path")) return;
  const bin = realPath(platform.resolve(process.argv[1] ?? ""));
  const manifest = readData(platform.resolve(bin, "../../package.json"));
  if (!isRecord(manifest) || manifest.name !== "prettier") return;
  if (/^3\.\d\d/.test(String(manifest.version))) return;
  throw new MonoignoreError(`under --config-path this Prettier disregards the hook. ${ADVICE}`);
}

/** `--plugin` leaves only the fallback parser's own pragma test, which such a file passes. */
export function refuseUnprotectable(file: string): void {
  const isAtRisk = hasFlag("--plugin") && /\.(graphqls?|gql)$/i.test(file);
  if (!isAtRisk || !/^\s*#\s*@(format|prettier)\b/.test(readText(file)?.text ?? "")) return;
  throw new MonoignoreError(
    `under --plugin the hook cannot protect ${file}, which has a pragma. ${ADVICE}`,
  );
}

/**
 * A text that changes whenever a verdict does. The cache counts a protected file as well formatted,
 * and must forget that when the protection ends. Where no walk can tell, the text is always new.
 */
export function describeVerdicts({ judge, configFile }: Hook): string {
  if (judge.isStoodDown()) return "stood down";
  try {
    const invocation = judge.open();
    const { path: top, kind } = invocation.top;
    if (kind !== "directory" && platform.within(top, realPath(configFile))) {
      const ignored = [...selectEntries(invocation, [top])].filter(({ rule }) => excludes(rule));
      return ignored.map(({ path }) => platform.resolve(invocation.cwd, path)).join("\0");
    }
  } catch (error) {
    // A fault that bears on a file is raised when that file is judged.
    if (!(error instanceof MonoignoreError)) throw error;
  }
  return String(Math.random());
}

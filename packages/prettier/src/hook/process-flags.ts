import {
  findRuleAgainstCwd,
  ignoredCwdError,
  type Access,
  type HostedJudge,
} from "@monoignore/adapter";
import {
  isRecord,
  MonoignoreError,
  platform,
  readData,
  readText,
  realPath,
} from "@monoignore/core";
import { hasWriteFlag } from "../runner/prettier-arguments";

// A config hook is not told how Prettier was started, so these functions look at the arguments of
// the current process.

const ADVICE = "Run `monoignore prettier` instead";

const hasFlag = (flag: string) =>
  process.argv.some((argument) => argument === flag || argument.startsWith(`${flag}=`));

/**
 * Throws if Prettier's `--experimental-cli` was given `--config-path`. It then drops the config's
 * overrides, and with them the hook, so ignored files would be formatted. Only 3.10 and later 3.x
 * versions are known to keep them.
 */
export function refuseConfigPath(): void {
  if (!hasFlag("--config-path")) return;
  const bin = realPath(platform.resolve(process.argv[1] ?? ""));
  const manifest = readData(platform.resolve(bin, "../../package.json"));
  if (!isRecord(manifest) || manifest.name !== "prettier") return;
  if (/^3\.\d\d/.test(String(manifest.version))) return;
  throw new MonoignoreError(
    `under --config-path this Prettier does not apply the config hook. ${ADVICE}`,
  );
}

let access: Access | undefined;

/**
 * Guesses from the process's arguments whether Prettier will write files, which decides whether
 * symbolic links are followed. Only `--write` counts, so that a check still reads linked files. A
 * wrong guess can only rewrite a file that is not ignored.
 */
const guessAccess = (): Access => (access ??= { writes: hasWriteFlag(process.argv) });

let isCwdChecked = false;

/**
 * Whether Prettier must leave a file unchanged. Throws if Prettier's command line came upon the
 * file while checking a working directory that is ignored, since that check could never fail.
 */
export function mustProtect(judge: HostedJudge, file: string): boolean {
  if (!judge.mustSkip(file, guessAccess())) return false;
  const [, bin = "", ...args] = process.argv;
  const isCheck = args.some((word) => /^(--check|--list-different|-[cl])$/.test(word));
  if (isCwdChecked || !isCheck || guessAccess().writes || !/prettier[^/\\]*$/.test(bin))
    return true;
  const invocation = judge.open();
  const isNamed = args.some(
    (word) => platform.resolve(word.replace(/^--.*?=/, "")) === platform.resolve(file),
  );
  if (isNamed || !platform.within(invocation.cwd, realPath(platform.resolve(file)))) return true;
  const rule = findRuleAgainstCwd(invocation);
  if (rule) throw ignoredCwdError(rule, "put `monoignore --root .` before prettier");
  return (isCwdChecked = true);
}

export const hasRangeFlag = () => hasFlag("--range-start") || hasFlag("--range-end");

/**
 * Throws if an ignored file could be rewritten. Call it when Prettier will disregard the hook's
 * empty range. The file is then at risk if `--plugin` also replaces the hook's plugin, and a real
 * parser would accept the file.
 */
export function refuseUnprotectable(file: string): void {
  if (hasFlag("--plugin") && (hasFlag("--parser") || passesFallbackParser(file)))
    throw new MonoignoreError(
      `under --plugin the config hook cannot skip the ignored file ${file}. ${ADVICE}`,
    );
}

function passesFallbackParser(file: string): boolean {
  const isGraphql = /\.(graphqls?|gql)$/i.test(file);
  return isGraphql && /^\s*#\s*@(format|prettier)\b/.test(readText(file)?.text ?? "");
}

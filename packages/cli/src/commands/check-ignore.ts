import {
  causeOf,
  bytesToName,
  escapeControls,
  isErrorOf,
  MonoignoreError,
  quotePath,
  unquotePath,
  warnOnce,
  type Rule,
} from "@monoignore/core";
import { checkCombination, parseFlags, UsageError, type Flags } from "../check-ignore/git-flags";
import { openJudge } from "../check-ignore/find-rule";
import { RULE_HELP } from "../help";
import { hasLostReader, isTerminal, OutputBuffer, printToStderr, readInput, warn } from "../io";
import type { Command } from "../options";

/**
 * If standard input has been quiet for this long, the ignore files are read again. A program that
 * keeps the process open then sees edits.
 */
const PAUSE_MS = 1000;

const MAX_PATH_BYTES = 1024 * 1024;

export const help = `check-ignore [--tool T] [-q] [-v] [-n] [-z] [--stdin] [--no-index] [PATH...]

Works like git check-ignore, for any tool. Exits with 0 if a path is ignored, with 1 if none is,
and with 128 on an error.

  --tool T         Use this tool's rules. By default, answer exactly as git does
  -q, --quiet      Print nothing
  -v, --verbose    Print source:line:pattern before each path, also for ! rules
  -n, --non-matching  With -v, also print the paths that no rule matches
  --stdin          Read paths from standard input, and answer each one immediately
  -z               With --stdin, end paths and fields with NUL
  --no-index       Also check the paths that git tracks
${RULE_HELP}`;

export const command: Command = (args, common) => {
  const output = new OutputBuffer();
  try {
    return answerAll(parseFlags(args, common), output) ? 0 : 1;
  } catch (error) {
    output.flush();
    if (!isErrorOf(["MonoignoreError", "SystemError"], error)) throw error;
    printToStderr(`${error instanceof UsageError ? "error" : "fatal"}: ${causeOf(error)}`);
    if (error instanceof UsageError)
      printToStderr("usage: monoignore check-ignore [<options>] <pathname>...");
    return error instanceof UsageError ? 129 : 128;
  }
};

function answerAll(flags: Flags, output: OutputBuffer): boolean {
  checkCombination(flags);
  const onWarning = warnOnce(warn);
  let judge = openJudge(flags, onWarning);
  const format = createFormat(flags, judge.quotesNonAscii);
  let hasMatch = false;

  const answer = (path: string, found: Rule | undefined) => {
    const rule = flags.verbose || !found?.negated ? found : undefined;
    hasMatch ||= rule !== undefined;
    if (!flags.quiet && (rule || flags["non-matching"])) output.add(format(path, rule));
  };

  // All arguments are looked up before any answer is printed, because git also reports a bad
  // argument before it prints anything.
  flags.paths.map(judge.ruleFor).forEach((rule, index) => answer(flags.paths[index]!, rule));

  let lastAnswer = Date.now();
  for (const records of flags.stdin ? readRecords(flags.z ? "\0" : "\n") : []) {
    if (Date.now() - lastAnswer > PAUSE_MS) judge = openJudge(flags, onWarning);
    for (const record of records) {
      const path = flags.z ? record : readLine(record);
      answer(path, judge.ruleFor(path));
    }
    output.flush();
    // If nobody reads the output any more, stop here, since the input may never end. The exit code
    // reflects the answers so far.
    if (hasLostReader()) break;
    lastAnswer = Date.now();
  }
  output.flush();
  return hasMatch;
}

/** Yields the paths on standard input in batches, as soon as their terminator has arrived. */
function* readRecords(ending: string): Generator<string[]> {
  let pending = Buffer.alloc(0);
  for (const chunk of readInput()) {
    const bytes = Buffer.concat([pending, chunk]);
    const firstEnd = bytes.indexOf(ending);
    if ((firstEnd < 0 ? bytes.length : firstEnd) > MAX_PATH_BYTES)
      throw new MonoignoreError("a path on standard input is longer than 1 MiB");
    const end = bytes.lastIndexOf(ending);
    if (end >= 0) yield bytesToName(bytes.subarray(0, end)).split(ending);
    pending = bytes.subarray(end + 1);
  }
  if (pending.length > 0) yield [bytesToName(pending)];
}

function readLine(line: string): string {
  const path = line.startsWith('"') ? unquotePath(line) : line;
  if (path === undefined) throw new MonoignoreError("line is badly quoted");
  // Git cuts a path off at a NUL character, so the same is done here.
  return path.includes("\0") ? path.slice(0, path.indexOf("\0")) : path;
}

function createFormat(
  { verbose, z: nul }: Flags,
  quotesNonAscii: boolean,
): (path: string, rule: Rule | undefined) => string {
  const show = isTerminal() ? escapeControls : (text: string) => text;
  const quote = (path: string) => show(quotePath(path, quotesNonAscii));
  if (!verbose) return nul ? (path) => `${show(path)}\0` : (path) => `${quote(path)}\n`;
  if (nul) {
    return (path, rule) =>
      `${rule ? [rule.source, rule.line, rule.pattern].map(String).map(show).join("\0") : "\0\0"}\0${show(path)}\0`;
  }
  return (path, rule) =>
    `${rule ? `${quote(rule.source)}:${rule.line}:${show(rule.pattern)}` : "::"}\t${quote(path)}\n`;
}

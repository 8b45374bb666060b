import {
  causeOf,
  decodeName,
  escapeControls,
  MonoignoreError,
  quotePath,
  unquotePath,
  warnOnce,
  type Rule,
} from "@monoignore/core";
import { parseFlags, UsageError, type Flags } from "../check-ignore/git-flags";
import { openJudge } from "../check-ignore/find-rule";
import { hasLostReader, isTerminal, OutputBuffer, printToStderr, readInput, warn } from "../io";
import type { Command } from "../options";

/** A caller that keeps the process open gets fresh answers after a pause this long. */
const PAUSE_MS = 1000;

export const help = `check-ignore [--tool T] [-q] [-v] [-n] [-z] [--stdin] [--no-index] [PATH...]

git check-ignore, for any tool. Exits 0 if a path is ignored, 1 if none is, 128 on an error.

  --tool T         Give this tool's verdict; without it, answer exactly as git does
  -q, --quiet      Print nothing
  -v, --verbose    Print source:line:pattern before each path, for ! rules too
  -n, --non-matching  With -v, also print the paths that no rule matches
  --stdin          Read paths from standard input and answer each at once
  -z               With --stdin, end paths and fields with NUL
  --no-index       Do not leave out the paths that git tracks`;

export const command: Command = (args, common) => {
  const output = new OutputBuffer();
  try {
    return answerAll(parseFlags(args, common), output) ? 0 : 1;
  } catch (error) {
    output.flush();
    printToStderr(`${error instanceof UsageError ? "error" : "fatal"}: ${causeOf(error)}`);
    if (error instanceof UsageError)
      printToStderr("usage: monoignore check-ignore [<options>] <pathname>...");
    return error instanceof UsageError ? 129 : 128;
  }
};

function answerAll(flags: Flags, output: OutputBuffer): boolean {
  const onWarning = warnOnce(warn);
  let judge = openJudge(flags, onWarning);
  const format = createFormat(flags, judge.quotesNonAscii);
  let hasMatch = false;

  const answer = (path: string, found: Rule | undefined) => {
    const rule = flags.verbose || !found?.negated ? found : undefined;
    hasMatch ||= rule !== undefined;
    if (!flags.quiet && (rule || flags.nonMatching)) output.add(format(path, rule));
  };

  // Git checks every argument before it answers for the first.
  flags.paths.map(judge.ruleFor).forEach((rule, index) => answer(flags.paths[index]!, rule));

  let lastAnswer = Date.now();
  for (const records of flags.stdin ? readRecords(flags.nul ? "\0" : "\n") : []) {
    if (Date.now() - lastAnswer > PAUSE_MS) judge = openJudge(flags, onWarning);
    for (const record of records) {
      const path = flags.nul ? record : readLine(record);
      answer(path, judge.ruleFor(path));
    }
    output.flush();
    // The input may never end, so the exit code is that of the answers so far.
    if (hasLostReader()) break;
    lastAnswer = Date.now();
  }
  output.flush();
  return hasMatch;
}

/** Yields the records of standard input as soon as they are complete. */
function* readRecords(ending: string): Generator<string[]> {
  let pending: Buffer[] = [];
  for (const chunk of readInput()) {
    const end = chunk.lastIndexOf(ending);
    if (end >= 0) {
      yield decodeName(Buffer.concat([...pending, chunk.subarray(0, end)])).split(ending);
      pending = [];
    }
    if (end + 1 < chunk.length) pending.push(Buffer.from(chunk.subarray(end + 1)));
  }
  if (pending.length > 0) yield [decodeName(Buffer.concat(pending))];
}

function readLine(line: string): string {
  const path = line.startsWith('"') ? unquotePath(line) : line;
  if (path === undefined) throw new MonoignoreError("line is badly quoted");
  // To git a path ends at a NUL.
  return path.includes("\0") ? path.slice(0, path.indexOf("\0")) : path;
}

function createFormat(
  { verbose, nul }: Flags,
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

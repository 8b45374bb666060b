import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { sep } from "node:path";
import { valuesOf, withChildren, withTemporaryFiles } from "@monoignore/adapter";
import {
  Changes,
  copyIndex,
  findNamedPaths,
  findPartlyStaged,
  findWidenings,
  findWideningsByName,
  isAsRecorded,
  listStaged,
  placeInCopy,
  repositoryOf,
  type CopyPlan,
  type RecordedFile,
  type Widening,
  type WideningContext,
} from "@monoignore/changes";
import {
  excludes,
  isFile,
  isIgnoreFile,
  isMonoignoreConfigName,
  lstat,
  MonoignoreError,
  platform,
  quotePath,
  realPath,
  type Invocation,
} from "@monoignore/core";
import { findTriggers } from "./find-triggers";
import { isTerminal, notify, print, printError, warn } from "./io";
import { openInvocation, type ToolFlags } from "./options";

// A commit takes the staged text, but a formatter reads the working copy. If the two differ, a
// check runs on a copy of the index, and a run that writes says which staged text it did not see.

/**
 * Prepares a run under --staged. If a check had to be done on a copy of the index, this resolves to
 * its exit code. It resolves to undefined if the command should go ahead in the working copy. `exec`
 * passes `isCovered`, its test for the files that it takes.
 */
export async function checkStagedText(
  flags: ToolFlags,
  args: readonly string[],
  isCovered?: (path: string) => boolean,
) {
  const invocation = openInvocation(flags, { onWarning: undefined });
  const isRunner = !isCovered;
  if (isRunner && process.env[COPY_VARIABLE] === invocation.top.path) return undefined;
  const staged = await listStaged(repositoryOf(invocation));
  if (staged.length === 0) return undefined;
  const { isWatchedName, ...call } = await findTriggers(invocation, flags.tool, args, isRunner);
  const changes = await Changes.since(invocation, undefined, { warn, isWatchedName });
  const context = { ...call, invocation, changes, runFolder: changes.top };
  const taken = staged.filter(
    ({ path }) => !excludes(invocation.verdict(path, false)) && (isCovered?.(path) ?? true),
  );
  const partly = findPartlyStaged(taken);

  // Nothing tells whether the command of `exec` checks or writes, so it cannot run on a copy.
  if (!isRunner && partly.length > 0)
    throw new MonoignoreError(
      `exec cannot give a command the staged text, and the working copy has unstaged edits: ${nameAll(invocation, partly)}. Stage or stash them first`,
    );
  if (!isRunner || call.triggers.writes?.(call.given)) {
    const input = findUnstagedInput(context, findWideningsByName(context), staged);
    if (input)
      warn(
        `this run sees edits that are not staged, because it uses the working copy, where ${input}`,
      );
    return reportRewrites(invocation, taken, partly);
  }

  const { widenings, used } = await findWidenings(
    context,
    taken.map(({ path }) => path),
  );
  const input = findUnstagedInput(context, widenings, staged);
  const cause = partly.length > 0 ? `${nameAll(invocation, partly)} changed` : input;
  if (!cause) return reportRewrites(invocation, taken);
  notify(`checking the staged text, not the working copy, where ${cause}`);
  const needed = [...used, ...findNamedPaths(invocation, [...call.given.targets, ...call.inputs])];
  return runOnCopy(context, flags, args, staged, { needed, isComplete: input !== undefined });
}

/** Describes an unstaged change, such as an edited config, that can alter the result for a staged file. */
function findUnstagedInput(
  { invocation, changes }: WideningContext,
  widenings: readonly Widening[],
  staged: readonly RecordedFile[],
): string | undefined {
  const holdsStaged = (start: string) => staged.some(({ path }) => path.startsWith(start));
  const [rules] = changes.findAll(
    (name, path) =>
      (isIgnoreFile(invocation, name) && holdsStaged(path.slice(0, -name.length))) ||
      isMonoignoreConfigName(name),
  );
  if (rules) return `${platform.relative(invocation.cwd, rules)} changed`;
  return widenings.find(({ paths }) => paths.some(holdsStaged))?.cause;
}

/**
 * Reports which staged files the run rewrote, and which it did not see as they are staged. The
 * report is printed on exit, because the formatter may run in this process and end it.
 */
function reportRewrites(
  invocation: Invocation,
  staged: readonly RecordedFile[],
  partly: readonly RecordedFile[] = [],
): undefined {
  const stampOf = ({ path }: RecordedFile) => {
    const { mtimeMs, ctimeMs, size } = lstat(path) ?? {};
    return [mtimeMs, ctimeMs, size].join();
  };
  const before = staged.map(stampOf);
  process.once("exit", () => {
    const touched = staged.filter((file, at) => stampOf(file) !== before[at]);
    const rewritten = touched.filter((file) => !isAsRecorded(file));
    const mixed = rewritten.filter((file) => partly.includes(file));
    const caution =
      mixed.length > 0 ? ` (with changes that were not staged: ${nameAll(invocation, mixed)})` : "";
    if (rewritten.length > 0)
      notify(`rewritten, and to be staged again: ${nameAll(invocation, rewritten)}${caution}`);
    const unseen = partly.filter((file) => !touched.includes(file));
    if (unseen.length > 0)
      warn(
        `the staged text was not checked, as the working copy differs: ${nameAll(invocation, unseen)}`,
      );
  });
}

function nameAll({ cwd }: Invocation, files: readonly RecordedFile[]): string {
  return files.map(({ path }) => quotePath(platform.relative(cwd, path), false)).join(", ");
}

/**
 * This environment variable holds the path of the copy of the index. It tells the run inside that
 * copy not to make another one.
 */
const COPY_VARIABLE = "MONOIGNORE_STAGED_COPY";

/**
 * Runs the same command in a temporary copy of the index, and replaces the copy's paths in its
 * output with the real ones.
 */
async function runOnCopy(
  context: WideningContext,
  flags: ToolFlags,
  args: readonly string[],
  staged: readonly RecordedFile[],
  plan: CopyPlan,
): Promise<number> {
  const { invocation, changes, triggers, given } = context;
  const { cwd } = invocation;
  const output: Buffer[] = [];
  let wasRewritten = false;
  const status = await withChildren((start) =>
    withTemporaryFiles(async (make) => {
      const folder = realPath(make("index"));
      const inCopy = (path: string) => placeInCopy(folder, path);
      const toReal = (output: Buffer) => replacePath(output, inCopy(changes.top), changes.top);
      copyIndex(changes, staged, folder, plan);
      mkdirSync(inCopy(cwd), { recursive: true });
      const reports = valuesOf(given, ...(triggers.reportFlags ?? [])).map((file) =>
        platform.resolve(cwd, file),
      );
      const stamp = () => staged.map(({ path }) => lstat(inCopy(path))?.mtimeMs).join();
      const before = stamp();

      const switches = ["staged", "no-gitignore", "no-ignore"] as const;
      const own = switches.filter((name) => flags[name]).map((name) => `--${name}`);
      if (flags.root !== undefined) own.push(`--root=${flags.root}`);
      const values = new Map<string, string>();
      for (const { names, value, words } of given.flags) {
        // Entries for the copy's paths would only pile up in the real cache, so the run gets its own.
        const isCache = triggers.cacheFlags?.includes(names[0]!);
        const moved = isCache ? `${folder}-cache` : redirect(value, invocation, inCopy);
        const word = words.at(-1);
        if (word && moved !== value)
          values.set(word, word.slice(0, word.length - value.length) + moved);
      }
      const words = [...own, context.tool!, ...args].map(
        (word) => values.get(word) ?? redirect(word, invocation, inCopy),
      );
      const chunks: Buffer[][] = [[], []];
      const status = await start([process.execPath, process.argv[1]!, ...words], {
        cwd: inCopy(cwd),
        env: { ...environmentFor(invocation, inCopy), TMPDIR: make("tmp") },
        stdio: ["inherit", "pipe", "pipe"],
        onStart: ({ stdout, stderr }) =>
          [stdout, stderr].forEach((stream, at) =>
            stream!.on("data", (chunk: Buffer) => chunks[at]!.push(chunk)),
          ),
      });
      output.push(...chunks.map((stream) => toReal(Buffer.concat(stream))));

      for (const report of reports) {
        const written = [inCopy(report), report].find(isFile);
        if (!written) continue;
        mkdirSync(platform.dirname(report), { recursive: true });
        writeFileSync(report, toReal(readFileSync(written)));
      }
      wasRewritten = stamp() !== before;
      return status;
    }),
  );
  // Printing to a closed pipe ends the process, so it waits until the copy has been removed.
  print(output[0]!);
  printError(output[1]!);
  if (!wasRewritten) return status;
  throw new MonoignoreError(
    `${context.tool} rewrote only a temporary copy of the staged files. Pass its flag for writing files, and stage the result`,
  );
}

/**
 * Rewrites a command-line argument for the run on the copy. An absolute path into the repository
 * must point into the copy, and a relative path that leaves the repository must become absolute.
 */
function redirect(
  word: string,
  { cwd, top }: Invocation,
  inCopy: (path: string) => string,
): string {
  const [, flag = "", value = ""] = /^(-[^=]*=|[!@])?(.*)$/s.exec(word)!;
  if (!platform.isAbsolute(value) && !value.startsWith("..")) return word;
  const path = platform.resolve(cwd, value);
  const inside = [path, realPath(path)].find((it) => platform.within(top.path, it) !== undefined);
  if (!inside) return flag + path;
  return platform.isAbsolute(value) ? flag + inCopy(inside) : word;
}

function environmentFor(invocation: Invocation, inCopy: (path: string) => string) {
  const { GIT_INDEX_FILE, NO_COLOR } = process.env;
  const top = invocation.top.path;
  return {
    ...(isTerminal() && !NO_COLOR && { FORCE_COLOR: "1" }),
    ...process.env,
    [COPY_VARIABLE]: inCopy(top),
    PWD: inCopy(invocation.cwd),
    GIT_DIR: repositoryOf(invocation).directories!.own,
    GIT_WORK_TREE: inCopy(top),
    GIT_INDEX_FILE: GIT_INDEX_FILE && platform.resolve(top, GIT_INDEX_FILE),
  };
}

/**
 * Replaces a path in a formatter's output, whether it is written with slashes, with backslashes, or
 * with backslashes escaped for JSON.
 */
function replacePath(output: Buffer, from: string, to: string): Buffer {
  let text = output.toString("latin1");
  for (const slash of new Set(["/", sep, JSON.stringify(sep).slice(1, -1)])) {
    const asBytes = (path: string) => Buffer.from(path.replaceAll("/", slash)).toString("latin1");
    text = text.replaceAll(asBytes(from), () => asBytes(to));
  }
  return Buffer.from(text, "latin1");
}

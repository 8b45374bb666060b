import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { sep } from "node:path";
import {
  valuesOfFlags,
  withChildren,
  withTemporaryFiles,
  type WideningTriggers,
} from "@monoignore/adapter";
import {
  copyIndex,
  placeInCopy,
  repositoryOf,
  type Changes,
  type RecordedFile,
} from "@monoignore/changes";
import {
  isFile,
  lstat,
  MonoignoreError,
  platform,
  realPath,
  type Invocation,
} from "@monoignore/core";
import { isTerminal, print, printError } from "../io";
import type { ToolFlags } from "../options";

/**
 * Set for the run inside the copy of the index, to that copy's top. It keeps that run from making a
 * further copy.
 */
const VARIABLE = "MONOIGNORE_STAGED_COPY";

export const isInCopy = ({ top }: Invocation) => process.env[VARIABLE] === top.path;

interface StagedRun {
  readonly invocation: Invocation;
  readonly flags: ToolFlags & { tool: string };
  readonly args: readonly string[];
  readonly staged: readonly RecordedFile[];
  readonly needed: readonly string[] | undefined;
  readonly changes: Changes;
  readonly triggers: WideningTriggers;
  readonly isNotable: (name: string) => boolean;
}

/** Runs the same command in a temporary copy of the index. Its output names the real files. */
export function runOnCopy(run: StagedRun): Promise<number> {
  const { invocation, flags, args, staged, changes, triggers } = run;
  const { cwd } = invocation;
  return withChildren((start) =>
    withTemporaryFiles(async (make) => {
      const folder = realPath(make("index"));
      const inCopy = (path: string) => placeInCopy(folder, path);
      const toReal = (output: Buffer) => replacePath(output, inCopy(changes.top), changes.top);
      copyIndex(changes, staged, folder, run.isNotable, run.needed);
      mkdirSync(inCopy(cwd), { recursive: true });
      const reports = valuesOfFlags(args, triggers.reportFlags ?? []).map((file) =>
        platform.resolve(cwd, file),
      );
      const stamp = () => staged.map(({ path }) => lstat(inCopy(path))?.mtimeMs).join();
      const before = stamp();

      const own = ["--staged", ...(flags["no-gitignore"] ? ["--no-gitignore"] : [])];
      if (flags.root !== undefined) own.push(`--root=${flags.root}`);
      const words = [...own, flags.tool, ...args].map((word) => redirect(word, invocation, inCopy));
      const output: Buffer[][] = [[], []];
      const status = await start([process.execPath, process.argv[1]!, ...words], {
        cwd: inCopy(cwd),
        env: environmentFor(invocation, inCopy),
        stdio: ["inherit", "pipe", "pipe"],
        onStart: ({ stdout, stderr }) =>
          [stdout, stderr].forEach((stream, at) =>
            stream!.on("data", (chunk: Buffer) => output[at]!.push(chunk)),
          ),
      });
      print(toReal(Buffer.concat(output[0]!)));
      printError(toReal(Buffer.concat(output[1]!)));

      for (const report of reports) {
        const written = [inCopy(report), report].find(isFile);
        if (!written) continue;
        mkdirSync(platform.dirname(report), { recursive: true });
        writeFileSync(report, toReal(readFileSync(written)));
      }
      if (stamp() === before) return status;
      throw new MonoignoreError(
        `${flags.tool} fixed only a copy of the staged text. Pass its flag for writing, and stage the result`,
      );
    }),
  );
}

/** A path that is absolute or leads upwards is taken to the copy, unless it leaves the repository. */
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
    [VARIABLE]: inCopy(top),
    PWD: inCopy(invocation.cwd),
    GIT_DIR: repositoryOf(invocation).directories!.own,
    GIT_WORK_TREE: inCopy(top),
    GIT_INDEX_FILE: GIT_INDEX_FILE && platform.resolve(top, GIT_INDEX_FILE),
  };
}

/** In each spelling: with slashes, with Windows' backslashes, and with those as JSON has them. */
function replacePath(output: Buffer, from: string, to: string): Buffer {
  let text = output.toString("latin1");
  for (const slash of new Set(["/", sep, JSON.stringify(sep).slice(1, -1)])) {
    const spell = (path: string) => Buffer.from(path.replaceAll("/", slash)).toString("latin1");
    text = text.replaceAll(spell(from), () => spell(to));
  }
  return Buffer.from(text, "latin1");
}

import {
  asMinimatchGlob,
  expandRoughly,
  expandTarget,
  type ExpandedTarget,
  type IgnoredEntry,
} from "@monoignore/adapter";
import { createNegationFilter, lstat, platform } from "@monoignore/core";
import type { Run } from "./run";

export interface PrettierTarget {
  /** "missing" is also a glob that matches nothing; "other" is a link, a pipe or a device. */
  readonly kind: "file" | "folder" | "other" | "glob" | "negation" | "missing";
  readonly typed: string;
  /** What Prettier gets for this target. It may differ from what was typed. */
  readonly argument: string;
  /** The kept files. It may be incomplete for a glob that Prettier expands itself. */
  readonly files: readonly string[];
  /** One of the ignored entries that the target covers. */
  readonly ignored: IgnoredEntry | undefined;
  /** Whether the target exists but leaves Prettier nothing to do. */
  readonly isDropped: boolean;
}

export type ExpandedGlob = Pick<PrettierTarget, "files" | "ignored" | "isDropped">;

/** `negations` are the `!globs` of the command line. */
export type ExpandGlob = (glob: string, negations: string[]) => Promise<ExpandedGlob>;

const NOTHING: ExpandedGlob = { files: [], ignored: undefined, isDropped: false };

/**
 * Reads every ignore file that bears on the targets, so that a fault stops the run before any
 * write.
 */
export async function expandTargets(run: Run, expandGlob: ExpandGlob): Promise<PrettierTarget[]> {
  // To Prettier an empty argument is the working directory.
  const targets = run.given.targets.map((typed) => typed || ".");
  const exists = (typed: string) => lstat(platform.resolve(run.host.cwd, typed));
  const negations = targets.filter((typed) => typed.startsWith("!") && !exists(typed));
  const expanded: PrettierTarget[] = [];

  for (const typed of targets) {
    const argument = typed.replace(/^-/, "./-");
    if (negations.includes(typed)) {
      expanded.push({ ...NOTHING, kind: "negation", typed, argument });
    } else if (exists(typed)) {
      const found = run.ask((invocation) => expandTarget(invocation, typed, run.access));
      const isDropped = found.isDropped && found.target.kind !== "special";
      expanded.push({ ...found, kind: kindOf(found), typed, isDropped });
    } else {
      const found = await expandGlob(typed, negations);
      const isMissing = found.files.length === 0 && !found.ignored;
      expanded.push({ ...found, kind: isMissing ? "missing" : "glob", typed, argument });
    }
  }
  return expanded;
}

function kindOf({ target }: ExpandedTarget): PrettierTarget["kind"] {
  if (target.kind !== "path" || target.entry.type === "link") return "other";
  return target.entry.type === "file" ? "file" : "folder";
}

/** With our own globber, for where Prettier's cannot be asked. */
export function expandGlobRoughly(run: Run, glob: string, negations: string[]) {
  const invocation = run.ask((opened) => opened);
  return expandRoughly(invocation, asMinimatchGlob(glob), run.access, createFilter(run, negations));
}

/** Accepts the paths that no `!glob` takes out. */
export function createFilter(run: Run, negations: string[]): (path: string) => boolean {
  const targets = negations.map((argument) => ({ kind: "negation", argument }) as const);
  return run.ask(({ cwd }) => createNegationFilter(cwd, targets));
}

import { surveyTarget, type SurveyedTarget } from "@monoignore/adapter";
import { createNegationFilter, lstat, platform, type Entry } from "@monoignore/core";
import type { Job } from "./run";

export interface Surveyed {
  /** "missing" is also a glob that matches nothing; "other" is a link, a pipe or a device. */
  readonly kind: "file" | "folder" | "other" | "glob" | "negation" | "missing";
  readonly typed: string;
  /** What to give Prettier. */
  readonly argument: string;
  /** The kept files, as far as the survey has listed them. */
  readonly files: readonly string[];
  /** One of the ignored entries that the target covers. */
  readonly ignored: Entry | undefined;
  /** Whether the target exists but leaves Prettier nothing to do. */
  readonly isSpent: boolean;
}

export type GlobSurvey = Pick<Surveyed, "files" | "ignored" | "isSpent">;

/** `negations` are the `!globs` of the command line. */
export type SurveyGlob = (glob: string, negations: string[]) => GlobSurvey | Promise<GlobSurvey>;

const NOTHING: GlobSurvey = { files: [], ignored: undefined, isSpent: false };

/** Reads every ignore file that bears on the targets, so that a fault stops the run unwritten. */
export async function surveyTargets(job: Job, surveyGlob: SurveyGlob): Promise<Surveyed[]> {
  // To Prettier an empty argument is the working directory.
  const targets = job.given.targets.map((typed) => typed || ".");
  const exists = (typed: string) => lstat(platform.resolve(job.host.cwd, typed));
  const negations = targets.filter((typed) => typed.startsWith("!") && !exists(typed));
  const surveyed: Surveyed[] = [];

  for (const typed of targets) {
    const argument = typed.replace(/^-/, "./-");
    if (negations.includes(typed)) {
      surveyed.push({ ...NOTHING, kind: "negation", typed, argument });
    } else if (exists(typed)) {
      const found = job.ask((invocation) => surveyTarget(invocation, typed, job.access));
      const isSpent = found.isSpent && found.target.kind !== "special";
      surveyed.push({ ...found, kind: kindOf(found), typed, isSpent });
    } else {
      const found = await surveyGlob(typed, negations);
      const isMissing = found.files.length === 0 && !found.ignored;
      surveyed.push({ ...found, kind: isMissing ? "missing" : "glob", typed, argument });
    }
  }
  return surveyed;
}

function kindOf({ target }: SurveyedTarget): Surveyed["kind"] {
  if (target.kind !== "path" || target.entry.type === "link") return "other";
  return target.entry.type === "file" ? "file" : "folder";
}

/** With our own globber, for where Prettier's cannot be asked. */
export function surveyGlobRoughly(job: Job, glob: string, negations: string[]): GlobSurvey {
  return job.ask((invocation) =>
    surveyTarget(invocation, glob, job.access, createFilter(job, negations)),
  );
}

/** Accepts the paths that no `!glob` takes out. */
export function createFilter(job: Job, negations: string[]): (path: string) => boolean {
  const targets = negations.map((argument) => ({ kind: "negation", argument }) as const);
  return job.ask(({ cwd }) => createNegationFilter(cwd, targets));
}

import { createHash } from "node:crypto";
import {
  serveParent,
  toFailure,
  type Answer,
  type Question,
  type Review,
  type Start,
  type WrittenFile,
} from "@monoignore/adapter";

interface Formatter {
  readonly ask: (file: string, target: string | undefined) => Promise<Answer>;
  readonly review?: (file: WrittenFile) => Promise<Omit<Review, "path">>;
}

export interface ProbeReply {
  /** One answer for each file of the question, in order. */
  readonly answers: readonly Answer[];
  /** Whether any config so far has called the hook, even if the hook then had no effect. */
  readonly sawHook: boolean;
}

/**
 * Answers init's and doctor's questions in a child process. One process serves all configs, so that
 * each plugin loads only once. `open` starts the formatter for one call.
 */
export function serveProbe(open: (start: Start) => Promise<Formatter>): void {
  let sawHook = false;
  process.on("monoignore:hook", () => (sawHook = true));
  serveParent(async (question: Question | (Start & WrittenFile)) => {
    // Configs, plugins and the hook all depend on the working directory.
    process.chdir(question.directory);
    const formatter = await open(question);
    if ("text" in question) return formatter.review!(question);
    const answers: Answer[] = [];
    const toAnswer = (error: unknown) => ({ isHandled: false, ...toFailure(error) });
    for (const file of question.files)
      answers.push(await formatter.ask(file, question.target).catch(toAnswer));
    return { answers, sawHook } satisfies ProbeReply;
  });
}

/** Hashes a file's options, so that those before and after an edit can be compared. */
export function fingerprint(settings: unknown): string {
  // JSON has no bigint, and would write `Infinity` as null.
  const text = JSON.stringify(settings, (_, value: unknown) =>
    typeof value === "bigint" || typeof value === "number" ? `${typeof value} ${value}` : value,
  );
  return createHash("sha256").update(text).digest("base64");
}

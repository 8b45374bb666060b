import { createHash } from "node:crypto";
import { serveParent } from "@monoignore/adapter";
import type { Question, Reply } from "./hook-tool";

/**
 * Answers init's and doctor's questions in a child process, and adds to each reply whether loading
 * the config called monoignore's hook.
 */
export function serveProbe(answer: (question: Question) => Promise<Reply>): void {
  let sawHook = false;
  process.on("monoignore:hook", () => (sawHook = true));
  serveParent(async (question: Question): Promise<Reply> => {
    sawHook = false;
    const reply = await answer(question);
    return { ...reply, sawHook };
  });
}

/**
 * Runs `work` with another working directory, because configs and plugins may expect to be loaded
 * from their own folder. `work` must not ask the hook about files, because its answers depend on
 * the working directory.
 */
export async function inDirectory<T>(directory: string, work: () => Promise<T>): Promise<T> {
  const before = process.cwd();
  process.chdir(directory);
  try {
    return await work();
  } finally {
    process.chdir(before);
  }
}

/** Hashes a file's options, so that those before and after an edit can be compared. */
export function fingerprint(settings: unknown): string {
  // JSON has no bigint, and would write `Infinity` as null.
  const text = JSON.stringify(settings, (_, value: unknown) =>
    typeof value === "bigint" || typeof value === "number" ? `${typeof value} ${value}` : value,
  );
  return createHash("sha256").update(text).digest("base64");
}

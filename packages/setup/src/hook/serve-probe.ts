import { createHash } from "node:crypto";
import { serveParent } from "../child";
import type { Question, Reply } from "./tool";

/** The body of a tool's probe script. */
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
 * Configs and plugins may count on being loaded from their own folder. The hook must not be asked
 * there, since it takes the invocation root from the working directory.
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

export function fingerprint(settings: unknown): string {
  // JSON has no bigint, and would write `Infinity` as null.
  const text = JSON.stringify(settings, (_, value: unknown) =>
    typeof value === "bigint" || typeof value === "number" ? `${typeof value} ${value}` : value,
  );
  return createHash("sha256").update(text).digest("base64");
}

import { findNodePackage, type Review, type WrittenFile } from "@monoignore/adapter";
import { excludes, platform, type Invocation } from "@monoignore/core";
import { askChild } from "@monoignore/setup";

/** Formats the new files, and those that Prettier found nothing to change in before the edit. */
export async function review(
  files: readonly WrittenFile[],
  invocation: Invocation,
): Promise<Review[]> {
  const questions = files.flatMap((file) => {
    const prettier = findNodePackage("prettier", platform.dirname(file.path));
    const isProtected = excludes(invocation.verdict(file.path, false));
    return prettier && !isProtected ? { ...file, tool: prettier.directory } : [];
  });
  const replies = await askChild<{ text?: string }>("prettier-review", questions, invocation.cwd);
  return questions.flatMap(({ path, text }, index) => {
    const reply = replies[index]!;
    if ("error" in reply) return { path, text, problems: [`could not be run: ${reply.error}`] };
    return reply.text === undefined ? [] : { path, text: reply.text, problems: [] };
  });
}

import { findNodePackage, type Review, type WrittenFile } from "@monoignore/adapter";
import { platform, type Invocation } from "@monoignore/core";
import { askChild } from "@monoignore/setup";

/** Lints the written files. A problem that a file had before init is neither mended nor named. */
export async function review(
  files: readonly WrittenFile[],
  { cwd, top }: Invocation,
): Promise<Review[]> {
  const questions = files.flatMap((file) => {
    const eslint = findNodePackage("eslint", platform.dirname(file.path));
    return eslint ? { ...file, tool: eslint.directory, top: top.path } : [];
  });
  const replies = await askChild<Omit<Review, "path">>("eslint-review", questions, cwd);
  return questions.map(({ path, text }, index) => {
    const reply = replies[index]!;
    return "error" in reply
      ? { path, text, problems: [`could not be run: ${reply.error}`] }
      : { path, ...reply };
  });
}

import { findNodePackage, type Edit } from "@monoignore/adapter";
import { excludes, platform, type Invocation } from "@monoignore/core";
import { askChild } from "@monoignore/setup";

/** A file that Prettier must not or cannot format stays as it was planned. */
export async function restyle(edits: readonly Edit[], invocation: Invocation): Promise<Edit[]> {
  const questions = [];
  for (const { path, text } of edits) {
    if (text === undefined || excludes(invocation.verdict(path, false))) continue;
    const prettier = findNodePackage("prettier", platform.dirname(path));
    if (prettier) questions.push({ tool: prettier.directory, path, text });
  }
  const replies = await askChild<{ text: string }>("prettier-restyle", questions, invocation.cwd);
  const styled = new Map(questions.map(({ path }, index) => [path, replies[index]!]));
  return edits.map((edit) => {
    const reply = styled.get(edit.path);
    return reply && "text" in reply ? { ...edit, text: reply.text } : edit;
  });
}

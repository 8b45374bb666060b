import type { Invocation } from "../../invocation";
import { isKeptFile } from "../../targets";
import { walk } from "../../tree/walk";
import type { Finding } from "../finding";

/** Submodules and other repositories in which a run from the top would rewrite files. */
export function noteNestedRepositories({ home: { tree } }: Invocation): Finding[] {
  const reached = new Set<string>();
  for (const entry of walk(tree.top, tree.path)) {
    const { repository } = entry.parent;
    if (repository !== tree.top.repository && isKeptFile(entry))
      reached.add(repository.workTree.slice(tree.path.length));
  }
  return [...reached].map((folder) => ({
    code: "nested-repository",
    source: `${folder}.git`,
    line: 1,
    message: `${folder} is a repository of its own, and a run from above would rewrite its files. To leave it alone, set \`nestedRepositories: skip\`, or list it in .monoignore`,
  }));
}

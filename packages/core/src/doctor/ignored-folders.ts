import { MonoignoreError } from "../errors";
import type { Rule } from "../pattern/rule";
import { walk, type Entry } from "../tree/walk";

export type IgnoredFolder = Entry & { rule: Rule };

/**
 * The entries inside an ignored folder, by name alone. Installed packages are left out, and so is
 * whatever cannot be listed: nothing in here bears on a verdict.
 */
export function* entriesInside(
  { parent, name, rule }: IgnoredFolder,
  cwd: string,
): Generator<Entry> {
  const isPackages = (path: string) => /(^|\/)node_modules$/.test(path);
  if (isPackages(name)) return;
  try {
    yield* walk(parent.tree.close(parent, name, rule), cwd, {
      shouldEnter: (path) => !isPackages(path),
    });
  } catch (error) {
    if (!(error instanceof MonoignoreError)) throw error;
  }
}

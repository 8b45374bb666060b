import {
  entriesInside,
  excludes,
  walk,
  type Entry,
  type Invocation,
  type Rule,
} from "@monoignore/core";

export interface ProjectFile extends Entry {
  readonly absolute: string;
  /** The outermost ignored folder that holds it, relative to the top. */
  readonly ignoredFolder?: string;
}

/**
 * Every file and link below the top, with its path from there. Ignored folders are entered if
 * `shouldEnter` says so; installed packages only if a rule brings them back.
 */
export function* findFiles(
  { home }: Invocation,
  shouldEnter: (ignoredFolder: string, rule: Rule) => boolean = () => false,
): Generator<ProjectFile> {
  const { path: base, top } = home.tree;
  for (const entry of walk(top, base)) {
    const { path, type, rule } = entry;
    if (type !== "directory") yield { ...entry, absolute: base + path };
    else if (excludes(rule) && shouldEnter(path, rule)) {
      for (const inner of entriesInside({ ...entry, rule }, base)) {
        if (inner.type !== "directory")
          yield { ...inner, rule, absolute: base + inner.path, ignoredFolder: path };
      }
    }
  }
}

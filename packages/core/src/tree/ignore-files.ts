import type { Stats } from "node:fs";
import type { Warn } from "../errors";
import { lstat, readText } from "../files";
import type { Repository } from "../git/repository";
import type { RuleOrigin } from "../pattern/rule";
import { parseIgnoreFile, pushFile, type IgnoreFile, type Stack } from "../pattern/stack";
import { platform } from "../platform";

/**
 * Other contents for `.gitignore` and tool files, by absolute path: a text, null for "there is no
 * such file", or undefined for "as on disk".
 */
export type Overlay = (path: string) => string | null | undefined;

export function readIgnoreFile(
  path: string,
  origin: RuleOrigin,
  base: string,
  warn: Warn,
  stats?: Stats,
): IgnoreFile | undefined {
  const decoded = readText(path, stats);
  if (!decoded) return undefined;
  const { text, oddity } = decoded;
  if (oddity === "Windows-1252") {
    warn(`${origin.source} is not UTF-8; read it as Windows-1252. Save it as UTF-8.`);
  } else if (oddity && origin.stack === "git") {
    warn(
      `${origin.source} is saved with ${oddity}, which git itself cannot read. Save it as UTF-8 with LF.`,
    );
  }
  return parseIgnoreFile(text, origin, base);
}

export function gitOrigin(source: string, repository: Repository): RuleOrigin {
  return { source, stack: "git", caseMode: repository.ignoreCase ? "git" : "exact" };
}

export function readGitignore(directory: string, base: string, repository: Repository, warn: Warn) {
  const path = `${directory}.gitignore`;
  const stats = lstat(path);
  if (!stats) return undefined;
  const source = `${base}.gitignore`;
  if (!stats.isSymbolicLink())
    return readIgnoreFile(path, gitOrigin(source, repository), base, warn, stats);
  warn(`unable to access '${source}': it is a symbolic link, which git does not follow`);
  return undefined;
}

/** The git stack that a repository starts with: `core.excludesFile`, then info/exclude. */
export function readExcludeFiles(repository: Repository, base: string, warn: Warn): Stack {
  let stack: Stack = [];
  for (const file of repository.excludeFiles) {
    const path = platform.resolve(repository.workTree, file);
    if (platform.within(repository.workTree, path) === undefined && !mayLookAt(path)) {
      // A container's user often cannot enter its HOME. Git warns and goes on, too.
      warn(`unable to access '${file}': permission denied`);
      continue;
    }
    const source = platform.isAbsolute(file) ? file : base + file;
    stack = pushFile(stack, readIgnoreFile(path, gitOrigin(source, repository), base, warn));
  }
  return stack;
}

function mayLookAt(path: string): boolean {
  try {
    lstat(path);
    return true;
  } catch {
    return false;
  }
}

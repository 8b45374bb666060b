import { excludes, Invocation, lstat, platform, readText, walk, type Rule } from "@monoignore/core";

const PROJECT = /\.(cs|fs|vb)proj$/i;
const SHARED = /\.(props|targets)$/i;
const OUTPUT_FOLDER = /(^|\/)(node_modules|bin|obj)$/;
const PACKAGE = /CSharpier\.MsBuild/i;

export interface Candidate {
  /** Absolute. */
  readonly path: string;
  /** Whether its own text, or a file that it may import, names the package. */
  readonly isLikely: boolean;
}

/** The projects that could have CSharpier.MsBuild, since asking MSBuild takes a second for each. */
export function findCandidates(invocation: Invocation): Candidate[] {
  const files = listBuildFiles(invocation).map((path) => ({
    path,
    text: readText(path)?.text ?? "",
  }));
  const naming = files.filter(({ path, text }) => PACKAGE.test(text) && !isOurs(path));
  if (naming.length === 0) return [];
  const isShared = naming.some(({ path }) => SHARED.test(path));
  return (
    files
      .filter(({ path }) => PROJECT.test(path))
      .map(({ path, text }) => ({ path, text, isLikely: isShared || PACKAGE.test(text) }))
      // The package's targets also reach a project through those that it refers to.
      .filter(({ text, isLikely }) => isLikely || text.includes("ProjectReference"))
  );
}

const isOurs = (path: string) => path.endsWith("/monoignore.targets");

/**
 * Walks with git's rules only. A project that `.csharpierignore` excludes must be found too, since
 * its build would format it.
 */
function listBuildFiles({ options, top }: Invocation): string[] {
  const { home } = new Invocation({ ...options, tool: "git", cwd: top.path });
  const absolute = (path: string) => platform.resolve(top.path, path);
  const shouldEnter = (path: string, rule: Rule | undefined) =>
    !excludes(rule) && !OUTPUT_FOLDER.test(path) && !lstat(`${absolute(path)}/.git`);

  const files: string[] = [];
  for (const { path, name, type } of walk(home.tree.top, top.path, { shouldEnter }))
    if (type === "file" && (PROJECT.test(name) || SHARED.test(name))) files.push(absolute(path));
  return files;
}

import { isDirectory } from "./files";
import { loadMinimatch } from "./lazy";
import { platform, withSlash } from "./platform";

/**
 * Compiles a glob from the command line or from a setting. Ignore rules must not be compiled here,
 * because minimatch does not match as git does.
 */
export function compileGlob(glob: string, options: { matchBase?: boolean } = {}) {
  const { Minimatch } = loadMinimatch();
  return new Minimatch(glob, { dot: true, nocomment: true, nonegate: true, ...options });
}

/**
 * Returns a filter that accepts a path if it matches one of the globs, and none of those that start
 * with `!`.
 */
export function createGlobFilter(globs: readonly string[], options: { matchBase?: boolean } = {}) {
  const compile = (glob: string) => compileGlob(glob.replace(/^!?(\.\/)*|\/$/g, ""), options);
  const wanted = globs.filter((glob) => !glob.startsWith("!")).map(compile);
  const unwanted = globs.filter((glob) => glob.startsWith("!")).map(compile);
  return (path: string) =>
    wanted.some((glob) => glob.match(path)) && !unwanted.some((glob) => glob.match(path));
}

/**
 * Splits a glob into a folder to walk (`base`) and a pattern to match below it (`rest`). A glob
 * with braces, or with a part that is also a real folder's name, gives several pairs.
 */
export function* splitGlob(cwd: string, glob: string): Generator<{ base: string; rest: string }> {
  const slashed = platform.toSlashes(glob);
  for (const pattern of slashed.includes("{") ? loadMinimatch().braceExpand(slashed) : [slashed]) {
    const parts = pattern.split("/");
    let base = "";
    for (const [index, part] of parts.entries()) {
      if (/[*?[(\\]/.test(part)) {
        yield { base: base || ".", rest: parts.slice(index).join("/") };
        // In `app/[id]/*.ts`, `[id]` may also be the real name of a folder. If that folder exists,
        // it is searched too.
        if (!isDirectory(platform.resolve(cwd, base + part))) break;
      }
      base += index < parts.length - 1 ? withSlash(part) : part;
      if (index === parts.length - 1) yield { base, rest: "" };
    }
  }
}

/**
 * Returns the folders in which a glob starts. Every match of the glob lies at or below one of them.
 */
export const globBases = (cwd: string, glob: string) =>
  Array.from(splitGlob(cwd, glob), ({ base }) => base);

interface Matcher {
  matches(this: void, file: { path: string; name: string }): boolean;
  mayHoldMatch(this: void, folder: string): boolean;
}

/**
 * Returns functions that match a glob pattern against the entries of a walk that starts in the
 * folder `base`. The entries' paths are relative to `cwd`.
 */
export function matcherBelow(cwd: string, base: string, pattern: string): Matcher {
  // A glob for one file ending at any depth is by far the most common. It is matched by comparing
  // the end of the name, because minimatch would take as long as the walk itself.
  const ending = /^\*\*\/\*([\w.-]*)$/.exec(pattern)?.[1];
  if (ending !== undefined)
    return { matches: ({ name }) => name.endsWith(ending), mayHoldMatch: () => true };

  const glob = compileGlob(pattern);
  const prefix = base === "." ? "" : `${base}/`;
  // If `base` is above the working directory, the walk may come back into the working directory,
  // where paths no longer start with `../`. Cutting off a prefix would be wrong there.
  const fromBase = base.endsWith("..")
    ? (path: string) => platform.relative(platform.resolve(cwd, base), platform.resolve(cwd, path))
    : (path: string) => path.slice(prefix.length);
  return {
    matches: ({ path }) => glob.match(fromBase(path)),
    mayHoldMatch: (folder) => glob.match(fromBase(folder), true),
  };
}

import { isDirectory } from "./files";
import { loadMinimatch } from "./lazy";
import { platform, withSlash } from "./platform";

/** Globs of command lines and settings. Ignore rules never come here: minimatch is not git. */
export function compileGlob(glob: string, options: { matchBase?: boolean } = {}) {
  const { Minimatch } = loadMinimatch();
  return new Minimatch(glob, { dot: true, nocomment: true, nonegate: true, ...options });
}

/** Accepts a path that matches one of the globs and none of the `!globs`. */
export function createGlobFilter(globs: readonly string[], options: { matchBase?: boolean } = {}) {
  const compile = (glob: string) => compileGlob(glob.replace(/^!?(\.\/)*|\/$/g, ""), options);
  const wanted = globs.filter((glob) => !glob.startsWith("!")).map(compile);
  const unwanted = globs.filter((glob) => glob.startsWith("!")).map(compile);
  return (path: string) =>
    wanted.some((glob) => glob.match(path)) && !unwanted.some((glob) => glob.match(path));
}

/** Each way to read a glob as a folder to walk and a pattern below it. */
export function* splitGlob(cwd: string, glob: string): Generator<{ base: string; rest: string }> {
  const slashed = platform.toSlashes(glob);
  for (const pattern of slashed.includes("{") ? loadMinimatch().braceExpand(slashed) : [slashed]) {
    const parts = pattern.split("/");
    let base = "";
    for (const [index, part] of parts.entries()) {
      if (/[*?[(\\]/.test(part)) {
        yield { base: base || ".", rest: parts.slice(index).join("/") };
        // In `app/[id]/*.ts`, a folder of that very name counts as well.
        if (!isDirectory(platform.resolve(cwd, base + part))) break;
      }
      base += index < parts.length - 1 ? withSlash(part) : part;
      if (index === parts.length - 1) yield { base, rest: "" };
    }
  }
}

/** The paths below which all of a glob's matches lie. */
export const globBases = (cwd: string, glob: string) =>
  Array.from(splitGlob(cwd, glob), ({ base }) => base);

interface Matcher {
  matches(this: void, file: { path: string; name: string }): boolean;
  mayHoldMatch(this: void, folder: string): boolean;
}

/** Holds a pattern against the entries of a walk from `base`. Their paths are relative to `cwd`. */
export function matcherBelow(cwd: string, base: string, pattern: string): Matcher {
  // By far the most common glob, and minimatch would take as long over it as the walk does.
  const ending = /^\*\*\/\*([\w.-]*)$/.exec(pattern)?.[1];
  if (ending !== undefined)
    return { matches: ({ name }) => name.endsWith(ending), mayHoldMatch: () => true };

  const glob = compileGlob(pattern);
  const prefix = base === "." ? "" : `${base}/`;
  // From above, the way may lead back into the working directory, where paths lose their `../`.
  const fromBase = base.endsWith("..")
    ? (path: string) => platform.relative(platform.resolve(cwd, base), platform.resolve(cwd, path))
    : (path: string) => path.slice(prefix.length);
  return {
    matches: ({ path }) => glob.match(fromBase(path)),
    mayHoldMatch: (folder) => glob.match(fromBase(folder), true),
  };
}

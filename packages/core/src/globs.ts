import { loadMinimatch } from "./lazy";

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

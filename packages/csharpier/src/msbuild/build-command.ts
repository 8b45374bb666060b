import {
  findTop,
  isDirectory,
  isFile,
  platform,
  readText,
  realPath,
  SHARED_IGNORE_FILE,
  withSlash,
} from "@monoignore/core";
import { profile } from "../profile";

const RULE_FILES = [SHARED_IGNORE_FILE, ...(profile.ignoreFiles ?? [])];

const topOf = (folder: string) => findTop(folder, [".gitignore", ...RULE_FILES]);
const holds = (folder: string, path: string) => platform.within(folder, path) !== undefined;
const real = (path: string) => realPath(platform.resolve(path));

/**
 * The folder whose configuration and invocation root a build gets: where it was started, or the
 * repository's top if that was outside. `home` is where monoignore.targets runs monoignore.
 */
export function chooseStart(start: string | undefined, project: string, home: string): string {
  // An IDE that builds a lone project names no folder.
  if (!start || !platform.isAbsolute(start)) return project;
  const top = findRoutingTop(real(project), real(home));
  if (!isDirectory(start)) return top;
  const outer = topOf(real(start)).path;
  const hasSay = holds(outer, real(project)) && (holds(top, outer) || governs(outer, top));
  return hasSay ? start : top;
}

/** A submodule that its superproject's monoignore.targets reaches belongs to the superproject. */
function findRoutingTop(project: string, home: string): string {
  const [own, routing] = [topOf(project), topOf(home)];
  const isAboveRepository = own.kind === "repository" && routing.kind !== "repository";
  return holds(routing.path, project) && !isAboveRepository ? routing.path : own.path;
}

/** Tells a superproject from a folder or repository that merely lies above, such as a home. */
function governs(outer: string, top: string): boolean {
  if (topOf(outer).kind !== "repository") return false;
  const inOuter = (name: string) => withSlash(outer) + name;
  if ([...RULE_FILES, "monoignore.targets"].map(inOuter).some(isFile)) return true;
  const modules = readText(inOuter(".gitmodules"))?.text ?? "";
  return [...modules.matchAll(/^\s*path\s*=\s*"?(.*?)"?\s*$/gm)].some(([, path]) =>
    holds(inOuter(path!), top),
  );
}

import { readManifest } from "@monoignore/adapter";
import { ancestors, isDirectory, isFile, platform, realPath, withSlash } from "@monoignore/core";
import { isInside, type WideningContext } from "./context";

const ENDINGS = [".js", ".cjs", ".mjs", ".ts", ".cts", ".mts", ".json"];

export const isPath = (specifier: string) =>
  /^\.\.?(\/|$)/.test(specifier) || platform.isAbsolute(specifier);

/** Whether a path is the repository's own, and no installed package's. */
export function isOwn({ changes }: WideningContext, path: string): boolean {
  const relative = platform.within(changes.top, path);
  return relative !== undefined && !/(^|\/)node_modules(\/|$)/.test(relative);
}

/** Every file that a loader might take `path` for, those that were deleted included. */
export function filesAt(context: WideningContext, path: string, isLoaded: boolean): string[] {
  const guesses = isLoaded
    ? [
        path.replace(/\.([cm]?)js$/, ".$1ts"),
        ...ENDINGS.flatMap((ending) => [path + ending, `${path}/index${ending}`]),
        ...(path === context.changes.top ? [] : [`${path}/package.json`]),
      ]
    : [];
  const found = [path, ...guesses].filter(
    (file) => context.changes.edited.has(file) || isFile(file),
  );
  return found.flatMap((file) => [file, realPath(file)]).filter((file) => isOwn(context, file));
}

/** Finds the folder of a package whose source is in the repository. */
export function createPackageFinder(context: WideningContext, manifests: () => readonly string[]) {
  let byName: Map<unknown, string[]> | undefined;
  const listByName = () => {
    const found = new Map<unknown, string[]>();
    for (const file of manifests()) {
      const { name } = readManifest(file).data;
      found.set(name, [...(found.get(name) ?? []), platform.dirname(file)]);
    }
    return found;
  };

  return (name: string, from: string): string[] => {
    const installed = ancestors(from)
      .map((folder) => `${withSlash(folder)}node_modules/${name}`)
      .find(isDirectory);
    const linked = installed && realPath(installed);
    if (linked && isOwn(context, linked)) return [linked];
    // Yarn's Plug'n'Play has no links, and a package manager may install a copy.
    const named = (byName ??= listByName()).get(name) ?? [];
    return installed ? named.filter((folder) => !isInside(from, folder)) : named;
  };
}

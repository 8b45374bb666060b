import { readManifest, type Manifest } from "@monoignore/adapter";
import { ancestors, isFile, isRecord, platform, withSlash } from "@monoignore/core";

/** The package that a file belongs to. A manifest that only sets `type` or options is none. */
export function findOwner(file: string, top: string): Manifest | undefined {
  return ancestors(platform.dirname(file), top)
    .map((directory) => `${withSlash(directory)}package.json`)
    .filter(isFile)
    .map(readManifest)
    .find((manifest) => "name" in manifest.data || dependenciesOf(manifest).length > 0);
}

export function dependenciesOf({ data }: Manifest): string[] {
  return [data.dependencies, data.devDependencies, data.peerDependencies]
    .filter(isRecord)
    .flatMap(Object.keys);
}

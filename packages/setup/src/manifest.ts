import { readManifest, type Manifest } from "@monoignore/adapter";
import { findFileUp, isRecord, platform } from "@monoignore/core";

/** The package that a file belongs to. A manifest that only sets `type` or options is none. */
export function findOwner(file: string, top: string): Manifest | undefined {
  const accept = (path: string) => {
    const manifest = readManifest(path);
    return "name" in manifest.data || dependenciesOf(manifest).length > 0;
  };
  const found = findFileUp("package.json", platform.dirname(file), { accept, last: top });
  return found === undefined ? undefined : readManifest(found);
}

export function dependenciesOf({ data }: Manifest): string[] {
  return [data.dependencies, data.devDependencies, data.peerDependencies]
    .filter(isRecord)
    .flatMap(Object.keys);
}

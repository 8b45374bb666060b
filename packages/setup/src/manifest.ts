import { ancestors, isFile, isRecord, platform, readData, withSlash } from "@monoignore/core";

export interface Manifest {
  readonly path: string;
  readonly directory: string;
  readonly data: Readonly<Record<string, unknown>>;
}

/** One that cannot be parsed counts as empty, as it does for the formatters. */
export function readManifest(path: string): Manifest {
  const place = { path, directory: platform.dirname(path) };
  try {
    const data = readData(path);
    return { ...place, data: isRecord(data) ? data : {} };
  } catch {
    return { ...place, data: {} };
  }
}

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

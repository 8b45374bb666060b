import { isRecord, platform, readData } from "@monoignore/core";

/** A package.json or package.yaml. */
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

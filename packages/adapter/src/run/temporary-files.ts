import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { causeOf, MonoignoreError, platform } from "@monoignore/core";

/**
 * Makes a temporary file, or a folder if there is no text, and returns its path. A relative name is
 * placed in the system's temporary folder, and an absolute one is used as it is.
 */
export type MakeTemporary = (name: string, text?: string) => string;

export async function withTemporaryFiles<T>(work: (make: MakeTemporary) => Promise<T>): Promise<T> {
  let directory: string | undefined;
  const elsewhere: string[] = [];
  try {
    return await work((name, text) => {
      try {
        const isPlaced = platform.isAbsolute(name);
        if (!isPlaced) directory ??= mkdtempSync(platform.resolve(tmpdir(), "monoignore-"));
        const path = isPlaced ? name : `${directory}/${name}`;
        if (text === undefined) mkdirSync(path);
        else writeFileSync(path, text);
        if (isPlaced) elsewhere.push(path);
        return path;
      } catch (error) {
        const folder = platform.isAbsolute(name) ? platform.dirname(name) : tmpdir();
        throw new MonoignoreError(`cannot write a temporary file in ${folder}: ${causeOf(error)}`);
      }
    });
  } finally {
    for (const path of elsewhere) rmSync(path, { force: true });
    if (directory) rmSync(directory, { recursive: true, force: true });
  }
}

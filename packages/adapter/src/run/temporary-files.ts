import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { causeOf, MonoignoreError, platform } from "@monoignore/core";

/** Makes a temporary file, or a folder if there is no text, and returns its path. */
export type MakeTemporary = (name: string, text?: string) => string;

export async function withTemporaryFiles<T>(work: (make: MakeTemporary) => Promise<T>): Promise<T> {
  let directory: string | undefined;
  try {
    return await work((name, text) => {
      try {
        directory ??= mkdtempSync(platform.resolve(tmpdir(), "monoignore-"));
        const path = `${directory}/${name}`;
        if (text === undefined) mkdirSync(path);
        else writeFileSync(path, text);
        return path;
      } catch (error) {
        throw new MonoignoreError(
          `cannot write a temporary file in ${tmpdir()}: ${causeOf(error)}`,
        );
      }
    });
  } finally {
    if (directory) rmSync(directory, { recursive: true, force: true });
  }
}

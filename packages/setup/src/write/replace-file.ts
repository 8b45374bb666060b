import fs from "node:fs";
import { causeOf, lstat, MonoignoreError, realPath } from "@monoignore/core";

/**
 * Writes through a copy, so that a full disk cannot leave half a file. A link stays a link, a
 * read-only file is refused, and no content deletes the file.
 */
export function replaceFile(
  path: string,
  content: string | Buffer | undefined,
  mode?: number,
): void {
  const target = realPath(path);
  const copy = `${target}.${process.pid}.tmp`;
  const old = lstat(target);
  try {
    if (old) fs.accessSync(target, fs.constants.W_OK);
    if (content === undefined) return fs.rmSync(target, { force: true });
    fs.writeFileSync(copy, content);
    mode ??= old?.mode;
    if (mode !== undefined) fs.chmodSync(copy, mode);
    fs.renameSync(copy, target);
  } catch (error) {
    fs.rmSync(copy, { force: true });
    throw new MonoignoreError(`cannot write ${path}: ${causeOf(error)}`);
  }
}

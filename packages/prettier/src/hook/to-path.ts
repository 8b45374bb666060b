import { fileURLToPath } from "node:url";
import { platform } from "@monoignore/core";

/** The absolute path of a file that is given as Prettier takes one: a path or a `file:` URL. */
export function toPath(file: string | URL): string {
  return platform.resolve(String(file).startsWith("file:") ? fileURLToPath(file) : String(file));
}

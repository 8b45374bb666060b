// The editor setting (`prettier-api`) decides by itself whether a file is ignored, since it knows
// the editor's workspace and the config hook does not. So while it resolves a file's config, the
// file is on this list, and the hook does not touch it. The list is per file because one editor
// process may also serve workspaces without the setting. It is global because the two are separate
// bundles.

import { fileURLToPath } from "node:url";
import { platform } from "@monoignore/core";

const FILES = Symbol.for("monoignore.editorFiles");
const shared = globalThis as { [FILES]?: string[] };

export const isLeftToEditor = (file: string) => shared[FILES]?.includes(file) ?? false;

export async function withoutHook<T>(file: string, action: () => Promise<T>): Promise<T> {
  const files = (shared[FILES] ??= []);
  files.push(file);
  try {
    return await action();
  } finally {
    files.splice(files.indexOf(file), 1);
  }
}

/** Converts a path or a `file:` URL, both of which Prettier's API accepts, to an absolute path. */
export function toPath(file: string | URL): string {
  return platform.resolve(String(file).startsWith("file:") ? fileURLToPath(file) : String(file));
}

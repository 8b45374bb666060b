// `prettier-api` knows the editor's workspace and whether formatting is forced, and a hook knows
// neither. So while `prettier-api` resolves a file's config, the hook lets that file through. The
// list is per file because one editor process may also serve workspaces without `prettier-api`, and
// it is global because the two are separate bundles.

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

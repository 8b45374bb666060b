// `prettier-api` knows the editor's workspace and whether formatting is forced; a hook knows neither.
// So a hook stands down for the files whose config `prettier-api` is resolving. One process may
// serve other workspaces without it, and the two are bundled apart, hence a global list of files.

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

import { platform } from "@monoignore/core";

/** The built form of `NAME.child.ts`, for a command to start in another process or thread. */
export function childScript(name: string): string {
  // Commands and children are both bundled one folder below dist/.
  return platform.resolve(__dirname, `../children/${name}.cjs`);
}

/** The same for a published module, which lies in dist/ itself and may have no `__dirname`. */
export function libraryChildScript(name: string): string {
  return require.resolve(`./children/${name}.cjs`);
}

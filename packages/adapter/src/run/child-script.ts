import { platform } from "@monoignore/core";

/** The built form of `NAME.child.ts`, for a command to start in another process or thread. */
export function childScript(name: string): string {
  // Commands and children are both bundled one folder below dist/.
  return platform.resolve(__dirname, `../children/${name}.cjs`);
}

/**
 * Like `childScript`, for code in a published module: that lies in dist/ itself, and has no
 * `__dirname` if it is an ES module.
 */
export function libraryChildScript(name: string): string {
  return require.resolve(`./children/${name}.cjs`);
}

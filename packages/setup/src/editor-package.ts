import { findFileUp, platform, readText, withSlash, type Invocation } from "@monoignore/core";

/**
 * The path from the top to `node_modules/monoignore/<name>`, such as `prettier-api`. Undefined if
 * it is missing, or if VS Code's settings name it already.
 */
export function findEditorPackage(name: string, { top }: Invocation): string | undefined {
  const settings = readText(`${withSlash(top.path)}.vscode/settings.json`)?.text;
  if (settings?.includes(`monoignore/${name}`)) return undefined;
  // Under Yarn PnP, or with monoignore installed elsewhere, there is no folder to point at.
  const manifest = findFileUp(`node_modules/monoignore/${name}/package.json`, top.path);
  return (
    manifest && platform.relative(top.path, platform.dirname(manifest)).replace(/^(?!\.)/, "./")
  );
}

import { platform } from "@monoignore/core";

/** A file that ships with monoignore. The npm package and the dotnet tool have the same layout. */
export function ownFile(path: string): string {
  // Commands are bundled into dist/commands.
  return platform.resolve(__dirname, "../..", path);
}

import type { WideningTriggers } from "@monoignore/adapter";
import { isRecord } from "@monoignore/core";
import { CONFIG_FILE } from "./csharpier-profile";

export const triggers: WideningTriggers = {
  configFiles: [CONFIG_FILE],
  configFlags: ["--config-path", "--ignore-path"],
  writes: (args) =>
    args[0] !== "check" && !args.some((word) => /^--(skip-write|write-stdout)$/.test(word)),
  pins: { file: /^dotnet-tools\.json$|\.(csproj|props|targets)$/, read: readPins },
};

/**
 * Extracts CSharpier's version from a .NET tool manifest or an MSBuild file. The MSBuild package
 * counts because CSharpier fails if that package's version differs from its own.
 */
function readPins(text: string): unknown[] {
  if (!text.trimStart().startsWith("{"))
    return text.match(/<[^<>]*csharpier[^<>]*(\/>|>\s*(<Version>)?[^<>]*)/gi) ?? [];
  const { tools, isRoot } = JSON.parse(text) as { tools?: unknown; isRoot?: unknown };
  const pins = Object.entries(isRecord(tools) ? tools : {}).filter(([name]) =>
    /csharpier|monoignore/i.test(name),
  );
  // A tool manifest with `isRoot` matters even without a pin, because it hides the pins in the
  // manifests above it.
  return pins.length === 0 && isRoot ? ["root"] : pins;
}

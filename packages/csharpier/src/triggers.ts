import type { WideningTriggers } from "@monoignore/adapter";
import { isRecord } from "@monoignore/core";
import { CONFIG_FILE } from "./profile";

export const triggers: WideningTriggers = {
  isConfig: (name) => CONFIG_FILE.test(name),
  configFlags: ["--config-path", "--ignore-path"],
  writes: (args) =>
    args[0] !== "check" && !args.some((word) => /^--(skip-write|write-stdout)$/.test(word)),
  pins: { file: /^dotnet-tools\.json$|\.(csproj|props|targets)$/, read: readPins },
};

/** In a tool manifest, or as the MSBuild package, whose version CSharpier holds against its own. */
function readPins(text: string): unknown[] {
  if (!text.trimStart().startsWith("{"))
    return text.match(/<[^<>]*csharpier[^<>]*(\/>|>\s*(<Version>)?[^<>]*)/gi) ?? [];
  const { tools, isRoot } = JSON.parse(text) as { tools?: unknown; isRoot?: unknown };
  const pins = Object.entries(isRecord(tools) ? tools : {}).filter(([name]) =>
    /csharpier|monoignore/i.test(name),
  );
  // With no pin of its own, a root manifest hides the pins above it.
  return pins.length === 0 && isRoot ? ["root"] : pins;
}

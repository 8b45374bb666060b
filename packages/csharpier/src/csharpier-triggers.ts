import { isOn, type WideningTriggers } from "@monoignore/adapter";
import { CONFIG_FILE } from "./csharpier-profile";
import { parseArguments } from "./runner/csharpier-arguments";

export const triggers: WideningTriggers = {
  // Project files count because CSharpier fails if they name another version of its MSBuild package.
  configFiles: [CONFIG_FILE, /\.(csproj|props|targets)$/],
  sharedFiles: /^dotnet-tools\.json$/,
  readArguments(args) {
    const parsed = parseArguments(args);
    if ("passOn" in parsed) return { flags: [], targets: [] };
    const options = [[parsed.subcommand, "true"] as const, ...parsed.values];
    const flags = options.map(([name, value]) => ({ names: [name], value, words: [] }));
    return { flags, targets: parsed.paths };
  },
  writes: (given) => !isOn(given, "check", "--skip-write", "--write-stdout"),
};

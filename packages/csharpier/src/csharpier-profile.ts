import type { BuiltInProfile } from "@monoignore/core";

export const profile: BuiltInProfile = {
  name: "csharpier",
  ignoreFiles: [".csharpierignore"],
  builtIn: ["node_modules/", "bin/", "obj/"],
  projectFileEnding: ".csproj",
};

export const CONFIG_FILE = /^\.csharpierrc(\.(json|ya?ml))?$/;

/**
 * CSharpier usually formats files with these endings. They only decide which files a warning or a
 * report mentions, never which files are formatted.
 */
export const USUAL_ENDING = /\.(csx?|config|csproj|props|slnx|targets|a?xaml|xml)$/i;

// https://github.com/belav/csharpier/blob/1.3.0/Src/CSharpier.Core/GeneratedCodeUtilities.cs
const GENERATED_NAME = /^TemporaryGeneratedFile_|\.(designer|generated|g|g\.i)\.[^.]+$/i;

/**
 * If CSharpier would skip a file because its name looks generated, as `Api.g.cs` does, returns that
 * reason. Ignore files have no effect on this.
 */
export function skipsByItself(name: string): string | undefined {
  return GENERATED_NAME.test(name)
    ? "CSharpier takes the name for generated code, and skips it unless given --include-generated"
    : undefined;
}

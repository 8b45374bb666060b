import { normalize } from "node:path";
import { escapeControls } from "@monoignore/core";

/** Each of CSharpier's extensions wants the folder, as an absolute path. */
export function describeEditorSettings(folder: string): string {
  const path = normalize(folder);
  const form = [
    "  Override CSharpier Executable: on",
    `  Directory of custom CSharpier executable: ${path}`,
  ];
  return [
    `Wrote a csharpier launcher to ${path}. Set your editor as follows, then restart it.`,
    "",
    "VS Code, in settings.json:",
    '  "csharpier.dev.useCustomPath": true,',
    `  "csharpier.dev.customPath": ${JSON.stringify(path)}`,
    "",
    "Rider, in Settings > Tools > CSharpier:",
    ...form,
    "",
    "Visual Studio, in Tools > Options > CSharpier:",
    ...form,
  ]
    .map((line) => `${escapeControls(line)}\n`)
    .join("");
}

import { findNodePackage, type ReportSection } from "@monoignore/adapter";
import type { Invocation } from "@monoignore/core";
import { findEditorPackage } from "@monoignore/setup";

export function offerEditorSetting(invocation: Invocation): ReportSection[] {
  const path = findEditorPackage("prettier-api", invocation);
  // `prettier-api` has the API of Prettier 3, whose functions return promises.
  const major = parseInt(findNodePackage("prettier", invocation.top.path)?.version ?? "0");
  if (!path || major < 3) return [];
  return [
    {
      heading: "Optional: with this setting, an editor also formats the files that a ! brings back",
      items: [
        `VS Code, in .vscode/settings.json:  "prettier.prettierPath": "${path}"`,
        `JetBrains, as the Prettier package:  ${path}`,
      ],
    },
  ];
}

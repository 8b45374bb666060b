import type { ReportSection } from "@monoignore/adapter";
import { readText, withSlash, type Invocation } from "@monoignore/core";

const PACKAGE = "monoignore/prettier-api";

export function offerEditorSetting({ top }: Invocation): ReportSection[] {
  const settings = readText(`${withSlash(top.path)}.vscode/settings.json`)?.text;
  // Under Yarn PnP the package has no folder to point at.
  if (process.versions.pnp || settings?.includes(PACKAGE)) return [];
  return [
    {
      heading: "Optional: with this setting, an editor also formats the files that a ! brings back",
      items: [
        `VS Code, in .vscode/settings.json:  "prettier.prettierPath": "./node_modules/${PACKAGE}"`,
        `JetBrains, as the Prettier package:  node_modules/${PACKAGE}`,
      ],
    },
  ];
}

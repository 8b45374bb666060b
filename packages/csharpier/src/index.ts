import type { Adapter } from "@monoignore/adapter";
import { CONFIG_FILE, profile, skipsByItself } from "./csharpier-profile";

const commands: Adapter["commands"] = {
  "csharpier-launcher": {
    summary: "Build a csharpier program that editors can use for format on save",
    help: `csharpier-launcher FOLDER

Puts a native csharpier program into FOLDER that runs \`monoignore csharpier\`, and
prints the setting that makes VS Code, Rider and Visual Studio use it. It is built
for this machine, with the .NET SDK.
`,
    load: () => import("./launcher/install-launcher"),
  },
  "csharpier-msbuild": {
    help: `csharpier-msbuild format|check [OPTION...]

This command is internal. A build runs it through the monoignore.targets file that
\`monoignore init\` writes. It exits with 3 if CSharpier fails.
`,
    load: () => import("./msbuild/build-command"),
  },
};

export const adapter: Adapter = {
  profile,
  title: "CSharpier",
  usualArguments: "format .",
  configFile: CONFIG_FILE,
  manifests: ["package.json", "dotnet-tools.json"],
  isEvidence: (name, read) =>
    /\.(csproj|props|targets)$/i.test(name) && /CSharpier\.MsBuild/i.test(read()),
  skipsByItself,
  loadRunner: () => import("./runner"),
  loadSetup: () => import("./setup"),
  loadExporter: () => import("./export/exporter"),
  loadTriggers: () => import("./csharpier-triggers"),
  commands,
};

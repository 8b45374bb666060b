import type { Adapter } from "@monoignore/adapter";

export const commands: Adapter["commands"] = {
  "csharpier-launcher": {
    summary: "Make a csharpier program for editors to format with",
    help: `csharpier-launcher FOLDER

Puts a native csharpier program into FOLDER that runs \`monoignore csharpier\`, and
prints the setting that makes VS Code, Rider and Visual Studio use it. It is built
for this machine, with the .NET SDK.
`,
    load: () => import("./launcher/install-launcher"),
  },
  "csharpier-msbuild": {
    summary: "What a build runs in place of CSharpier.MsBuild's command",
    help: `csharpier-msbuild format|check [OPTION...]

Run by the monoignore.targets that \`monoignore init\` writes, which names the project
and its CSharpier in the environment. Exits with 3 if CSharpier fails.
`,
    load: () => import("./msbuild/build"),
  },
};

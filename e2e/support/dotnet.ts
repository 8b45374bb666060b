import { execFileSync, spawn } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { exitOf, lineReader, UGLY_CS } from "./sandbox";

const dotnet = (cwd, ...args) => execFileSync("dotnet", args, { cwd, encoding: "utf8" }).trim();

const FRAMEWORK = "net$(BundledNETCoreAppTargetFrameworkVersion)";

export const projectWith = (
  items,
  frameworks = `<TargetFramework>${FRAMEWORK}</TargetFramework>`,
) =>
  `<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    ${frameworks}
  </PropertyGroup>
  <ItemGroup>
    ${items}
  </ItemGroup>
</Project>
`;

export const reference = (version = "1.4.0") =>
  `<PackageReference Include="CSharpier.MsBuild" Version="${version}" />`;

export const MOBILE = ["App.cs", "Api.g.cs", "Main.Designer.cs", "Hand.cs"].map(
  (name) => `src/Mobile/${name}`,
);

/** Makes src/Mobile a project. CSharpier itself skips the generated names, but not Hand.cs. */
export function withMobileProject(box, project = projectWith(reference())) {
  box.write({
    ".gitignore": "bin/\nobj/\n",
    ".monoignore": "Hand.cs\n",
    "src/Mobile/Hand.cs": "class  Hand { }\n",
    "src/Mobile/Mobile.csproj": project,
  });
  return box;
}

/** Downloads packages with the user's own NuGet settings. Gives their folder and their files. */
export function download(...packages) {
  const work = fs.mkdtempSync(path.join(os.tmpdir(), "download-"));
  try {
    const ids = [...new Set(packages.map(([id]) => id))];
    const items = ids.map((id) => {
      const versions = packages.filter(([each]) => each === id).map(([, each]) => `[${each}]`);
      return `<PackageDownload Include="${id}" Version="${versions.join(";")}" />`;
    });
    fs.writeFileSync(`${work}/download.csproj`, projectWith(items.join("")));
    dotnet(work, "restore", "--disable-build-servers");
    const folder = dotnet(work, "msbuild", "-getProperty:NuGetPackageRoot");
    const files = packages.map(([id, at]) => path.join(folder, id, at, `${id}.${at}.nupkg`));
    return { folder, files };
  } finally {
    fs.rmSync(work, { recursive: true });
  }
}

/** Keeps `dotnet` in a sandbox off the network, and from leaving a server behind. */
export function withNuget(box, { packages, feed = box.temp }) {
  box.write({
    "../nuget.config": `<configuration><packageSources><clear /><add key="local" value="${feed}" /></packageSources></configuration>`,
  });
  Object.assign(box.env, {
    NUGET_PACKAGES: packages,
    DOTNET_NUGET_SIGNATURE_VERIFICATION: "false",
    DOTNET_CLI_TELEMETRY_OPTOUT: "1",
    DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE: "true",
    DOTNET_GENERATE_ASPNET_CERTIFICATE: "false",
    DOTNET_NOLOGO: "1",
    DOTNET_CLI_USE_MSBUILD_SERVER: "0",
    MSBUILDDISABLENODEREUSE: "1",
    UseSharedCompilation: "false",
    ...(process.env.DOTNET_ROOT && { DOTNET_ROOT: process.env.DOTNET_ROOT }),
  });
  return box;
}

/** A PATH that has these programs only. */
export function pathWith(box, ...programs) {
  const folder = `${box.scratch}/only-${programs.join("-")}`;
  for (const program of programs) {
    const link = box.exec("sh", ["-c", 'command -v "$0"', program]).stdout.trim();
    box.write({ [`${folder}/${program}`]: { link } });
  }
  return folder;
}

/** What CSharpier's extensions do: start `server` in the folder, warm it up, format, and kill it. */
export async function formatAsEditor(box, folder, files, env = {}) {
  const server = spawn(`${folder}/csharpier`, ["server"], {
    cwd: folder,
    env: { ...box.env, ...env },
    stdio: ["pipe", "pipe", "inherit"],
  });
  const exit = exitOf(server);
  try {
    const port = Number((await lineReader(server.stdout)()).replace("Started on ", ""));
    const statuses = [];
    for (const fileName of ["/Temp/Test.cs", ...files.map((file) => `${box.top}/${file}`)]) {
      const response = await fetch(`http://127.0.0.1:${port}/format`, {
        method: "POST",
        headers: { "Content-Type": "application/json" },
        body: JSON.stringify({ fileName, fileContents: UGLY_CS }),
      });
      statuses.push((await response.json()).status);
    }
    return statuses.slice(1);
  } finally {
    server.kill();
    // The pipe closes only when every process behind the launcher has ended.
    await exit;
  }
}

// Packs the `dotnet tool` into the folder that is named, or else into the repository's root.
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { bundle, LIBRARY, ROOT } from "./bundle.mjs";

const output = resolve(process.argv[2] ?? ROOT);
const { version } = JSON.parse(readFileSync(`${ROOT}package.json`, "utf8"));
const stage = mkdtempSync(join(tmpdir(), "monoignore-"));
const payload = join(stage, "payload");
try {
  cpSync(join(ROOT, "dotnet"), join(stage, "dotnet"), { recursive: true });
  // The npm package's layout, so that the code finds its files in either.
  for (const name of ["dotnet/launcher", "dotnet/monoignore.targets", "docs", "LICENSE"])
    cpSync(join(ROOT, name), join(payload, name), { recursive: true });
  await bundle({ outdir: join(payload, "dist"), standalone: true });
  // Nothing can import from a tool.
  for (const name of Object.keys(LIBRARY))
    for (const ending of ["cjs", "mjs"]) rmSync(join(payload, `dist/${name}.${ending}`));

  const { status, error } = spawnSync(
    "dotnet",
    ["pack", "--disable-build-servers", `-p:Version=${version}`, "--output", join(stage, "out")],
    { cwd: join(stage, "dotnet/tool"), stdio: ["ignore", "inherit", "inherit"] },
  );
  if (error) console.error(`Cannot run dotnet (${error.code}). Install the .NET SDK.`);
  process.exitCode = status ?? 1;
  if (status === 0) {
    cpSync(join(stage, "out"), output, { recursive: true });
    console.log(`Wrote ${join(output, `monoignore.${version}.nupkg`)}`);
  }
} finally {
  rmSync(stage, { recursive: true, force: true });
}

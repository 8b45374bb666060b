import { readManifest, type Manifest, type ReportSection } from "@monoignore/adapter";
import { isRecord, platform, type Invocation } from "@monoignore/core";
import { findObstacle } from "./obstacles";
import { findFiles, SAMPLE_FOLDER, type ProjectFile } from "./project-files";

export interface PackageScript {
  readonly manifest: Manifest;
  readonly name: string;
  readonly command: string;
}

/** Matches where a shell command starts the plain tool. The group is its arguments. */
function plainCall(tool: string): RegExp {
  const launcher = String.raw`(?:(?:npx|yarn|bunx|pnpm(?: exec)?|cross-env|\w+=\S*)\s+)*`;
  return new RegExp(String.raw`(?<=(?:^|[;&|(])\s*${launcher})${tool}(?=(\s[^;&|]*|$))`, "g");
}

export function isProjectManifest({ name, path, ignoredFolder }: ProjectFile): boolean {
  return name === "package.json" && !ignoredFolder && !SAMPLE_FOLDER.test(path);
}

/** The scripts in these manifests that run the plain tool. */
export function findScripts(tool: string, manifests: readonly string[]): PackageScript[] {
  return manifests.map(readManifest).flatMap((manifest) => {
    const { scripts } = manifest.data;
    return Object.entries(isRecord(scripts) ? scripts : {})
      .map(([name, command]) => ({ manifest, name, command: String(command) }))
      .filter(({ command }) => plainCall(tool).test(command));
  });
}

/** The absolute path that a script passes to the tool after one of these flags. */
export function findPassedPath(
  tool: string,
  flags: readonly string[],
  { manifest, command }: PackageScript,
): string | undefined {
  const args = [...command.matchAll(plainCall(tool))].map(([, own]) => own).join(" ");
  const passed = new RegExp(String.raw`\s(?:${flags.join("|")})[\s=]+("[^"]+"|'[^']+'|\S+)`);
  const value = passed.exec(args)?.[1];
  return value && platform.resolve(manifest.directory, value.replace(/^["']|["']$/g, ""));
}

/** Shows each script that runs the plain tool as it would read with the runner. */
export function offerPrefix(invocation: Invocation): ReportSection {
  const tool = invocation.settings.profile.name;
  const manifests = [...findFiles(invocation)].filter(isProjectManifest);
  const paths = manifests
    .map(({ absolute }) => absolute)
    .filter((path) => !findObstacle(path, invocation));
  const places = new Map<string, string[]>();
  for (const { manifest, name, command } of findScripts(tool, paths)) {
    const prefixed = command.replace(plainCall(tool), `monoignore ${tool}`);
    const line = `${JSON.stringify(name)}: ${JSON.stringify(prefixed)}`;
    const source = platform.relative(invocation.top.path, manifest.path);
    places.set(line, [...(places.get(line) ?? []), source]);
  }
  return {
    heading: `Optional: with the prefix, these scripts get the verdicts under any ${tool} config`,
    items: [...places].map(
      ([line, [first, ...others]]) =>
        `${line}  in ${first}${others.length > 0 ? ` and ${others.length} more` : ""}`,
    ),
  };
}

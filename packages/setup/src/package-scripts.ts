import { readManifest, type Manifest, type ReportSection } from "@monoignore/adapter";
import { findFileUp, isRecord, platform, type Invocation } from "@monoignore/core";
import { isFixture } from "./fixtures";
import { dependenciesOf } from "./manifest";
import { findObstacle } from "./obstacles";
import { findFiles, type ProjectFile } from "./project-files";
import { groupBy, listSome, shorten } from "./prose";

const MOST_OFFERS = 3;

export interface PackageScript {
  readonly manifest: Manifest;
  readonly name: string;
  readonly command: string;
}

/** Matches where a shell command starts the plain tool. The group is its arguments. */
function plainCall(tool: string, { data }: Manifest): RegExp {
  // `yarn prettier` and `pnpm prettier` start the script of that name, if there is one.
  const isScriptName = isRecord(data.scripts) && tool in data.scripts;
  const managers = isScriptName ? "" : "|yarn|pnpm";
  const launcher = String.raw`(?:(?:npx|bunx|pnpm exec|cross-env|\w+=\S*${managers})\s+)*`;
  return new RegExp(String.raw`(?<=(?:^|[;&|(])\s*${launcher})${tool}(?=(\s[^;&|]*|$))`, "g");
}

export function isProjectManifest(
  { name, absolute, ignoredFolder }: ProjectFile,
  top: string,
): boolean {
  return name === "package.json" && !ignoredFolder && !isFixture(absolute, top);
}

/** The manifests of the repository's own packages. */
export function findManifests(invocation: Invocation): string[] {
  return [...findFiles(invocation)]
    .filter((file) => isProjectManifest(file, invocation.top.path))
    .map(({ absolute }) => absolute);
}

/** The scripts in these manifests that run the plain tool. */
export function findScripts(tool: string, manifests: readonly string[]): PackageScript[] {
  return manifests.map(readManifest).flatMap((manifest) => {
    const { scripts } = manifest.data;
    return Object.entries(isRecord(scripts) ? scripts : {})
      .map(([name, command]) => ({ manifest, name, command: String(command) }))
      .filter(({ command }) => plainCall(tool, manifest).test(command));
  });
}

/** The absolute path that a script passes to the tool after one of these flags. */
export function findPassedPath(
  tool: string,
  flags: readonly string[],
  { manifest, command }: PackageScript,
): string | undefined {
  const args = [...command.matchAll(plainCall(tool, manifest))].map(([, own]) => own).join(" ");
  const passed = new RegExp(String.raw`\s(?:${flags.join("|")})[\s=]+("[^"]+"|'[^']+'|\S+)`);
  const value = passed.exec(args)?.[1];
  return value && platform.resolve(manifest.directory, value.replace(/^["']|["']$/g, ""));
}

/** Shows how the scripts that run the plain tool would read with the runner, where that works. */
export function offerPrefix(
  invocation: Invocation,
  manifests: readonly string[],
  isServed: (directory: string) => boolean,
): ReportSection {
  const tool = invocation.settings.profile.name;
  const scripts = findScripts(tool, manifests).filter(
    ({ manifest }) => isServed(manifest.directory) && canStartMonoignore(manifest, invocation),
  );
  const offers = groupBy(scripts, ({ manifest, name, command }) => {
    const prefixed = command.replace(plainCall(tool, manifest), `monoignore ${tool}`);
    return `${JSON.stringify(name)}: ${JSON.stringify(prefixed)}`;
  });
  const items = [...offers].map(([line, group]) => {
    const sources = group.map(({ manifest }) =>
      platform.relative(invocation.top.path, manifest.path),
    );
    return `${line}  in ${listSome(sources, 1)}`;
  });
  return {
    heading: `Optional: with the prefix, these scripts get the verdicts under any ${tool} config`,
    items: shorten(items, MOST_OFFERS),
  };
}

function canStartMonoignore(manifest: Manifest, invocation: Invocation): boolean {
  // Yarn 2 and later give a script only the commands of its own package's dependencies.
  const isStrict = findFileUp(".yarnrc.yml", manifest.directory, { last: invocation.top.path });
  if (isStrict && !dependenciesOf(manifest).includes("monoignore")) return false;
  return !findObstacle(manifest.path, invocation);
}

import { readManifest, type Manifest, type ReportSection } from "@monoignore/adapter";
import { findFileUp, groupBy, isRecord, platform, type Invocation } from "@monoignore/core";
import { dependenciesOf, findFiles, findObstacle, isFixture, type ProjectFile } from "./project";
import { listSome, shorten } from "./prose";

const MOST_OFFERS = 3;

export interface PackageScript {
  readonly manifest: Manifest;
  readonly name: string;
  readonly command: string;
}

/**
 * Returns a pattern that matches where a package script starts the tool without monoignore. Its
 * group captures the tool's arguments.
 */
function plainCall(tool: string, { data }: Manifest): RegExp {
  // `yarn prettier` and `pnpm prettier` start the script of that name, if there is one.
  const isScriptName = isRecord(data.scripts) && tool in data.scripts;
  const managers = isScriptName ? "" : "|yarn|pnpm";
  const launcher = String.raw`(?:(?:npx|bunx|(?:pnpm|yarn) exec|yarn run -T|cross-env|\w+=\S*${managers})\s+)*`;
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

/** Whether a package's scripts or lint-staged tasks seem to run the plain tool, by any launcher. */
export function runsTool(tool: string, { data }: Manifest): boolean {
  const commands = [isRecord(data.scripts) && Object.values(data.scripts), data["lint-staged"]];
  return new RegExp(String.raw`(?<!monoignore )(?<=[\s"'])${tool}[\s"]`).test(
    JSON.stringify(commands),
  );
}

/** The absolute paths that a script passes to the tool after any of these flags. */
export function findPassedPaths(
  tool: string,
  flags: readonly string[],
  { manifest, command }: PackageScript,
): string[] {
  const args = [...command.matchAll(plainCall(tool, manifest))].map(([, own]) => own).join(" ");
  return [...args.matchAll(/\s(-[\w-]+)(?=[\s=]+("[^"]+"|'[^']+'|\S+))/g)]
    .filter(([, flag]) => flags.includes(flag!))
    .map(([, , path]) => platform.resolve(manifest.directory, path!.replace(/^["']|["']$/g, "")));
}

/**
 * Returns a section for init's report that shows package scripts rewritten to use the wrapper
 * command. It leaves out scripts in which that would not work.
 */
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
    heading: "To skip ignored files in these scripts, change them to",
    items: shorten(items, MOST_OFFERS),
  };
}

function canStartMonoignore(manifest: Manifest, invocation: Invocation): boolean {
  // Yarn 2 and later give a script only the commands of its own package's dependencies.
  const isStrict = findFileUp(".yarnrc.yml", manifest.directory, { last: invocation.top.path });
  if (isStrict && !dependenciesOf(manifest).includes("monoignore")) return false;
  return !findObstacle(manifest.path, invocation, true);
}

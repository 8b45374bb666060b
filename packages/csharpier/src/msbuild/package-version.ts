import { askMsbuild } from "./ask";

const DECLARATION =
  /<(\w*PackageReference|PackageVersion)\s[^>]*\b(?:Include|Update)\s*=\s*["']CSharpier\.MsBuild["'][^>]*?(?:\/>|>[^]*?<\/\1>)/gi;
const VERSION = /\bVersion(?:Override)?(?:\s*=\s*["']|>)\s*([^"'<]*?)\s*["'<]/gi;
/** One version, as opposed to a range, a floating version or an expression. */
const EXACT = /^\[?(\d+\.\d+\.\d+(?:-[\w.-]+)?)\]?$/;

/** The versions that a project's text gives CSharpier.MsBuild, as they are written. */
export function listWrittenVersions(xml: string): string[] {
  const versions = (xml.match(DECLARATION) ?? []).flatMap((element) =>
    [...element.matchAll(VERSION)].map(([, version]) => version!),
  );
  return [...new Set(versions)];
}

/** The version, if the text leaves no doubt. That spares a second start of MSBuild. */
export function readVersion(xml: string): string | undefined {
  const [written, ...others] = listWrittenVersions(xml);
  if (written === undefined || others.length > 0) return undefined;
  const value = written.replace(/\$\((\w+)\)/, (use, name: string) => {
    const definitions = [...xml.matchAll(new RegExp(`<${name}(?:\\s[^>]*)?>([^<]*)`, "gi"))];
    return definitions.length === 1 ? definitions[0]![1]!.trim() : use;
  });
  return EXACT.exec(value)?.[1];
}

type Item = Partial<Record<"Identity" | "Version" | "VersionOverride", string>>;

/** For a range or a floating version it gives the one that was restored, or else the lowest. */
export async function askVersion(project: string, restored: string | undefined) {
  const answer = await askMsbuild(project, "-getItem:PackageReference,PackageVersion");
  const { Items } = JSON.parse(answer.slice(answer.indexOf("{"))) as {
    Items: Record<string, Item[]>;
  };
  const [reference, central] = [Items.PackageReference, Items.PackageVersion].map((items) =>
    items?.find(({ Identity }) => Identity?.toLowerCase() === "csharpier.msbuild"),
  );
  const wanted = reference?.VersionOverride || reference?.Version || central?.Version || "";
  return EXACT.exec(wanted)?.[1] ?? restored ?? /\d[\d.*]*/.exec(wanted)?.[0];
}

import { spellPath, type LinterPlan, type TypedArguments } from "@monoignore/adapter";
import { MonoignoreError, nameOf, platform, type Invocation } from "@monoignore/core";

/**
 * ESLint skips `node_modules` by default, and in eslintrc mode each name that starts with a dot.
 * These flags lift that for the kept paths which a `!` in an ignore file has brought back.
 */
export function liftDefaultIgnores(
  invocation: Invocation,
  kept: Iterable<string>,
  isFlat: boolean,
): string[] {
  const patterns = new Set<string>();
  for (const path of kept) {
    if (!path.includes("/node_modules/") && (isFlat || !path.includes("/."))) continue;
    const parts = platform.within(invocation.cwd, path)?.split("/") ?? [];
    parts.forEach((name, index) => {
      const place = parts.slice(0, index + 1).join("/");
      if (name === "node_modules")
        patterns.add(
          isFlat ? `${spellPath(place, "glob")}/` : `/${spellPath(place, "gitignore")}/*`,
        );
      else if (!isFlat && name.startsWith(".") && invocation.verdict(place)?.stack === "tool")
        patterns.add(`/${spellPath(place, "gitignore")}`);
    });
  }
  return [...patterns].map((pattern) => `--ignore-pattern=!${pattern}`);
}

/**
 * Targets that match only kept files, for where no ignore pattern works. They are globs, since
 * ESLint lints or warns of a named file that its search would have passed over.
 * `eslintrcArguments` are given in that mode, where only a folder is searched by extension.
 */
export function narrowToKeptFiles(
  { cwd }: Invocation,
  { targets, listing }: LinterPlan,
  eslintrcArguments: TypedArguments | undefined,
): string[] {
  const extensions = eslintrcArguments?.flags
    .flatMap(({ name, value }) => (name === "ext" ? value.split(",") : []))
    .map((extension) => extension.trim().replace(/^\.?/, "."));

  return targets.flatMap(({ argument, kind, files }) => {
    if (kind === "file" || kind === "missing") return [argument];
    const endings = kind === "folder" ? extensions : undefined;
    if (endings?.length === 0) {
      throw new MonoignoreError(
        `in eslintrc mode, ESLint cannot be told which files of ${argument} to skip in this run. Pass --ext, or name a glob`,
      );
    }
    const byFolder = new Map<string, string[]>();
    for (const file of files) {
      if (!listing.kept.has(platform.resolve(cwd, file))) continue;
      if (endings && !endings.some((ending) => file.endsWith(ending))) continue;
      const folder = platform.dirname(file);
      if (!byFolder.has(folder)) byFolder.set(folder, []);
      byFolder.get(folder)!.push(spellPath(nameOf(file), "glob").replace(/[|)]/g, "[$&]"));
    }
    return [...byFolder].map(
      ([folder, names]) => `./${spellPath(folder, "glob")}/@(${names.join("|")})`,
    );
  });
}

import {
  asPathArgument,
  globByFolder,
  isPlain,
  spellPath,
  type LinterPlan,
} from "@monoignore/adapter";
import { platform, type Invocation } from "@monoignore/core";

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
 */
export function narrowToKeptFiles({ targets }: LinterPlan): string[] {
  return targets.flatMap(({ argument, kind, files }) => {
    if (kind === "file" || kind === "missing") return [argument];
    const odd = files.filter((file) => !isPlain(file));
    // `a.j[s]` matches the same file as `a.js`, but ESLint takes it for a glob.
    const oddGlobs = odd.map((file) => spellPath(file, "glob").replace(/\w$/, "[$&]"));
    return [...globByFolder(files.filter(isPlain)), ...oddGlobs].map(asPathArgument);
  });
}

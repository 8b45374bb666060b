import { readText, tryStat } from "../files";
import { excludes } from "../pattern/rule";
import { escapePattern } from "../pattern/segment";
import type { IgnoreFile } from "../pattern/stack";
import { withSlash } from "../platform";
import { isKeptFile } from "../targets";
import type { TreeOptions } from "../tree/directory";
import { Lookup, NO_FOLLOW } from "../tree/lookup";
import { openTree } from "../tree/tree";
import { walk } from "../tree/walk";
import type { Finding, Rewrite } from "./finding";
import { ANY_FILE } from "./ignored-folders";
import { EXCLUDED_PARENT, samplePath } from "./negations";

/**
 * Checks that doctor's advice for a `!` rule really re-includes the file, by trying it in memory
 * together with the advice accepted for earlier `!` rules. Advice that is right for one line can
 * undo another's: adding `!/src/` and `/src/*` a second time excludes again what the first line
 * re-included.
 */
export class AdviceTrial {
  private readonly options: TreeOptions;
  private readonly accepted: Rewrite[] = [];
  /**
   * These paths are re-included by the corrections that doctor has advised so far. A later
   * correction must not exclude them again.
   */
  private readonly keptPaths: string[] = [];

  constructor(options: TreeOptions) {
    this.options = options;
  }

  /**
   * Tries a finding's rewrite, and returns the finding with that advice only if it re-includes the
   * path that the `!` rule means. Call this in the order of the rules in the file.
   */
  confirm(finding: Finding, file: IgnoreFile): Finding {
    const { rewrite, code, message } = finding;
    const negations = rewrite?.lines.filter((line) => line.startsWith("!")) ?? [];
    if (!rewrite || negations.length === 0) return finding;
    const isParentExcluded = code === EXCLUDED_PARENT;
    const meant = finding.meantPath
      ? [finding.meantPath]
      : (isParentExcluded ? [rewrite.pattern] : negations).map((line) => samplePath(line, file));

    for (const lines of isParentExcluded
      ? listWaysToOpen(rewrite, meant[0]!, file)
      : [rewrite.lines]) {
      const lookup = this.openWith([...this.accepted, { ...rewrite, lines }]);
      if (![...meant, ...this.keptPaths].every((path) => keeps(lookup, path))) continue;
      const alone = this.openWith([{ ...rewrite, lines }]);
      const needsEarlier = !meant.every((path) => keeps(alone, path));
      const confirmed = { ...rewrite, lines, needsEarlier };
      this.accepted.push(confirmed);
      this.keptPaths.push(...meant);

      return isParentExcluded ? adviseToOpen(finding, confirmed) : finding;
    }

    const lookup = this.openWith([...this.accepted, rewrite]);
    const path = meant.find((each) => !keeps(lookup, each));
    const rule = path === undefined ? undefined : findExclusion(lookup, path);
    const cause = rule ? `\`${rule.pattern}\` in ${rule.source}` : "another rule";
    const advice = isParentExcluded
      ? `Opening that folder is not enough, so change ${cause} too`
      : `That is not enough, since ${cause} would still hide what it names`;
    return { ...finding, message: `${message}. ${advice}`, rewrite: undefined };
  }

  private openWith(tried: readonly Rewrite[]): Lookup {
    const { top, overlay: given } = this.options;
    const overlay = (path: string) => {
      const rewrites = tried.filter(({ source }) => path === `${top.path}/${source}`);
      if (rewrites.length === 0) return given?.(path);
      const lines = readText(path)?.text.split("\n") ?? [];
      for (const { line, lines: replacement } of rewrites) lines[line - 1] = replacement.join("\n");
      return lines.join("\n");
    };
    return new Lookup(openTree({ ...this.options, overlay, warn: () => {} }));
  }
}

/**
 * Lists the candidate sets of lines that would make a `!` rule work below an excluded folder. The
 * shortest comes first, since advice for an earlier rule may already have re-included the outer
 * folders. Each set is also tried with a `!` for the folder's contents, which a rule such as `*`
 * would still exclude.
 */
function listWaysToOpen(
  { lines, pattern }: Rewrite,
  meant: string,
  { base }: IgnoreFile,
): string[][] {
  const contents = /[*?[]/.test(pattern)
    ? pattern.replace(/\/?$/, "/**")
    : `!/${escapePattern(withSlash(meant).slice(base.length))}**`;
  return lines.flatMap((_, count) => {
    const opening = lines.slice(lines.length - 1 - count, -1);
    return [
      [...opening, pattern],
      [...opening, contents, pattern],
    ];
  });
}

function adviseToOpen(finding: Finding, rewrite: Rewrite): Finding {
  const added = rewrite.lines
    .slice(0, -1)
    .map((line) => `\`${line}\``)
    .join(", ");
  const after = rewrite.needsEarlier ? "Follow the advice for the earlier ! rules" : "";
  const advice = [after, added && `Put these lines before it: ${added}`].filter(Boolean).join(". ");
  return {
    ...finding,
    message: `${finding.message}. ${advice}`,
    rewrite: added ? rewrite : undefined,
  };
}

function isFolder({ tree }: Lookup, path: string): boolean {
  return path.endsWith("/") || Boolean(tryStat(tree.path + path, NO_FOLLOW)?.isDirectory());
}

/**
 * Returns the rule that excludes a file. For a folder, it returns the rule that would exclude a
 * file inside it.
 */
function findExclusion(lookup: Lookup, path: string) {
  const file = isFolder(lookup, path) ? `${withSlash(path)}${ANY_FILE}` : path;
  const rule = lookup.verdict(file, false);
  return excludes(rule) ? rule : undefined;
}

/**
 * Whether a path is kept. A folder counts as kept if any file in it is, because rules such as `*`
 * and `!*.js` keep only some file types.
 */
function keeps(lookup: Lookup, path: string): boolean {
  if (!findExclusion(lookup, path)) return true;
  if (!isFolder(lookup, path)) return false;
  for (const entry of walk(lookup.directoryAt(withSlash(path)), lookup.tree.path))
    if (isKeptFile(entry)) return true;
  return false;
}

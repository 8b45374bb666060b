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
import { EXCLUDED_PARENT } from "./excluded-parents";
import type { Finding, Rewrite } from "./finding";
import { samplePath } from "./sample-paths";
import { ANY_FILE } from "./unlocked-roots";

/**
 * Tries the advice for each `!` on the verdicts, on top of the advice for the `!` rules before it.
 * Advice that is right for one line alone can undo a neighbour's: opening `src/` a second time
 * excludes again what the first line has just brought back.
 */
export class AdviceTrial {
  private readonly options: TreeOptions;
  private readonly accepted: Rewrite[] = [];
  /** What the accepted rewrites keep, which no later one may hide again. */
  private readonly keptPaths: string[] = [];

  constructor(options: TreeOptions) {
    this.options = options;
  }

  /** The finding with only such advice as keeps what its `!` names. Call it in the rules' order. */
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
 * The fewest lines first, since a neighbour may have opened the outer folders already. Each is also
 * tried with a `!` for the folder's contents, which a rule such as `*` would still exclude.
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

/** For a folder, the rule that would hide a file in it. */
function findExclusion(lookup: Lookup, path: string) {
  const file = isFolder(lookup, path) ? `${withSlash(path)}${ANY_FILE}` : path;
  const rule = lookup.verdict(file, false);
  return excludes(rule) ? rule : undefined;
}

/** A folder counts as kept if some file in it is, since an allow-list may keep only some types. */
function keeps(lookup: Lookup, path: string): boolean {
  if (!findExclusion(lookup, path)) return true;
  if (!isFolder(lookup, path)) return false;
  for (const entry of walk(lookup.directoryAt(withSlash(path)), lookup.tree.path))
    if (isKeptFile(entry)) return true;
  return false;
}

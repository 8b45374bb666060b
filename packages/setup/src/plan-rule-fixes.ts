import { readFileSync } from "node:fs";
import type { Edit } from "@monoignore/adapter";
import {
  compareVerdicts,
  bytesToName,
  decodeText,
  nameToBytes,
  findUnlockedRoots,
  groupBy,
  Invocation,
  isFile,
  isLink,
  memoize,
  platform,
  realPath,
  type Rewrite,
  type VerdictChange,
} from "@monoignore/core";
import { findWriteObstacle } from "./project";

interface Withheld {
  readonly rewrite: Rewrite;
  readonly reason: string;
}

interface FixPlan {
  readonly applied: readonly Rewrite[];
  /** Rewrites that are not safe to apply, each with the reason. */
  readonly withheld: readonly Withheld[];
  readonly edits: readonly Edit[];
  /** The files that the applied rewrites ignore or re-include, with one list for each tool. */
  readonly changes: readonly VerdictChange[][];
}

/**
 * Decides which of doctor's rewrites of ignore lines are safe for all the given tools. It writes
 * nothing.
 */
export function planFixes(rewrites: readonly Rewrite[], tools: readonly Invocation[]): FixPlan {
  const top = tools[0]!.top.path;
  const resolve = memoize((source: string) => realPath(platform.resolve(top, source)));
  const fileOf = ({ source }: Rewrite) => resolve(source);
  const read = memoize((file: string): Buffer => readFileSync(file));
  const findObstacle = memoize((file: string) => {
    if (!isFile(file)) return "it is not checked out";
    if (decodeText(read(file)).isUtf16) return "it is saved as UTF-16. Save it as UTF-8";
    return tools.map((tool) => findWriteObstacle(file, tool)).find(Boolean);
  });
  const edit = (chosen: readonly Rewrite[]) =>
    new Map(
      [...groupBy(chosen, fileOf)].map(([file, own]) => [file, rewriteRules(read(file), own)]),
    );

  // A rule may have two mistakes, and a link may give its file two names.
  const byRule = groupBy(rewrites, (rewrite) => `${fileOf(rewrite)}:${rewrite.line}`);
  const all = [...byRule.values()].map(([first]) => first!);
  const writable = all.filter((rewrite) => !findObstacle(fileOf(rewrite)));
  // Only a `!` rule can expose a file. These are withheld together, so that one trial is enough.
  const isNegation = ({ pattern }: Rewrite) => pattern.startsWith("!");
  const exposed = writable.some(isNegation) && findNewlyKeptFile(tools, edit(writable));
  const reasonAgainst = (rewrite: Rewrite) =>
    findObstacle(fileOf(rewrite)) ??
    (exposed && isNegation(rewrite)
      ? `correcting the ! rules would expose ${exposed}, which is ignored today`
      : undefined);

  const applied = all.filter((rewrite) => !reasonAgainst(rewrite));
  const files = edit(applied);
  return {
    applied,
    withheld: all
      .filter(reasonAgainst)
      .map((rewrite) => ({ rewrite, reason: reasonAgainst(rewrite)! })),
    edits: [...files].map(([path, content]) => ({ path, content, basedOn: read(path) })),
    changes: tools.map((tool) =>
      files.size > 0 ? compareVerdicts(tool, withFiles(tool, files)) : [],
    ),
  };
}

/**
 * Finds a file that is ignored today but would be formatted if the ignore files had these new
 * contents. It checks runs from the working directory, from the repository root, and from inside
 * each ignored subproject.
 */
function findNewlyKeptFile(tools: readonly Invocation[], files: ReadonlyMap<string, Buffer>) {
  for (const tool of tools) {
    const top = tool.top.path;
    const roots = [tool, withFiles(tool, files)].flatMap(findUnlockedRoots);
    const here = platform.resolve(top, tool.home.tree.options.root.relative);
    for (const root of new Set([top, here, ...roots])) {
      const before = new Invocation({ ...tool.options, root, onWarning: undefined });
      const changes = compareVerdicts(before, withFiles(before, files), root);
      const exposed = changes.find(({ after }) => !after.ignored);
      if (exposed) return exposed.files[0];
    }
  }
  return undefined;
}

function withFiles({ options }: Invocation, files: ReadonlyMap<string, Buffer>): Invocation {
  const overlay = (path: string) => {
    // A link may give an edited ignore file a second name. Git does not follow a linked .gitignore.
    const isFollowed = !path.endsWith("/.gitignore") && isLink(path);
    const bytes = files.get(isFollowed ? realPath(path) : path);
    return bytes && decodeText(bytes).text;
  };
  return new Invocation({ ...options, overlay, onWarning: undefined });
}

/**
 * Returns the bytes of a UTF-8 ignore file with some rules replaced. All else stays as it is, even
 * line ends and bytes that are not UTF-8.
 */
function rewriteRules(bytes: Buffer, rewrites: readonly Rewrite[]): Buffer {
  const byPattern = new Map(rewrites.map(({ pattern, lines }) => [pattern, lines.join("\n")]));
  // A rule is a whole line, less any byte-order mark and trailing spaces.
  const text = bytesToName(bytes).replace(/[^\r\n\ufeff]+/g, (line) => {
    const pattern = line.replace(/(?<=[^\\ ]|\\.) +$/, "");
    return byPattern.has(pattern) ? byPattern.get(pattern) + line.slice(pattern.length) : line;
  });
  return nameToBytes(text);
}

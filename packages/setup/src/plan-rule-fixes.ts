import { readFileSync } from "node:fs";
import type { Edit } from "@monoignore/adapter";
import {
  compareVerdicts,
  decodeText,
  findUnlockedRoots,
  Invocation,
  isFile,
  isLink,
  platform,
  realPath,
  type Rewrite,
  type VerdictChange,
} from "@monoignore/core";
import { findWriteObstacle } from "./write/places";
import { rewriteLine } from "./fix-rules/rewrite-line";

interface Withheld {
  readonly rewrite: Rewrite;
  readonly reason: string;
}

export interface FixPlan {
  readonly applied: readonly Rewrite[];
  /** Rewrites that are not safe to apply, each with the reason. */
  readonly withheld: readonly Withheld[];
  readonly edits: readonly Edit[];
  /** What the applied rewrites change, for each invocation in turn. */
  readonly changes: readonly VerdictChange[][];
}

/** Tries rewrites out, for every tool that is given, and writes nothing. */
export function planFixes(rewrites: readonly Rewrite[], tools: readonly Invocation[]): FixPlan {
  const top = tools[0]!.top.path;
  const fileOf = ({ source }: Rewrite) => realPath(platform.resolve(top, source));
  const originals = new Map<string, Buffer>();
  const read = (rewrite: Rewrite) => {
    const file = fileOf(rewrite);
    if (!originals.has(file)) originals.set(file, readFileSync(file));
    return originals.get(file)!;
  };
  const names = [".gitignore", ...tools.flatMap(({ settings }) => settings.toolFiles)];
  // Git's private files, and whatever a link leads to outside the top, are the user's alone.
  const isEditable = (rewrite: Rewrite) =>
    names.includes(rewrite.source.split("/").at(-1)!) &&
    platform.within(top, fileOf(rewrite)) !== undefined &&
    isFile(fileOf(rewrite)) &&
    rewriteLine(read(rewrite), rewrite) !== undefined;
  const byPlace = new Map(
    rewrites.filter(isEditable).map((rewrite) => [`${fileOf(rewrite)}:${rewrite.line}`, rewrite]),
  );
  const withheld: Withheld[] = [];
  const candidates = [...byPlace.values()].filter((rewrite) => {
    const reason = tools.map((tool) => findWriteObstacle(fileOf(rewrite), tool)).find(Boolean);
    if (reason) withheld.push({ rewrite, reason });
    return !reason;
  });

  const edit = (chosen: readonly Rewrite[]) => {
    const files = new Map<string, Buffer>();
    // From the bottom, so that the line numbers above stay true.
    for (const rewrite of chosen.toSorted((a, b) => b.line - a.line)) {
      const bytes = files.get(fileOf(rewrite)) ?? read(rewrite);
      files.set(fileOf(rewrite), rewriteLine(bytes, rewrite) ?? bytes);
    }
    return files;
  };

  let applied = candidates;

  if (withheld.length > 0 || (candidates.length > 0 && findExposed(tools, edit(candidates)))) {
    applied = [];
    for (const rewrite of candidates) {
      const exposed = findExposed(tools, edit([...applied, rewrite]));
      if (exposed)
        withheld.push({
          rewrite,
          reason: `that would expose ${exposed}, which is protected today`,
        });
      else if (rewrite.needsEarlier && withheld.length > 0)
        withheld.push({ rewrite, reason: "it needs an earlier rewrite that was not applied" });
      else applied.push(rewrite);
    }
  }
  const files = edit(applied);
  const changes = tools.map((tool) =>
    files.size > 0 ? compareVerdicts(tool, withFiles(tool, files)) : [],
  );
  const edits = [...files].map(([path, content]) => ({
    path,
    content,
    basedOn: originals.get(path),
  }));
  return { applied, withheld, edits, changes };
}

/**
 * A protected file that these new contents would expose: seen from the working directory, from the
 * top, or from inside any excluded subproject.
 */
function findExposed(tools: readonly Invocation[], files: ReadonlyMap<string, Buffer>) {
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
    // One file may serve under several names, but git follows no link.
    const isFollowed = !path.endsWith("/.gitignore") && isLink(path);
    const bytes = files.get(isFollowed ? realPath(path) : path);
    return bytes && decodeText(bytes).text;
  };
  return new Invocation({ ...options, overlay, onWarning: undefined });
}

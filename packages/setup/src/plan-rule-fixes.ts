import { readFileSync } from "node:fs";
import type { Edit } from "@monoignore/adapter";
import {
  compareVerdicts,
  decodeText,
  findUnlockedRoots,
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
  const fileOf = ({ source }: Rewrite) => realPath(platform.resolve(top, source));
  const readOriginal = memoize((file: string): Buffer => readFileSync(file));
  const read = (rewrite: Rewrite) => readOriginal(fileOf(rewrite));
  const names = [".gitignore", ...tools.flatMap(({ settings }) => settings.toolFiles)];
  // Files such as .git/info/exclude, and files that a link leads to outside the top, are not the
  // project's, so they are never rewritten.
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
    // Lines are rewritten from the bottom up, so that the line numbers above stay true.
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
    basedOn: readOriginal(path),
  }));
  return { applied, withheld, edits, changes };
}

/**
 * Finds a file that is ignored today but would be formatted if the ignore files had these new
 * contents. It checks runs from the working directory, from the repository root, and from inside
 * each ignored subproject.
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
    // A link may give an edited ignore file a second name. Git does not follow a linked .gitignore.
    const isFollowed = !path.endsWith("/.gitignore") && isLink(path);
    const bytes = files.get(isFollowed ? realPath(path) : path);
    return bytes && decodeText(bytes).text;
  };
  return new Invocation({ ...options, overlay, onWarning: undefined });
}

type Encode = (text: string) => Buffer;

const utf16: Encode = (text) => Buffer.from(text, "utf16le");

const utf32: Encode = (text) =>
  Buffer.from(Uint32Array.from([...text], (letter) => letter.codePointAt(0)!).buffer);

const windows1252: Encode = (text) => {
  const upperHalf = decodeText(Buffer.from(Array.from({ length: 128 }, (_, at) => 128 + at))).text;
  return Buffer.from(
    [...text].map((letter) =>
      letter < "\x80" ? letter.charCodeAt(0) : 128 + upperHalf.indexOf(letter),
    ),
  );
};

const ENCODINGS: readonly Encode[] = [
  (text) => Buffer.from(text),
  windows1252,
  utf16,
  (text) => utf16(text).swap16(),
  utf32,
  (text) => utf32(text).swap32(),
];

/**
 * Returns the ignore file's bytes with one rule replaced and all else unchanged. A file may mix
 * encodings, so each encoding is tried at each place until the result decodes to the wanted text.
 */
function rewriteLine(bytes: Buffer, { line, pattern, lines }: Rewrite): Buffer | undefined {
  const { text, oddity } = decodeText(bytes);
  const before = text.split("\n");
  const old = before[line - 1];
  if (!old?.startsWith(pattern)) return undefined;

  // The last line may have no line end, so the style is then taken from the line before it.
  const isCrLf = (line < before.length ? old : (before[line - 2] ?? "")).endsWith("\r");
  const lineEnd = isCrLf ? "\r\n" : "\n";
  const wanted = before.with(line - 1, lines.join(lineEnd) + old.slice(pattern.length)).join("\n");
  const hasOnlyCr = oddity !== undefined && before.length > 1 && !bytes.includes("\n");

  for (const encode of ENCODINGS) {
    const [from, to] = [encode(pattern), encode(lines.join(hasOnlyCr ? "\r" : lineEnd))];
    for (let at = bytes.indexOf(from); at >= 0; at = bytes.indexOf(from, at + 1)) {
      const edited = Buffer.concat([bytes.subarray(0, at), to, bytes.subarray(at + from.length)]);
      const decoded = decodeText(edited);
      if (decoded.text === wanted && decoded.oddity === oddity) return edited;
    }
  }
  return undefined;
}

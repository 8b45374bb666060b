// Before init renames a data config, or names a module in package.json, it searches the repository
// for anything that the change would break.

import { readFileSync } from "node:fs";
import {
  ancestors,
  attempt,
  baseName,
  isFile,
  lstat,
  memoize,
  platform,
  realPath,
  tryStat,
  type Invocation,
} from "@monoignore/core";
import { findFiles } from "@monoignore/setup";
import { isManifest } from "./manifest-key";

/** Matches a line that copies a package.json, or that asks Next.js for a folder with such a copy. */
const COPIES_MANIFEST =
  /\b(COPY|ADD|[Cc]opy\w*|cp[xy]?|cpSync|ncp|rsync)\b.*\bpackage\*?(\.json|\*)|\boutput\W+standalone\b/;

export const isManifestCopied = (invocation: Invocation) =>
  scan(invocation).lines.some(({ line }) => COPIES_MANIFEST.test(line));

/** Matches code that reads the options in a manifest, such as `pkg.prettier`. */
const READS_KEY = /(package\.json\W*|\b(pkg|package|manifest)\w*\)?)\.prettier\b/i;

/** Names a file or link that refers to a data config, and would break if init moved that config. */
export function findReader(config: string, invocation: Invocation): string | undefined {
  const { lines, links } = scan(invocation);
  const top = invocation.top.path;
  const isLinked = links.some((link) => link === config || realPath(link) === config);
  if (!isManifest(config) && (isLinked || lstat(config)!.nlink > 1))
    return isLinked ? "a link" : "a hard link";
  const found = lines.find((mention) =>
    isManifest(config) ? READS_KEY.test(mention.line) : mayName(config, mention, top),
  );
  return found && platform.relative(top, found.file);
}

interface Mention {
  readonly file: string;
  readonly line: string;
  /** The whole text of the file. */
  readonly text: string;
}

/** Tells whether a line may refer to `config`, in full or by the start of a glob. */
function mayName(config: string, { file, line, text }: Mention, top: string): boolean {
  const words = line.matchAll(/([\w@./-]*\/)?(\.prettierrc(?:\.\w+)?)(\.?[*{])?/g);
  const own = baseName(config);
  const ownFolder = platform.relative(top, platform.dirname(config));
  return [...words].some(([, folder = "", name = "", glob]) => {
    if (file === config || (glob ? !own.startsWith(name) : own !== name)) return false;
    // A relative path may start in the file's own folder, in one above it, or in one that it names.
    const path = folder.replace(/^\//, "") + own;
    const places = ancestors(platform.dirname(file), top).map((base) =>
      platform.resolve(base, path),
    );
    const nearest = places.find(isFile);
    const namesFolder = () =>
      text.split(/[^\w@./-]+/).some((word) => word.replace(/^\.\/|\/$/g, "") === ownFolder);
    if (nearest === config || (ownFolder && !folder && namesFolder())) return true;
    // The start of the path is then a variable, which could be any folder.
    return (
      (!nearest || folder.startsWith("/")) && config.endsWith(`/${path.replace(/^(\.+\/)+/, "")}`)
    );
  });
}

const LARGEST_SCANNED_BYTES = 1024 * 1024;
const MAY_MATTER = /\.prettier|package[.*]|standalone/;
const COMMENT = /^\s*(#(?!!)|\/\/|\/?\*|<!--)/;
/** Matches the names of prose, data and ignore files, which run nothing. */
const INERT =
  /\.(md[cx]?|markdown|txt|rst|adoc|html?|[ct]sv|log|lock|snap|svg|json[cl]?)$|^\..*ignore$|^(README|CHANGELOG|CODEOWNERS)$/i;
/** Matches the JSON files that tools take commands or paths from. */
const SETTINGS =
  /^(\..*|.*config.*|package|project|nx|turbo|rush|command-line|deno|composer|settings|tasks|launch)\.jsonc?$/;

/**
 * Reads each file that git does not ignore, and collects the symbolic links and the lines of code
 * that may refer to a Prettier config or a package.json.
 */
const scan = memoize((invocation: Invocation) => {
  const files = [...findFiles(invocation, undefined, (_, { stack }) => stack === "tool")];
  const links = files.filter(({ type }) => type === "link").map(({ absolute }) => absolute);
  const lines = files
    .filter(({ type, name }) => type === "file" && (SETTINGS.test(name) || !INERT.test(name)))
    .flatMap(({ absolute }) => findMentions(absolute));
  return { lines, links };
});

function findMentions(file: string): Mention[] {
  const isSmall = (tryStat(file)?.size ?? Infinity) <= LARGEST_SCANNED_BYTES;
  const text = (isSmall && attempt("SystemError", () => readFileSync(file, "latin1"))) || "";
  return (MAY_MATTER.test(text) ? text.split("\n") : [])
    .filter((line) => MAY_MATTER.test(line) && !COMMENT.test(line))
    .map((line) => ({ file, line, text }));
}

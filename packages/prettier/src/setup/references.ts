import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { isFile, platform, realPath, tryStat, type Invocation } from "@monoignore/core";
import { findFiles, isScript, FIXTURE_FOLDER } from "@monoignore/setup";
import { CONFIG_FILE } from "../prettier-profile";

const MAX_BYTES = 256 * 1024;
const PROSE_OR_LIST = /\.mdx?$|ignore$|^\.gitattributes$|^CODEOWNERS$/;

/** A place that would break if a config file were gone. */
export interface Reference {
  readonly file: string;
  readonly line: string;
  /** Whether it reads the file as data, and does not just hand its name to Prettier. */
  readonly isReader: boolean;
}

interface Scan {
  readonly lines: { file: string; line: string }[];
  readonly links: string[];
}

const scans = new WeakMap<Invocation, Scan>();

export function findReferences(config: string, invocation: Invocation): Reference[] {
  if (!scans.has(invocation)) scans.set(invocation, scan(invocation));
  const { lines, links } = scans.get(invocation)!;
  const linked = links.filter((link) => link === config || realPath(link) === config);
  return [
    ...linked.map((file) => ({ file, line: "", isReader: true })),
    ...lines
      .filter(({ file, line }) => file !== config && mentions(line, file, config))
      .map(({ file, line }) => ({ file, line, isReader: isReader(file, line) })),
  ];
}

function scan(invocation: Invocation): Scan {
  const found: Scan = { lines: [], links: [] };
  const files = findFiles(invocation, (_, { stack }) => stack === "tool");
  for (const { absolute: file, path, name, type } of files) {
    if (PROSE_OR_LIST.test(name) || FIXTURE_FOLDER.test(path)) continue;
    if (type === "link") found.links.push(file);
    else found.lines.push(...readLinesOnPrettier(file).map((line) => ({ file, line })));
  }
  return found;
}

function readLinesOnPrettier(file: string): string[] {
  try {
    const text = tryStat(file)!.size > MAX_BYTES ? "" : readFileSync(file, "utf8");
    return text.includes("prettier")
      ? text.split("\n").filter((line) => /prettier/.test(line))
      : [];
  } catch {
    return [];
  }
}

/**
 * Whether a line of `file` mentions `config`. The folder that a relative path in it starts from is
 * unknown, so a possible match counts.
 */
function mentions(line: string, file: string, config: string): boolean {
  const name = basename(config);
  const directory = platform.dirname(file);
  const isBelow = platform.within(platform.dirname(config), file) !== undefined;
  return (line.match(/[\w@./-]+/g) ?? []).some((word) => {
    if (basename(word) !== name) return false;
    const direct = platform.resolve(directory, word);
    if (direct === config || isFile(direct)) return direct === config;
    const tail = word.replace(/^(\.{0,2}\/)+/, "");
    return isBelow || (tail !== name && config.endsWith(`/${tail}`));
  });
}

function isReader(file: string, line: string): boolean {
  if (/--config|configPath/.test(line)) return false;
  // In a manifest, all but a command: `main`, `exports`, `files` or the `prettier` key.
  if (file.endsWith("/package.json")) return !/\bprettier /.test(line);
  return isScript(file) || CONFIG_FILE.test(basename(file));
}

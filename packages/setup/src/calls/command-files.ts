// A team's commands stand in the scripts of package.json files and in lint-staged's configs. This
// file reads them as a list of lines, and edits one line without touching any other byte.

import { attempt, baseName, isRecord, parseData } from "@monoignore/core";
import { isScript } from "../script/edit-script";
import { applySplices, type Splice } from "../script/edit-text";
import {
  elementsOf,
  findExport,
  findInitializer,
  parseProgram,
  propertiesOf,
  unwrap,
} from "../script/parse-script";

export interface CommandLine {
  /** The name of the script, or the glob of the lint-staged task. */
  readonly name: string;
  readonly text: string;
  readonly isStaged: boolean;
  /** This is true if `text` is JavaScript that builds the command. */
  readonly isCode?: boolean;
}

const MANIFEST = /^package\.(json|yaml)$/;
const LINT_STAGED =
  /^(\.lintstagedrc(\.(json|ya?ml|[cm]?[jt]s))?|lint-staged\.config\.[cm]?[jt]s)$/;

export const holdsCommands = (name: string) => MANIFEST.test(name) || LINT_STAGED.test(name);

/** Lists the commands in a file's text. A file that cannot be parsed has none that can run. */
export function listLines(path: string, text: string): CommandLine[] {
  if (isScript(path)) return listScriptedTasks(path, text);
  const data = attempt("SyntaxError", () => parseData(path, text));
  if (!isRecord(data)) return [];
  if (!MANIFEST.test(baseName(path))) return listEntries(data, true);
  return [...listEntries(data.scripts, false), ...listEntries(data["lint-staged"], true)];
}

function listEntries(data: unknown, isStaged: boolean): CommandLine[] {
  return Object.entries(isRecord(data) ? data : {}).flatMap(([name, value]) =>
    [value].flat(3).flatMap((text) => (typeof text === "string" ? { name, text, isStaged } : [])),
  );
}

/** Reads a lint-staged config in JavaScript without running it. */
function listScriptedTasks(path: string, text: string): CommandLine[] {
  const program = parseProgram(text, path);
  const exported = program && findExport(program, text, "")?.value;
  const object = exported && unwrap(findInitializer(program, text, exported) ?? exported);
  const tasks = [...propertiesOf(object)].flatMap(([name, value]) =>
    elementsOf(value).flatMap((node) => (node.type === "StringLiteral" ? { name, node } : [])),
  );
  const rest = applySplices(
    text,
    tasks.map(({ node }) => ({ start: node.start!, end: node.end!, text: "" })),
  );
  return [
    ...tasks.map(({ name, node }) => ({ name, text: node.value, isStaged: true })),
    { name: "**", text: rest.replace(/^\s*(\/\/|\/?\*).*/gm, ""), isStaged: true, isCode: true },
  ];
}

/**
 * Returns a file's text with a splice made in one of its command lines, or undefined if that is not
 * possible. Formats quote and fold strings in many ways, so each place that holds the old words is
 * tried, until the edited file parses to the intended line.
 */
export function editLine(path: string, text: string, index: number, splice: Splice) {
  const line = listLines(path, text)[index]?.text ?? "";
  const [old, intended] = [line.slice(splice.start, splice.end), applySplices(line, [splice])];
  for (let start = text.indexOf(old); old && start >= 0; start = text.indexOf(old, start + 1)) {
    const edited = applySplices(text, [{ ...splice, start, end: start + old.length }]);
    if (listLines(path, edited)[index]?.text === intended) return edited;
  }
  return undefined;
}

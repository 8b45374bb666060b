import fs from "node:fs";
import { findExport } from "./parse-script";
import {
  applySplices,
  parseProgram,
  unwrap,
  type Expression,
  type Program,
  type Splice,
} from "./parse";
import { placeImport } from "./place-import";

/** A config in JavaScript or TypeScript. Each way to edit it also imports the hook. */
export interface Script {
  /** With LF line ends, which edits turn back into the file's own. */
  readonly text: string;
  readonly isModule: boolean;
  /** What the hook is called in this file. */
  readonly hook: string;
  /** The exported expression, if there is just one. */
  readonly value: Expression | undefined;
  readonly edit: (splices: readonly Splice[]) => string;
  /** Exports an expression that is made from the name of the old export. */
  readonly wrap: (around: (name: string) => string) => string;
}

export const isScript = (path: string) => /\.[cm]?[jt]s$/.test(path);

export function openScript(path: string, hook: { name: string; from: string }): Script | undefined {
  const bytes = fs.readFileSync(path);
  const raw = bytes.toString();
  const lineEnd = /(?<!\r)\n/.test(raw) || !raw.includes("\n") ? "\n" : "\r\n";
  const mark = raw.startsWith("\ufeff") ? "\ufeff" : "";
  const text = raw.slice(mark.length).replaceAll(lineEnd, "\n");
  // The text must be the bytes, or writing it back would change more than we add.
  const program = Buffer.from(raw).equals(bytes) ? parseProgram(text, path) : undefined;
  const found = program && findExport(program, text, findFreeName("ownConfig", text));
  if (!found) return undefined;

  const { isModule, value, name, detach, keyword } = found;
  const semicolon = program.body.some(({ end }) => text[end! - 1] === ";") ? ";" : "";
  const known = findImportedName(program, text, hook);
  const local = known ?? findFreeName(hook.name, codeOf(program, text));
  const quote = /["']/.exec(codeOf(program, text))?.[0] ?? '"';
  const line = writeImport(isModule, hook.name, local, quote + hook.from + quote) + semicolon;
  const importing = known ? [] : [placeImport(program, text, line)];

  const finish = (result: string) => mark + result.replaceAll("\n", lineEnd);
  const edit = (splices: readonly Splice[]) => applySplices(text, [...importing, ...splices]);
  const isLastName = value?.type === "Identifier" && value.start! > program.body.at(-1)!.start!;
  // A one-line call is wrapped where it stands. A longer value would have to be indented anew.
  const isShortCall =
    value?.type === "CallExpression" && !text.slice(value.start!, value.end!).includes("\n");
  const inPlace = isLastName || isShortCall ? text.slice(value.start!, value.end!) : undefined;
  return {
    text,
    isModule,
    hook: local,
    value: value && unwrap(value),
    edit: (splices) => finish(edit(splices)),
    wrap: (around) =>
      finish(
        inPlace
          ? edit([{ start: value!.start!, end: value!.end!, text: around(inPlace) }])
          : `${edit(detach).trimEnd()}\n\n${keyword} ${around(name)}${semicolon}\n`,
      ),
  };
}

function writeImport(isModule: boolean, name: string, local: string, specifier: string): string {
  const binding = local === name ? name : `${name}${isModule ? " as" : ":"} ${local}`;
  return isModule
    ? `import { ${binding} } from ${specifier}`
    : `const { ${binding} } = require(${specifier})`;
}

function findImportedName(program: Program, text: string, hook: { name: string; from: string }) {
  const binding = new RegExp(String.raw`[{,]\s*${hook.name}(?:\s*(?:\bas\b|:)\s*([\w$]+))?\s*[,}]`);
  const match = program.body
    .map(({ start, end }) => text.slice(start!, end!))
    .filter((code) => /^(import|const|let|var)\b/.test(code) && code.includes(hook.from))
    .map((code) => binding.exec(code))
    .find(Boolean);
  return match ? (match[1] ?? hook.name) : undefined;
}

function findFreeName(name: string, code: string): string {
  return new RegExp(String.raw`(?<![\w$.])${name}(?![\w$/])`).test(code)
    ? findFreeName(`${name}_`, code)
    : name;
}

/** The top-level statements alone, without the comments between them. */
function codeOf({ directives, body }: Program, text: string): string {
  return [...directives, ...body].map(({ start, end }) => text.slice(start!, end!)).join("\n");
}

import { readManifest } from "@monoignore/adapter";
import { findFileUp, platform } from "@monoignore/core";
import { readState } from "../journal";
import { applySplices, openText, type Splice } from "./edit-text";
import {
  codeOf,
  findExport,
  findInitializer,
  parseProgram,
  unwrap,
  type Expression,
  type Program,
  type Statement,
} from "./parse-script";

/**
 * This is a config in JavaScript or TypeScript that is open for editing. Each of its edit functions
 * returns the new text, with an import of the hook added.
 */
export interface Script {
  /**
   * This is the config's source text, converted to LF line ends. An edited text gets the file's own
   * line ends back.
   */
  readonly text: string;
  readonly isModule: boolean;
  /** The expression whose value is exported, if there is just one and no other code uses it. */
  readonly value: Expression | undefined;
  readonly edit: (splices: readonly Splice[]) => string;
  /**
   * Returns the script with its export replaced by the code that `around` builds from the old
   * export's name.
   */
  readonly wrap: (around: (name: string) => string) => string;
}

export const isScript = (path: string) => /\.[cm]?[jt]s$/.test(path);

export function openScript(path: string, hook: { name: string; from: string }): Script | undefined {
  const source = openText(readState(path)?.content);
  if (!source) return undefined;
  const { finish } = source;
  let { text } = source;
  let program = parseProgram(text, path);
  // A config with no code means the default options, so it is given an export that says so.
  if (program?.body.length === 0) {
    text = `${text.trimEnd()}\n\n${isEsModule(path) ? "export default" : "module.exports ="} {};\n`;
    program = parseProgram(text, path);
  }
  const found = program && findExport(program, text, findFreeName("ownConfig", text));
  if (!program || !found) return undefined;

  const { isModule, value, name, detach, keyword } = found;
  const semicolon = program.body.some(({ end }) => text[end! - 1] === ";") ? ";" : "";
  const code = codeOf(program, text);
  const isImported = program.body.some((statement) => specifierOf(statement, text) === hook.from);
  if (!isImported && findFreeName(hook.name, code) !== hook.name) return undefined;
  const quote = /["']/.exec(code)?.[0] ?? '"';
  const from = quote + hook.from + quote;
  const line = isModule
    ? `import { ${hook.name} } from ${from}`
    : `const { ${hook.name} } = require(${from})`;
  const importing = isImported ? [] : [placeImport(program, text, line + semicolon, hook.from)];

  const edit = (splices: readonly Splice[]) => applySplices(text, [...importing, ...splices]);
  const isLastName = value?.type === "Identifier" && value.start! > program.body.at(-1)!.start!;
  // A one-line call is wrapped where it stands. A longer value would have to be indented anew.
  const isShortCall =
    value?.type === "CallExpression" && !text.slice(value.start!, value.end!).includes("\n");
  const inPlace = isLastName || isShortCall ? text.slice(value.start!, value.end!) : undefined;
  return {
    text,
    isModule,
    value: value && unwrap(findInitializer(program, text, value) ?? value),
    edit: (splices) => finish(edit(splices)),
    wrap: (around) =>
      finish(
        inPlace
          ? edit([{ start: value!.start!, end: value!.end!, text: around(inPlace) }])
          : `${edit(detach).trimEnd()}\n\n${keyword} ${around(name)}${semicolon}\n`,
      ),
  };
}

function isEsModule(path: string): boolean {
  if (!path.endsWith(".js")) return !/\.c[jt]s$/.test(path);
  const manifest = findFileUp("package.json", platform.dirname(path));
  return manifest !== undefined && readManifest(manifest).data.type === "module";
}

function findFreeName(name: string, code: string): string {
  return new RegExp(String.raw`(?<![\w$.])${name}(?![\w$/])`).test(code)
    ? findFreeName(`${name}_`, code)
    : name;
}

/** Matches comments that apply to the whole file, and work only if no code comes before them. */
const FILE_PRAGMA = /@(ts-(no)?check|format|prettier|flow|license)\b|^\/ <|^\s*eslint-disable\s/;
const LINE_DIRECTIVE = /@ts-(ignore|expect-error)|-next-line\b|\b(prettier|biome)-ignore\b/;

/**
 * Puts an import of `specifier` among the imports of packages: in its place if those are sorted,
 * and otherwise last. It never comes between a comment and its code.
 */
function placeImport(program: Program, text: string, line: string, specifier: string): Splice {
  const firstOther = program.body.findIndex((statement) => !specifierOf(statement, text));
  const imports = program.body.slice(0, Math.max(firstOther, 0));
  const packages = imports.filter((statement) => !specifierOf(statement, text)!.startsWith("."));
  // Import sorters put Node's own modules first, so `node:` is replaced with a space, which sorts
  // first.
  const keys = packages.map((statement) => specifierOf(statement, text)!.replace(/^node:/, " "));
  const isSorted = keys.every((key, index) => index === 0 || keys[index - 1]! <= key);
  const last = packages.findLast((_, index) => !isSorted || keys[index]! < specifier);
  if (last) return { start: endOfLine(last, text), text: `\n${line}` };

  const start = startWithComments(program.body[0]!, text);
  return { start, text: imports.length > 0 ? `${line}\n` : `${line}\n\n` };
}

function specifierOf(statement: Statement, text: string): string | undefined {
  if (statement.type === "ImportDeclaration") return statement.source.value;
  const code = text.slice(statement.start!, statement.end!);
  return /^(?:const|let|var)\s[^=]+=\s*require\(["']([^"']+)/.exec(code)?.[1];
}

/** Gives the offset at which a statement ends, including any comments on its last line. */
function endOfLine(statement: Statement, text: string): number {
  const isOnLine = (start: number) => !text.slice(statement.end!, start).includes("\n");
  return (
    statement.trailingComments?.findLast(({ start }) => isOnLine(start!))?.end ?? statement.end!
  );
}

/**
 * Returns the offset at which a statement starts. That includes the comments about it, but not
 * those that head the whole file.
 */
function startWithComments(statement: Statement, text: string): number {
  const comments = statement.leadingComments ?? [];
  const directive = comments.findIndex(({ value }) => LINE_DIRECTIVE.test(value));
  const lastOfHeader = comments
    .slice(0, directive < 0 ? undefined : directive)
    .findLastIndex(
      ({ value, end }) => FILE_PRAGMA.test(value) || /^\s*\n\s*\n/.test(text.slice(end)),
    );
  return (comments[lastOfHeader + 1] ?? statement).start!;
}

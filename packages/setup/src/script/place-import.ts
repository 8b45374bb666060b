import type { Program, Splice, Statement } from "./parse";

/** Comments that speak of the whole file, and count only above all code. */
const FILE_PRAGMA = /@(ts-(no)?check|format|prettier|flow|license)\b|^\/ <|^\s*eslint-disable\s/;
const LINE_DIRECTIVE = /@ts-(ignore|expect-error)|-next-line\b|\b(prettier|biome)-ignore\b/;

/** Puts a line after the imports of packages, and never between a comment and its code. */
export function placeImport(program: Program, text: string, line: string): Splice {
  const firstOther = program.body.findIndex((statement) => !specifierOf(statement, text));
  const imports = program.body.slice(0, Math.max(firstOther, 0));
  const last = imports.findLast((statement) => !specifierOf(statement, text)!.startsWith("."));
  if (last) return { start: endOfLine(last, text), text: `\n${line}` };

  const start = startWithComments(program.body[0]!, text);
  return { start, text: imports.length > 0 ? `${line}\n` : `${line}\n\n` };
}

function specifierOf(statement: Statement, text: string): string | undefined {
  if (statement.type === "ImportDeclaration") return statement.source.value;
  const code = text.slice(statement.start!, statement.end!);
  return /^(?:const|let|var)\s[^=]+=\s*require\(["']([^"']+)/.exec(code)?.[1];
}

/** Past any comments on the statement's last line. */
function endOfLine(statement: Statement, text: string): number {
  const isOnLine = (start: number) => !text.slice(statement.end!, start).includes("\n");
  return (
    statement.trailingComments?.findLast(({ start }) => isOnLine(start!))?.end ?? statement.end!
  );
}

/** Where a statement starts, with its own comments but without those that head the whole file. */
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

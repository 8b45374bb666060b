import type { Expression, Program, Splice, Statement } from "./parse";

/** A script's exported value, and how to export something else in its place. */
export interface Export {
  readonly isModule: boolean;
  /** Set if one expression is the whole value. */
  readonly value?: Expression;
  /** What the value is called after `detach`. */
  readonly name: string;
  /** Leaves the value in its place, but no longer as the export. */
  readonly detach: readonly Splice[];
  /** What goes before a value to export it. */
  readonly keyword: string;
}

const KEYWORD = /^(?:export\s+default|export\s*=|module\.exports\s*=)/;

export function findExport(program: Program, text: string, freeName: string): Export | undefined {
  for (const statement of program.body) {
    const found = fromList(statement, text, freeName) ?? fromValue(statement, text, freeName);
    if (found) return found;
  }
  // However a CommonJS module builds its exports, they are complete at its end.
  return program.sourceType === "script" && /\bexports\b/.test(text)
    ? { isModule: false, name: "module.exports", detach: [], keyword: "module.exports =" }
    : undefined;
}

/** `export default x`, `export = x`, or the only use of `module.exports`. */
function fromValue(statement: Statement, text: string, freeName: string): Export | undefined {
  const [start, end] = [statement.start!, statement.end!];
  const keyword = KEYWORD.exec(text.slice(start, end))?.[0];
  const value = keyword && exportedBy(statement);
  if (!value || (keyword.startsWith("module") && text.match(/\bexports\b/g)!.length > 1))
    return undefined;
  const isModule = statement.type === "ExportDefaultDeclaration";
  const naming = { start, end: start + keyword.length, text: `const ${freeName} =` };
  return value.type === "Identifier"
    ? { isModule, value, keyword, name: value.name, detach: [{ start, end, text: "" }] }
    : { isModule, value, keyword, name: freeName, detach: [naming] };
}

function exportedBy(statement: Statement): Expression | undefined {
  if (statement.type === "TSExportAssignment") return statement.expression;
  if (statement.type === "ExportDefaultDeclaration") {
    const { declaration } = statement;
    return /Declar/.test(declaration.type) ? undefined : (declaration as Expression);
  }
  const expression = statement.type === "ExpressionStatement" && statement.expression;
  return expression && expression.type === "AssignmentExpression" ? expression.right : undefined;
}

/** `export { x as default }` and `export { default } from "y"`. */
function fromList(statement: Statement, text: string, freeName: string): Export | undefined {
  if (statement.type !== "ExportNamedDeclaration") return undefined;
  const { specifiers, source } = statement;
  const own = specifiers.find(({ exported }) => "name" in exported && exported.name === "default");
  if (own?.type !== "ExportSpecifier") return undefined;

  const others = specifiers.filter((other) => other !== own);
  const tail = source ? ` from ${text.slice(source.start!, statement.end!)}` : ";";
  const list = others.map(({ start, end }) => text.slice(start!, end!)).join(", ");
  const imported = own.local.name === "default" ? freeName : `{ ${own.local.name} as ${freeName} }`;
  const lines = [source && `import ${imported}${tail}`, list && `export { ${list} }${tail}`];
  return {
    isModule: true,
    name: source ? freeName : own.local.name,
    detach: [
      { start: statement.start!, end: statement.end!, text: lines.filter(Boolean).join("\n") },
    ],
    keyword: "export default",
  };
}

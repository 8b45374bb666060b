import { attempt } from "@monoignore/core";
import type * as Babel from "@babel/parser";
import type { Splice } from "./edit-text";

export type Program = ReturnType<typeof Babel.parse>["program"];
export type Statement = Program["body"][number];
export type Expression = Extract<Statement, { type: "ExpressionStatement" }>["expression"];

// The parser is loaded on demand, since doctor shares this code and seldom needs it.
const loadParser = () => require("@babel/parser") as typeof Babel;

export function parseProgram(text: string, path: string): Program | undefined {
  const options: Babel.ParserOptions = {
    sourceType: "unambiguous",
    allowReturnOutsideFunction: true,
    createParenthesizedExpressions: true,
    plugins: ["deprecatedImportAssert", ...(path.endsWith("ts") ? ["typescript" as const] : [])],
  };
  return attempt("SyntaxError", () => loadParser().parse(text, options).program);
}

/**
 * Parses JSON or JSON5 as a JavaScript expression, because that gives the position of each part for
 * editing.
 */
export function parseValue(text: string): Expression | undefined {
  return attempt("SyntaxError", () => loadParser().parseExpression(text));
}

/** Lists the properties of an object literal by name. Any other node has none. */
export function propertiesOf(node: Expression | undefined): Map<string, Expression> {
  const properties = node?.type === "ObjectExpression" ? node.properties : [];
  return new Map(
    properties.flatMap((property) => {
      if (property.type !== "ObjectProperty" || property.computed) return [];
      const { key, value } = property as { key: { name?: string; value?: unknown }; value: object };
      return [[key.name ?? String(key.value), value as Expression]];
    }),
  );
}

/** Lists the elements of an array literal. Any other node is its own only element. */
export function elementsOf(node: Expression | undefined): Expression[] {
  if (node?.type !== "ArrayExpression") return node ? [node] : [];
  return node.elements.filter((element) => element !== null) as Expression[];
}

/** Returns the expression inside any parentheses and TypeScript `as` or `satisfies`. */
export function unwrap(node: Expression): Expression {
  const isWrapper =
    node.type === "ParenthesizedExpression" ||
    node.type === "TSAsExpression" ||
    node.type === "TSSatisfiesExpression";
  return isWrapper ? unwrap(node.expression) : node;
}

/** For `const config = X; export default config`, gives X, unless other code uses the name too. */
export function findInitializer(program: Program, text: string, value: Expression) {
  if (value.type !== "Identifier") return undefined;
  // A word after a dot or a slash, or beside a hyphen, is a property or part of a module's name.
  const words = codeOf(program, text).match(/(?<![\w$/-]|[^.]\.)[\w$]+(?![\w$/-])/g)!;
  if (words.filter((word) => word === value.name).length > 2) return undefined;
  return program.body
    .flatMap((statement) =>
      statement.type === "VariableDeclaration" ? statement.declarations : [],
    )
    .find(({ id }) => id.type === "Identifier" && id.name === value.name)?.init;
}

/** Gives the text of the top-level statements, without the comments between them. */
export function codeOf({ directives, body }: Program, text: string): string {
  return [...directives, ...body].map(({ start, end }) => text.slice(start!, end!)).join("\n");
}

/** A script's exported value, and how to export something else in its place. */
interface Export {
  readonly isModule: boolean;
  /** The exported expression. It is unset if the export is built in several statements. */
  readonly value?: Expression;
  /** This is the variable that holds the value once the `detach` edits are applied. */
  readonly name: string;
  /**
   * These text edits turn the script's export into an ordinary variable called `name`, so that init
   * can export something else.
   */
  readonly detach: readonly Splice[];
  /** The text that goes before a value to export it, such as `export default`. */
  readonly keyword: string;
}

const KEYWORD = /^(?:export\s+default|export\s*=|module\.exports\s*=)/;

export function findExport(program: Program, text: string, freeName: string): Export | undefined {
  for (const statement of program.body) {
    const found = fromList(statement, text, freeName) ?? fromValue(statement, text, freeName);
    if (found) return found;
  }
  // A CommonJS module may build its exports in many statements. They are complete at the end of the
  // file, so `module.exports` can be wrapped there.
  return program.sourceType === "script" && /\bexports\b/.test(text)
    ? { isModule: false, name: "module.exports", detach: [], keyword: "module.exports =" }
    : undefined;
}

/**
 * Recognises `export default x`, `export = x`, and an assignment that is the only use of
 * `module.exports`.
 */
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

/** Recognises `export { x as default }` and `export { default } from "y"`. */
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

import type * as Babel from "@babel/parser";

export type Program = ReturnType<typeof Babel.parse>["program"];
export type Statement = Program["body"][number];
export type Expression = Extract<Statement, { type: "ExpressionStatement" }>["expression"];

// Doctor shares this bundle and parses nothing.
const loadParser = () => require("@babel/parser") as typeof Babel;

export function parseProgram(text: string, path: string): Program | undefined {
  try {
    return loadParser().parse(text, {
      sourceType: "unambiguous",
      allowReturnOutsideFunction: true,
      createParenthesizedExpressions: true,
      plugins: ["deprecatedImportAssert", ...(path.endsWith("ts") ? ["typescript" as const] : [])],
    }).program;
  } catch {
    return undefined;
  }
}

/** Reads JSON or JSON5 as the JavaScript that it is, which gives the place of each part. */
export function parseValue(text: string): Expression | undefined {
  try {
    return loadParser().parseExpression(text);
  } catch {
    return undefined;
  }
}

/** The expression inside any parentheses and type annotations. */
export function unwrap(node: Expression): Expression {
  const isWrapper =
    node.type === "ParenthesizedExpression" ||
    node.type === "TSAsExpression" ||
    node.type === "TSSatisfiesExpression";
  return isWrapper ? unwrap(node.expression) : node;
}

export interface Splice {
  readonly start: number;
  readonly end?: number;
  readonly text: string;
}

/** Insertions at one place keep their order. */
export function applySplices(text: string, splices: readonly Splice[]): string {
  return splices
    .toSorted((a, b) => a.start - b.start)
    .reduceRight(
      (result, { start, end = start, text: piece }) =>
        result.slice(0, start) + piece + result.slice(end),
      text,
    );
}

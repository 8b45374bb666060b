import { spawnSync } from "node:child_process";

// A config is a program, so only shapes that leave no doubt are edited, and only by adding to them.

const COMMENT_OR_STRING =
  /\/\/.*|\/\*[^]*?\*\/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\[^]|[^`\\])*`/g;
const EXPORT = /\bexport\s+default\b|\bmodule\.exports\b/g;
const EXPORT_STATEMENT =
  /^(?:export default\s+(?!async\b|function\b|class\b)|module\.exports\s*=\s*)/;
const LIST_START = /^(?:\[|(?:defineConfig|\w+\.config)\(\s*\[?)/;
const NAME_ALONE = /^([\w$]+)(?=;?\s*$)/;

interface Export {
  readonly isModule: boolean;
  /** Where the statement starts, and where its value does. */
  readonly start: number;
  readonly value: number;
  /** The text with comments and strings blanked out. */
  readonly code: string;
}

/** The config with the hook added, or undefined if that cannot be done safely. */
export function addHookTo(
  tool: "prettier" | "eslint",
  text: string,
  fileName: string,
): string | undefined {
  const found = findExport(text);
  if (!found || /\b(monoignore|withMonoignore|ownConfig)\b/.test(found.code)) return undefined;
  const lineEnd = text.includes("\r\n") ? "\r\n" : "\n";
  const edited =
    tool === "prettier" ? wrapExport(text, found, lineEnd) : addFirstEntry(text, found, lineEnd);
  if (edited === undefined) return undefined;

  const name = tool === "prettier" ? "withMonoignore" : "monoignore";
  const line = found.isModule
    ? `import { ${name} } from "monoignore/${tool}";`
    : `const { ${name} } = require("monoignore/${tool}");`;
  // After a shebang, "use strict" and file-level comments such as `// @ts-check`, which must stay first.
  const at = /^\ufeff?(?:(?:#!|\/\/).*\r?\n|["']use strict["'];?\s*?\n|\r?\n)*/.exec(edited)![0]
    .length;
  const result = edited.slice(0, at) + line + lineEnd + edited.slice(at);
  return fileName.endsWith("ts") || parses(result, found.isModule) ? result : undefined;
}

function findExport(text: string): Export | undefined {
  const code = text.replace(COMMENT_OR_STRING, (skipped) => skipped.replace(/[^\n]/g, " "));
  const [only, another] = code.matchAll(EXPORT);
  if (!only || another || !/(^\ufeff?|\n)$/.test(code.slice(0, only.index))) return undefined;
  const statement = EXPORT_STATEMENT.exec(code.slice(only.index))?.[0];
  if (!statement) return undefined;
  const value = only.index + statement.length;
  // A string as the value names a shared config, which is no object to wrap.
  if (/["'`]/.test(text.slice(only.index, value))) return undefined;
  return { isModule: statement.startsWith("export"), start: only.index, value, code };
}

/** Names the exported value and exports it wrapped, which needs no search for where it ends. */
function wrapExport(
  text: string,
  { isModule, start, value, code }: Export,
  lineEnd: string,
): string | undefined {
  const place = isModule ? "import.meta.url" : "__filename";
  const name = NAME_ALONE.exec(code.slice(value))?.[1];
  if (name)
    return `${text.slice(0, value)}withMonoignore(${name}, ${place})${text.slice(value + name.length)}`;
  // A call might return a promise.
  if (code[value] !== "{") return undefined;
  const wrapped = `${isModule ? "export default" : "module.exports ="} withMonoignore(ownConfig, ${place});`;
  const body = `${text.slice(0, start)}const ownConfig = ${text.slice(value)}`;
  return [body.trimEnd(), "", wrapped, ""].join(lineEnd);
}

function addFirstEntry(text: string, { value, code }: Export, lineEnd: string): string | undefined {
  const name = NAME_ALONE.exec(code.slice(value))?.[1];
  const declared =
    name && new RegExp(`^const ${name.replaceAll("$", "\\$")}\\b[^=\\n]*=\\s*`, "m").exec(code);
  const list = declared ? declared.index + declared[0].length : value;
  const opening = LIST_START.exec(code.slice(list))?.[0].trimEnd();
  // `[...].map(...)` would change our entry along with the others.
  if (
    !opening ||
    /[\])]\s*\.\s*(map|flatMap|filter|slice)\b[^]*$/.test(
      code.slice(list).replace(/^[ \t].*/gm, ""),
    )
  )
    return undefined;

  const at = list + opening.length;
  const indent = /^[ \t]*\r?\n([ \t]*)/.exec(text.slice(at))?.[1];
  const entry = indent === undefined ? "monoignore(), " : `${lineEnd}${indent}monoignore(),`;
  return text.slice(0, at) + entry + text.slice(at);
}

/** Checks the syntax without running anything. */
function parses(text: string, isModule: boolean): boolean {
  const args = ["--check", `--input-type=${isModule ? "module" : "commonjs"}`];
  return spawnSync(process.execPath, args, { input: text.replace(/^\ufeff/, "") }).status === 0;
}

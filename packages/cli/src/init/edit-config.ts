import { spawnSync } from "node:child_process";
import type { HookableTool } from "../tool-configs/find";
import { blankComments, blankCommentsAndStrings } from "../tool-configs/script-text";

// A config is a program, so only shapes that leave no doubt are edited, and only by adding to them.

const EXPORT = /\bexport\s+default\b|\bmodule\.exports\b/g;
const EXPORT_STATEMENT =
  /^(?:export default\s+(?!async\b|function\b|class\b)|module\.exports\s*=\s*)/;
const LIST_START = /^(?:\[|defineConfig\(|(\w+)\.config\()/;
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
export function addHookTo(tool: HookableTool, text: string, fileName: string): string | undefined {
  const found = findExport(text);
  if (!found || /\b(monoignore|withMonoignore|ownConfig)\b/.test(found.code)) return undefined;
  const lineEnd = text.includes("\r\n") ? "\r\n" : "\n";
  const edited =
    tool === "prettier" ? wrapExport(text, found, lineEnd) : addLastEntry(text, found, lineEnd);
  if (edited === undefined) return undefined;

  const name = tool === "prettier" ? "withMonoignore" : "monoignore";
  const quote = /["']/.exec(blankComments(text))?.[0] ?? '"';
  const specifier = `${quote}monoignore/${tool}${quote}`;
  const line = found.isModule
    ? `import { ${name} } from ${specifier};`
    : `const { ${name} } = require(${specifier});`;
  // After a shebang, "use strict" and file-level comments such as `// @ts-check`, which must stay first.
  const at = /^\ufeff?(?:(?:#!|\/\/).*\r?\n|["']use strict["'];?\s*?\n|\r?\n)*/.exec(edited)![0]
    .length;
  const result = edited.slice(0, at) + line + lineEnd + edited.slice(at);
  return fileName.endsWith("ts") || parses(result, found.isModule) ? result : undefined;
}

function findExport(text: string): Export | undefined {
  const code = blankCommentsAndStrings(text);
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
  // Anything but an object literal might be a promise, or the name of a shared config.
  const literal = name ? findInitializer(code, name) : value;
  if (literal === undefined || code[literal] !== "{") return undefined;
  if (name)
    return `${text.slice(0, value)}withMonoignore(${name}, ${place})${text.slice(value + name.length)}`;
  const wrapped = `${isModule ? "export default" : "module.exports ="} withMonoignore(ownConfig, ${place});`;
  const body = `${text.slice(0, start)}const ownConfig = ${text.slice(value)}`;
  return [body.trimEnd(), "", wrapped, ""].join(lineEnd);
}

/** Last, because a `!` in a later entry's `ignores` would overrule the hook. */
function addLastEntry(text: string, { value, code }: Export, lineEnd: string): string | undefined {
  const name = NAME_ALONE.exec(code.slice(value))?.[1];
  // Code that reads or changes the list would do so to our entry too.
  const uses = name && code.match(new RegExp(`(?<![\\w$.])${escapeName(name)}(?![\\w$])`, "g"));
  if (uses && uses.length > 2) return undefined;
  const start = name ? findInitializer(code, name) : value;
  const [opening, owner] = (start !== undefined && LIST_START.exec(code.slice(start))) || [];
  const isForeignCall = owner && !new RegExp(`\\b${owner}\\b.*typescript-eslint["']`).test(text);
  if (!opening || isForeignCall) return undefined;

  let open = start! + opening.length - 1;
  let close = findClosing(code, open);
  if (close === undefined || /^\s*[.[(?]/.test(code.slice(close + 1))) return undefined;
  // In `defineConfig([...])`, the entry belongs inside the array.
  const inner = code[open] === "(" && /^\s*\[/.exec(code.slice(open + 1));
  const innerClose = inner ? findClosing(code, open + inner[0].length)! : close;
  if (inner && /^[\s,]*$/.test(code.slice(innerClose + 1, close)))
    [open, close] = [open + inner[0].length, innerClose];

  const end = blankComments(text).slice(0, close).trimEnd().length;
  const comma = end === open + 1 || text[end - 1] === "," ? "" : ",";
  const indent = /^.*\r?\n([ \t]+)/.exec(text.slice(open, end))?.[1];
  const lastLine = text.slice(end, close).search(/\r?\n[ \t]*$/);
  if (indent === undefined || lastLine < 0)
    return `${text.slice(0, end)}${comma}${end > open + 1 ? " " : ""}monoignore()${text.slice(end)}`;
  const entry = `${lineEnd}${indent}monoignore()${comma ? "" : ","}`;
  const at = end + lastLine;
  return text.slice(0, end) + comma + text.slice(end, at) + entry + text.slice(at);
}

const escapeName = (name: string) => name.replaceAll("$", "\\$");

/** Where the value of a top-level `const` starts. */
function findInitializer(code: string, name: string): number | undefined {
  const declared = new RegExp(`^const ${escapeName(name)}\\b[^=\\n]*=\\s*`, "m").exec(code);
  return declared ? declared.index + declared[0].length : undefined;
}

function findClosing(code: string, open: number): number | undefined {
  for (let at = open, depth = 0; at < code.length; at++) {
    if ("[({".includes(code[at]!)) depth++;
    else if ("])}".includes(code[at]!) && --depth === 0) return at;
  }
  return undefined;
}

/** Checks the syntax without running anything. */
function parses(text: string, isModule: boolean): boolean {
  const args = ["--check", `--input-type=${isModule ? "module" : "commonjs"}`];
  return spawnSync(process.execPath, args, { input: text.replace(/^\ufeff/, "") }).status === 0;
}

import { lowerNonAscii, type CaseMode } from "../pattern/letter-case";
import { parseRule } from "../pattern/rule";
import {
  escapePattern,
  GLOBSTAR,
  STAR,
  type ByteClass,
  type Segment,
  type Token,
} from "../pattern/segment";
import type { Remainder } from "../pattern/stack";
import { fromByteString } from "../text/file-names";

/**
 * Writes a rule as case-sensitive gitignore lines for the exported file. `remainder` is the part of
 * the rule that applies inside the folder `prefix`, which is "" or like "a/b/".
 */
export function renderRule(remainder: Remainder, prefix: string, mode: CaseMode): Set<string> {
  const { rule, segments } = remainder;
  const lines = new Set([renderLine(remainder, prefix, mode)]);
  if (mode !== "unicode" || lowerNonAscii(rule.pattern) === rule.pattern) return lines;
  // Git's classes match single bytes, so `[üÜ]` cannot express "either case". The line above has
  // such letters in lower case; a second one has them as the user wrote them.
  const asWritten = parseRule(rule.pattern, rule.line, { ...rule, caseMode: "git" }).segments;
  return lines.add(renderLine({ rule, segments: asWritten.slice(-segments.length) }, prefix, mode));
}

function renderLine({ rule, segments }: Remainder, prefix: string, mode: CaseMode): string {
  const parts = segments.map((segment) => renderSegment(segment, mode));
  const floats = prefix === "" && segments[0] === GLOBSTAR;
  const isBareName = floats && parts.length === 2 && !/^[!#\s]|\//.test(parts[1]!);
  const body = isBareName
    ? parts[1]!
    : (floats ? "" : `/${escapePattern(prefix)}`) + parts.join("/");
  return (
    (rule.negated ? "!" : "") + body.replace(/\\?\r$/, "[\r]") + (rule.directoryOnly ? "/" : "")
  );
}

function renderSegment(segment: Segment, mode: CaseMode): string {
  if (mode === "exact" || segment === GLOBSTAR) return fromByteString(segment.text);
  const parts = segment.tokens.map(renderInAnyCase);
  return fromByteString(parts.includes(undefined) ? segment.text : parts.join(""));
}

function renderInAnyCase(token: Token): string | undefined {
  if (token === STAR) return "*";
  if (typeof token === "object") return renderClass(token);
  return escapePattern(token).replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);
}

/**
 * Writes a character class so that it matches both letter cases. Returns undefined for a class that
 * accepts only some non-ASCII bytes; the caller then keeps the original text.
 */
function renderClass(accepted: ByteClass): string | undefined {
  const isNegated = accepted[128] === 1;
  if (accepted.subarray(128).includes(isNegated ? 0 : 1)) return undefined;

  let members = "";
  for (let byte = 1; byte < 128; byte++) {
    const character = String.fromCharCode(byte);
    const isAccepted = accepted[character.toLowerCase().charCodeAt(0)] === 1;
    if (isAccepted === isNegated || "\n/".includes(character)) continue;
    members += /[-!^[\]\\]/.test(character) ? `\\${character}` : character;
  }
  if (members === "") return isNegated ? "?" : undefined;
  return `[${isNegated ? "!" : ""}${members}]`;
}

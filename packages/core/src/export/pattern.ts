import type { ByteClass } from "../pattern/byte-class";
import type { CaseMode } from "../pattern/letter-case";
import type { Rule } from "../pattern/rule";
import { GLOBSTAR, STAR, type Token } from "../pattern/segment";
import type { Remainder } from "../pattern/stack";
import { fromByteString } from "../text/bytes";

/** A parsed rule, ready to be written in the syntax of a matcher that is not git's. */
export interface Pattern {
  readonly negated: boolean;
  readonly directoryOnly: boolean;
  /** From the working directory. `**` is any number of folders, and never comes last. */
  readonly names: readonly (readonly Piece[] | "**")[];
  /** Undefined where no ignore file has this rule. */
  readonly rule?: Rule;
}

export type Piece =
  | { readonly kind: "star" }
  /** One character, with its other letter case if that counts too. */
  | { readonly kind: "character"; readonly spellings: readonly string[] }
  /** One byte: to git, "é" is two. */
  | { readonly kind: "byte"; readonly ascii: string; readonly others: "none" | "some" | "all" };

/** What is left of a rule in the folder `prefix` ("" or "a/b/"). */
export function toPattern({ rule, segments }: Remainder, prefix: string, mode: CaseMode): Pattern {
  const rest = segments.map((segment) =>
    segment === GLOBSTAR ? "**" : segment.tokens.flatMap((token) => toPieces(token, mode)),
  );
  const { negated, directoryOnly } = rule;
  return { negated, directoryOnly, names: [...literalNames(prefix), ...rest], rule };
}

export function literalNames(path: string): Piece[][] {
  return path
    .split("/")
    .filter(Boolean)
    .map((name) => toCharacters(name, "exact"));
}

function toPieces(token: Token, mode: CaseMode): Piece[] {
  if (token === STAR) return [{ kind: "star" }];
  return typeof token === "string"
    ? toCharacters(fromByteString(token), mode)
    : [toByte(token, mode)];
}

function toCharacters(text: string, mode: CaseMode): Piece[] {
  return Array.from(text, (character) => {
    const upper = character.toUpperCase();
    const folds = mode === "unicode" || (mode === "git" && character < "\x80");
    const hasOther = folds && upper !== character && upper.toLowerCase() === character;
    return { kind: "character", spellings: hasOther ? [character, upper] : [character] };
  });
}

function toByte(accepted: ByteClass, mode: CaseMode): Piece {
  const ascii = Array.from({ length: 127 }, (_, index) => String.fromCharCode(index + 1))
    .filter((each) => accepted[(mode === "exact" ? each : each.toLowerCase()).charCodeAt(0)])
    .join("");
  const high = accepted.subarray(128);
  return {
    kind: "byte",
    ascii,
    others: !high.includes(1) ? "none" : high.includes(0) ? "some" : "all",
  };
}

import { toKey } from "../pattern/letter-case";
import { parseRule } from "../pattern/rule";
import { GLOBSTAR, STAR, type Segment } from "../pattern/segment";
import type { IgnoreFile } from "../pattern/stack";
import { fromByteString } from "../text/bytes";

/** A name that a segment matches. `spelled` is the segment as it is written in the rule. */
export function sampleName(
  segment: Segment,
  spelled: string | undefined,
  { caseMode }: IgnoreFile,
): string {
  const sample = segment.tokens
    .map((token) =>
      token === STAR
        ? "x"
        : typeof token === "string"
          ? token
          : String.fromCharCode(token.indexOf(1, 48)),
    )
    .join("");
  // Tokens are folded to lower case, but other stacks may tell the cases apart.
  return spelled !== undefined && toKey(spelled, caseMode) === sample
    ? spelled
    : fromByteString(sample);
}

/** A path from the top that a `!` line of this file matches. A folder ends in a slash. */
export function samplePath(line: string, file: IgnoreFile): string {
  const { segments, directoryOnly } = parseRule(line, 0, file);
  const spelled = line.replace(/^!\/?/, "").split("/");
  // A rule with no slash is parsed with a `**` in front, which its text does not have.
  const offset = segments[0] === GLOBSTAR && spelled[0] !== "**" ? 1 : 0;
  const names = segments.flatMap((segment, index) =>
    segment === GLOBSTAR ? [] : sampleName(segment, spelled[index - offset], file),
  );
  return file.base + names.join("/") + (directoryOnly ? "/" : "");
}

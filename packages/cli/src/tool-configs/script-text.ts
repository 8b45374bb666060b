const COMMENT_OR_STRING =
  /\/\/.*|\/\*[^]*?\*\/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\[^]|[^`\\])*`/g;

// Both keep every offset, so a place found in the result is the same place in the script.
const blank = (text: string) => text.replace(/[^\n]/g, " ");

export function blankComments(script: string): string {
  return script.replace(COMMENT_OR_STRING, (found) =>
    found.startsWith("/") ? blank(found) : found,
  );
}

export function blankCommentsAndStrings(script: string): string {
  return script.replace(COMMENT_OR_STRING, blank);
}

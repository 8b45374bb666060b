import { posix } from "node:path";
import { parse, type Command, type SyntaxNode } from "unbash";

/** One place in a shell line that starts a formatter, or that may. */
export interface ShellCall {
  readonly tool: string;
  readonly args: readonly string[];
  /** The working directory, relative to the one in which the line starts. */
  readonly folder: string;
  /**
   * A wrapped call already goes through monoignore. Of an unclear one, neither the folder nor the
   * arguments are certain.
   */
  readonly kind: "plain" | "wrapped" | "unclear";
  /** For a plain call, the offsets of the words that the wrapper command replaces. */
  readonly start: number;
  readonly end: number;
}

export interface LineContext {
  readonly tools: readonly string[];
  /** The names of the package's own scripts, which `yarn NAME` prefers to a program. */
  readonly ownScripts: readonly string[];
  /** The names of every package's scripts, which a task runner may be given. */
  readonly allScripts: ReadonlySet<string>;
}

/** Matches words that start the next one as a program, in the same folder and with its arguments. */
const LAUNCHERS =
  /^((npx( (-y|--yes|--no|--no-install))*|bunx|npm exec --|(pnpm|yarn) exec|pnpm|yarn( run( -T)?)?|bun( run| x)?|dotnet( tool run)?|cross-env|env|\w+=\S*) )*$/;
const PREFERS_SCRIPT = /\b(pnpm|yarn|bun)( run( -T)?)? $/;
const STARTS_PROGRAM = /\b(exec|xargs|dlx|npx) /;

/** Finds the formatter calls in a line of a package script or of a lint-staged task. */
export function findCalls(line: string, context: LineContext): ShellCall[] {
  const script = parse(line);
  if (script.errors?.length) return findMentions(line, context.tools);

  /** `place.folder` becomes undefined after a `cd` whose target is unknown. */
  function visit(node: SyntaxNode, place: { folder?: string }): ShellCall[] {
    if (node.type === "Statement") return visit(node.command, place);
    if (node.type === "Subshell") return visit(node.body, { ...place });
    if ("commands" in node) return node.commands.flatMap((inner) => visit(inner, place));
    if (node.type === "Command") return readCommand(node, line, place, context);
    const text = line.slice(node.pos, node.end);
    if (/\b(cd|pushd|popd)\b/.test(text)) place.folder = undefined;
    return findMentions(text, context.tools);
  }
  return visit(script, { folder: "." });
}

function readCommand(
  command: Command,
  line: string,
  place: { folder?: string },
  { tools, ownScripts, allScripts }: LineContext,
): ShellCall[] {
  const text = line.slice(command.pos, command.end);
  const nodes = command.name ? [command.name, ...command.args] : [];
  const words = nodes.map((word) => (word.type === "Word" ? word.value : word.text));
  const isLiteral = !nodes.some(hasExpansion);
  const [program = "", target = "-"] = words;
  if (/^(cd|pushd|popd)$/.test(program)) {
    const isKnown = isLiteral && /^[^-/~]/.test(target);
    place.folder = place.folder && isKnown ? posix.join(place.folder, target) : undefined;
  }
  if (/^(echo|printf|cd|pushd)$/.test(program) && isLiteral) return [];

  const at = words.findIndex((word) => tools.includes(word));
  if (at < 0) return findMentions(text, tools);
  const [tool, args] = [words[at]!, words.slice(at + 1)];
  const before = [...words.slice(0, at), ""].join(" ");
  const start = nodes[before.includes("dotnet ") ? words.indexOf("dotnet") : at]?.pos ?? 0;
  const call = { tool, args, folder: place.folder ?? ".", start, end: nodes[at]!.end };
  if (/(^|[ /])monoignore /.test(before)) return [{ ...call, kind: "wrapped" }];

  const isLaunched = LAUNCHERS.test(before);
  const isScriptName = isLaunched
    ? PREFERS_SCRIPT.test(before) && ownScripts.includes(tool)
    : allScripts.has(tool) && !STARTS_PROGRAM.test(before);
  // The script of that name is judged by itself, unless it is given another config here.
  if (isScriptName && !text.includes("-config")) return [];
  const isClear = isLaunched && !isScriptName && isLiteral && place.folder !== undefined;
  return isClear ? [{ ...call, kind: "plain" }] : findMentions(text, tools);
}

/** Whether a word holds a variable or a command, whose text only the running shell knows. */
function hasExpansion(node: SyntaxNode): boolean {
  if (/^(Simple|Parameter|Command|Arithmetic|Process)/.test(node.type)) return true;
  return "parts" in node && Boolean(node.parts?.some(hasExpansion));
}

/** Finds what looks like a formatter's call in text that cannot be read as a command. */
export function findMentions(text: string, tools: readonly string[]): ShellCall[] {
  const name = String.raw`(?<=^|[\s"'\`(;&|]|bin/)(${tools.join("|")})(?:\.c?js|@\S+)?(?![\w./:-])`;
  const mention = new RegExp(String.raw`(monoignore\s+(?:-\S+\s+)*)?${name}([^;&|\n]*)`, "g");
  const mentions: ShellCall[] = [];
  for (let found; (found = mention.exec(text)); mention.lastIndex -= found[3]!.length) {
    const args = found[3]!.match(/[^\s"'`\\]+/g) ?? [];
    const kind = found[1] ? "wrapped" : "unclear";
    mentions.push({ tool: found[2]!, args, folder: ".", kind, start: 0, end: 0 });
  }
  return mentions;
}

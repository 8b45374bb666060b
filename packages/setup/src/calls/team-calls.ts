import { groupBy, isWorkspaceMember, platform, readText } from "@monoignore/core";
import { findFiles, isExample, isFixture, isInNestedRepository } from "../project";
import type { Invocation } from "@monoignore/core";
import { holdsCommands, listLines, type CommandLine } from "./command-files";
import { findCalls, findMentions, type ShellCall } from "./shell-line";

/** A formatter call in a package script or a lint-staged task. */
export interface TeamCall extends ShellCall {
  /** The file that holds the call, and the number of its line among that file's commands. */
  readonly file: string;
  readonly index: number;
  readonly line: CommandLine;
  /** The call's name for messages, as in `"format" in package.json`. */
  readonly label: string;
  readonly directory: string;
  /** lint-staged appends the staged files that match these globs. */
  readonly stagedGlobs: readonly string[];
  /** The names of the package's scripts that lead to the call. */
  readonly scripts: readonly string[];
}

/** Finds the calls of these tools in the repository's own packages. `git` is an invocation of git. */
export function findTeamCalls(git: Invocation, tools: readonly string[]): TeamCall[] {
  const top = git.top.path;
  const lines = [...findFiles(git)]
    .filter(({ name, absolute }) => holdsCommands(name) && isOwn(absolute, top))
    .flatMap(({ absolute: file }) =>
      listLines(file, readText(file)?.text ?? "").map((line, index) => ({ file, index, line })),
    );
  const allScripts = new Set(lines.flatMap(({ line }) => (line.isStaged ? [] : line.name)));

  return [...groupBy(lines, ({ file }) => platform.dirname(file))].flatMap(([folder, group]) => {
    const siblings = group.map(({ line }) => line);
    const ownScripts = siblings.flatMap(({ name, isStaged }) => (isStaged ? [] : name));
    return group.flatMap((place) => {
      const { text, name, isCode } = place.line;
      const calls = isCode
        ? findMentions(text, tools)
        : findCalls(text, { tools, ownScripts, allScripts });
      const callers = calls.length > 0 ? findCallers(place.line, siblings) : [];
      const source = platform.relative(top, place.file);
      return calls.map((call) => ({
        ...call,
        ...place,
        label: isCode ? source : `"${name}" in ${source}`,
        directory: platform.resolve(folder, call.folder),
        stagedGlobs: callers.flatMap(({ name, isStaged }) => (isStaged ? name : [])),
        scripts: callers.flatMap(({ name, isStaged }) => (isStaged ? [] : name)),
      }));
    });
  });
}

/** The scripts of a fixture, of a sample to copy or of another repository are not the team's. */
function isOwn(file: string, top: string): boolean {
  if (isWorkspaceMember(platform.dirname(file), top)) return !isInNestedRepository(file, top);
  return !isFixture(file, top) && !isExample(file, top) && !isInNestedRepository(file, top);
}

/** Returns a line together with every line that seems to start it, as `npm run lint:*` would. */
function findCallers(line: CommandLine, siblings: readonly CommandLine[]): CommandLine[] {
  const callers = new Set([line]);
  // A set's iteration also visits what is added meanwhile, so this follows chains of scripts.
  for (const { name, isStaged } of callers) {
    const isMeant = (word: string) =>
      word === name || (word.includes(":") && name.startsWith(`${word.replace(/:[*.]*$/, "")}:`));
    for (const other of isStaged ? [] : siblings) {
      const words = other.text.replaceAll("npm:", "").match(/(?<=[\s"'/^])[\w:.*-]+/g) ?? [];
      if (words.some(isMeant) || other.name === name.replace(/^(pre|post)/, "")) callers.add(other);
    }
  }
  return [...callers];
}

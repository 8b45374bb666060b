import { styleText } from "node:util";
import {
  BUILT_IN_SOURCE,
  createPathMatcher,
  describeRule,
  escapeControls,
  excludes,
  explain as explainPath,
  isDirectory,
  MonoignoreError,
  readText,
  saysDirectory,
  type Explanation,
  type Invocation,
  type TraceStep,
} from "@monoignore/core";
import { findAdapter, noteSkipByTool } from "../adapters";
import { RULE_HELP } from "../help";
import { isTerminal, notify, print, printJson } from "../io";
import { JSON_OPTION, openInvocation, parseOptions, TOOL_OPTION, type Command } from "../options";
import { listFilesAbove, findToolsInUse } from "../tools-in-use";

type Paint = (style: "red" | "green" | "yellow" | "bold" | "dim", text: string) => string;

const EFFECTS: Record<TraceStep["effect"], (matched: string) => string> = {
  decided: (matched) => (matched.endsWith("/") ? `decides, on the folder ${matched}` : "decides"),
  overridden: (matched) =>
    matched.endsWith("/") ? `overridden, on the folder ${matched}` : "overridden",
  "re-included": (matched) => `re-includes the folder ${matched}`,
  "set-aside": () => "set aside by the invocation root",
  "untracked-only": () => "a personal rule, which hides only untracked files",
  "too-broad": (matched) => `too broad to beat git or a built-in; it would have to name ${matched}`,
  unreachable: () => "cannot reach the path, because a folder above it is excluded",
  redundant: () => "would exclude it too",
};

export const help = `explain [--tool T] [--json] PATH...

Shows whether each path is ignored, and every rule that matches it. The path need not exist.

  --tool T         Answer for this tool only. By default, for git and each tool that is set up
                   in a folder above the path
  --json           Print a JSON array
${RULE_HELP}`;

export const command: Command = (args, common) => {
  const { flags, paths } = parseOptions("explain", args, common, {
    ...TOOL_OPTION,
    ...JSON_OPTION,
  });
  if (paths.length === 0)
    throw new MonoignoreError("explain needs a path. See: monoignore explain --help");

  const first = openInvocation(flags);
  const tools =
    flags.tool === undefined ? findToolsInUse(first, listFilesAbove(first, paths)).slice(1) : [];
  const invocations = [
    first,
    ...tools.map((tool) => openInvocation({ ...flags, tool }, { onWarning: first.warn })),
  ];
  const explanations = paths.flatMap((path) =>
    invocations.map((invocation) => noteSkipByTool(explainPath(invocation, path))),
  );

  const paint: Paint = isTerminal() ? styleText : (_, text) => text;
  if (flags.json) printJson(explanations);
  else print(explanations.map((explanation) => render(explanation, paint)).join("\n"));

  explanations.forEach(({ path, ignored }, at) => {
    if (!ignored) noteSkipBeforeHook(invocations[at % invocations.length]!, path);
  });
  return 0;
};

/** Tells the user if the plain formatter skips this kept path even with the config hook. */
function noteSkipBeforeHook(invocation: Invocation, path: string): void {
  const tool = invocation.settings.profile.name;
  const { title, ignoreFilesBeforeHook } = findAdapter(tool) ?? {};
  const { lookup, relative } = invocation.locate(path);
  if (!ignoreFilesBeforeHook || relative === "") return;
  const root = lookup.tree.options.root.relative;
  // The formatter would run in the subproject's own folder, if the path lies inside it.
  const base = relative.startsWith(root) ? root : "";
  const isFolder = saysDirectory(path) || isDirectory(path);
  const match = (text: string, source: string) =>
    createPathMatcher(text, "unicode", source)(relative.slice(base.length), isFolder);
  const rule = ignoreFilesBeforeHook
    .map((name) => match(readText(lookup.tree.path + base + name)?.text ?? "", base + name))
    .concat(match("node_modules/", BUILT_IN_SOURCE))
    .find(excludes);
  if (!rule) return;
  notify(
    `plain ${title} still skips ${path} because of ${describeRule(rule)}, even with the config hook. Only \`monoignore ${tool}\` and the editor setting format it`,
  );
}

function render(explanation: Explanation, paint: Paint): string {
  const { path, tool, ignored, rule, trace, root, rootReason, ignoredFromTop } = explanation;
  const verdict = ignored ? paint("red", "ignored") : paint("green", "kept");
  const cause = rule ? ` by ${escapeControls(describeRule(rule))}` : "";

  const rows = trace.map(({ source, line, pattern, matched, effect }) => ({
    place: escapeControls(source === BUILT_IN_SOURCE ? source : `${source}:${line}`),
    pattern: escapeControls(pattern),
    meaning: paint(effect === "decided" ? "bold" : "dim", escapeControls(EFFECTS[effect](matched))),
  }));
  const widthOf = (column: "place" | "pattern") =>
    rows.reduce((widest, row) => Math.max(widest, row[column].length), 0);
  const [placeWidth, patternWidth] = [widthOf("place"), widthOf("pattern")];

  const lines = [
    `${paint("bold", escapeControls(path))}: ${verdict} for ${escapeControls(tool)}${cause}`,
    ...rows.map(
      ({ place, pattern, meaning }) =>
        `  ${place.padEnd(placeWidth)}  ${pattern.padEnd(patternWidth)}  ${meaning}`,
    ),
    escapeControls(`  invocation root: ${root} (${rootReason})`),
  ];
  if (!explanation.exists) lines.push(paint("yellow", "  this path does not exist"));
  if (explanation.skippedByTool) {
    const title = findAdapter(tool)?.title ?? tool;
    lines.push(paint("yellow", `  but ${title} itself skips it: ${explanation.skippedByTool}`));
  }
  if (ignoredFromTop !== ignored)
    lines.push(
      paint("yellow", `  from the top it would be ${ignoredFromTop ? "ignored" : "kept"}`),
    );
  if (ignored && explanation.trackedDespiteRule) {
    lines.push(
      paint(
        "yellow",
        "  git tracks this file although a git rule matches it; that does not change the verdict",
      ),
    );
  }
  return `${lines.join("\n")}\n`;
}

import fs from "node:fs";
import { causeOf, MonoignoreError } from "@monoignore/core/errors";
import { isLink } from "@monoignore/core/files";
import { withSlash } from "@monoignore/core/platform";
import type { CommonFlags } from "../options";
import { findToolConfigs, inheritsEslintHook, type ToolConfig } from "../usage";
import { addHookTo } from "./edit-config";

export interface Step {
  /** What to tell the user, once the step is done or in a dry run. */
  readonly describe: (isDone: boolean) => string[];
  readonly apply?: () => void;
}

const SNIPPETS = {
  prettier: (options: string) => [
    'import { withMonoignore } from "monoignore/prettier";',
    "",
    `export default withMonoignore(${options}, import.meta.url);`,
  ],
  eslint: (rest: string) => [
    'import { monoignore } from "monoignore/eslint";',
    "",
    `export default [monoignore(), ${rest}];`,
  ],
};

/** The steps that give each of a tool's configs the hook. */
export function planWiring(tool: "prettier" | "eslint", flags: CommonFlags, top: string): Step[] {
  const configs = findToolConfigs(tool, flags, top);
  const steps = configs.map((config) => planConfig(tool, config, configs));
  if (tool === "prettier" && !configs.some(({ source }) => !source.includes("/")))
    return [planNewPrettierConfig(top), ...steps];
  return steps.length > 0
    ? steps
    : [
        advise(
          "eslint: found no eslint.config.js. Start yours like this:",
          SNIPPETS.eslint("/* the rest */"),
        ),
      ];
}

function planConfig(
  tool: "prettier" | "eslint",
  config: ToolConfig,
  all: readonly ToolConfig[],
): Step {
  const { source, path, text } = config;
  if (config.hasHook || (tool === "eslint" && inheritsEslintHook(config, all))) {
    return { describe: () => [`${tool}: ${source} already has the hook`] };
  }
  if (!/\.[cm]?[jt]s$/.test(source)) {
    const holder = source.endsWith("package.json") ? `the "prettier" key of ${source}` : source;
    const heading = `prettier: ${holder} cannot hold the hook. Replace it with this prettier.config.mjs:`;
    return advise(heading, SNIPPETS.prettier(asJson(text, source) ?? "{ /* your options */ }"));
  }

  // The text must be the bytes, or writing it back would change more than we add.
  const bytes = fs.readFileSync(path);
  const isEditable = !isLink(path) && Buffer.from(bytes.toString()).equals(bytes);
  const edited = isEditable ? addHookTo(tool, bytes.toString(), source) : undefined;
  if (edited === undefined) {
    const snippet = SNIPPETS[tool](
      tool === "prettier" ? "{ /* your options */ }" : "/* the rest */",
    );
    return advise(
      `${tool}: ${source} is not safe to edit for you. Add the hook like this:`,
      snippet,
    );
  }
  return {
    describe: (isDone) => [`${tool}: ${isDone ? "added" : "would add"} the hook to ${source}`],
    apply: () => write(path, () => replaceFile(path, edited)),
  };
}

function planNewPrettierConfig(top: string): Step {
  const path = `${withSlash(top)}prettier.config.mjs`;
  return {
    describe: (isDone) => [
      `prettier: ${isDone ? "created" : "would create"} prettier.config.mjs with the hook`,
    ],
    apply: () =>
      write(path, () =>
        fs.writeFileSync(path, `${SNIPPETS.prettier("{}").join("\n")}\n`, { flag: "wx" }),
      ),
  };
}

function advise(heading: string, snippet: readonly string[]): Step {
  return {
    describe: () => [
      heading,
      "",
      ...snippet.flatMap((part) => part.split("\n")).map((line) => line && `    ${line}`),
      "",
    ],
  };
}

function asJson(text: string, source: string): string | undefined {
  try {
    const data: unknown = JSON.parse(text);
    const options = source.endsWith("package.json")
      ? (data as { prettier: unknown }).prettier
      : data;
    return typeof options === "object" ? JSON.stringify(options, null, 2) : undefined;
  } catch {
    return undefined;
  }
}

/** Through a copy, so that a full disk cannot leave half a config. */
function replaceFile(path: string, text: string): void {
  fs.accessSync(path, fs.constants.W_OK);
  const copy = `${path}.${process.pid}.tmp`;
  try {
    fs.writeFileSync(copy, text);
    fs.chmodSync(copy, fs.statSync(path).mode);
    fs.renameSync(copy, path);
  } finally {
    fs.rmSync(copy, { force: true });
  }
}

function write(path: string, action: () => void): void {
  try {
    action();
  } catch (error) {
    throw new MonoignoreError(`cannot write ${path}: ${causeOf(error)}`);
  }
}

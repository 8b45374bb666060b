import fs from "node:fs";
import {
  ancestors,
  causeOf,
  isLink,
  isRecord,
  MonoignoreError,
  readData,
  withSlash,
} from "@monoignore/core";
import { adapter as prettier } from "@monoignore/prettier";
import type { CommonFlags } from "../options";
import { findToolConfigs, type HookableTool, type ToolConfig } from "../tool-configs/find";
import { adviseOn } from "../tool-configs/hidden-hooks";
import { addHookTo } from "./edit-config";

export interface Step {
  /** What to tell the user, once the step is done or in a dry run. */
  readonly describe: (isDone: boolean) => string[];
  readonly apply?: () => void;
}

const SNIPPETS = {
  prettier: (options = "{ /* your options */ }") => [
    'import { withMonoignore } from "monoignore/prettier";',
    "",
    `export default withMonoignore(${options}, import.meta.url);`,
  ],
  eslint: () => [
    'import { monoignore } from "monoignore/eslint";',
    "",
    "export default [...yourEntries, monoignore()];",
  ],
};

/** The steps that give each of a tool's configs the hook. */
export function planWiring(tool: HookableTool, flags: CommonFlags, top: string): Step[] {
  const configs = findToolConfigs(tool, flags, top);
  const steps = configs.map((config) => planConfig(tool, config));
  if (tool === "prettier" && !configs.some(({ source }) => !source.includes("/")))
    return [planNewPrettierConfig(top), ...steps];
  return steps.length > 0
    ? steps
    : [advise("eslint: found no eslint.config.js. Start yours like this:", SNIPPETS.eslint())];
}

function planConfig(tool: HookableTool, config: ToolConfig): Step {
  const { source, path, isManifest } = config;
  if (config.hasHook) return { describe: () => [`${tool}: ${source} already has the hook`] };
  if (config.isIgnored) {
    const risk = `is ignored, so it stays as it is, and plain ${tool} protects nothing below it`;
    return { describe: () => [`${tool}: ${source} ${risk}. ${adviseOn(tool, config)}`] };
  }
  if (!/\.[cm]?[jt]s$/.test(source)) {
    const holder = isManifest ? `the "prettier" key of ${source}` : source;
    const heading = `prettier: ${holder} cannot hold the hook. Replace it with this prettier.config.mjs:`;
    return advise(heading, SNIPPETS.prettier(asJson(config)));
  }

  // The text must be the bytes, or writing it back would change more than we add.
  const bytes = fs.readFileSync(path);
  const isEditable = !isLink(path) && Buffer.from(bytes.toString()).equals(bytes);
  const edited = isEditable ? addHookTo(tool, bytes.toString(), source) : undefined;
  if (edited === undefined) {
    const heading = `${tool}: ${source} is not safe to edit for you. Add the hook like this:`;
    return advise(heading, SNIPPETS[tool]());
  }
  return {
    describe: (isDone) => [`${tool}: ${isDone ? "added" : "would add"} the hook to ${source}`],
    apply: () => write(path, () => replaceFile(path, edited)),
  };
}

function planNewPrettierConfig(top: string): Step {
  const above = findPrettierConfigAbove(top);
  if (above) {
    const heading = `prettier: a config at the top would hide ${above}. Copy its options into this prettier.config.mjs:`;
    return advise(heading, SNIPPETS.prettier());
  }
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

/** Unlike monoignore, Prettier does not stop its search at the top. */
function findPrettierConfigAbove(top: string): string | undefined {
  for (const directory of ancestors(top).slice(1)) {
    try {
      const name = fs.readdirSync(directory).find((each) => prettier.configFile.test(each));
      if (name) return withSlash(directory) + name;
    } catch {
      continue;
    }
  }
  return undefined;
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

function asJson({ path, isManifest }: ToolConfig): string | undefined {
  try {
    const data = /\.(toml|json5)$/.test(path) ? undefined : readData(path);
    const options = isManifest ? (data as { prettier: unknown }).prettier : data;
    return isRecord(options) ? JSON.stringify(options, null, 2) : undefined;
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

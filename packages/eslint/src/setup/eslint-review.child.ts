import { serveParent, type WrittenFile } from "@monoignore/adapter";
import { isRecord } from "@monoignore/core";
import { isScript } from "@monoignore/setup";
import { loadEslint, nameOfPart, openEngine, type Engine } from "../eslint-api";
import { fixOwnLines, listNewProblems, silenceRules } from "./fix-own-lines";

let engine: Promise<Engine> | undefined;

// This child process lints each text that init plans to write, under the ESLint config of its
// working directory, and replies with the result.
serveParent(async (file: WrittenFile & { tool: string }) => {
  const { tool, path, original, text } = file;
  const eslint = await (engine ??= openOwnEngine(tool));
  // With an eslintrc config, ESLint would parse any file as JavaScript. Projects never pass it data
  // files, so those are not linted here either.
  const isPassedOver = !eslint.findConfigFile && !isScript(path);
  if (isPassedOver || (await eslint.isPathIgnored(path))) return { text, problems: [] };
  if (original === undefined && (await needsTsconfig(eslint, path)))
    return { text, problems: ["typed linting rejects a new module that no tsconfig lists"] };

  const lint = async (code: string) => {
    const results = await eslint.lintText(code, { filePath: path, warnIgnored: false });
    return results.flatMap(({ messages }) => messages);
  };
  // A data file cannot always hold a comment that turns a rule off, so its problems are reported
  // and not silenced.
  if (!isScript(path)) return { text, problems: await listNewProblems(original, text, lint) };
  return original === undefined ? silenceRules(text, lint) : fixOwnLines(original, text, lint);
});

async function openOwnEngine(tool: string): Promise<Engine> {
  const cwd = process.cwd();
  const { ESLint, loadESLint } = loadEslint(tool);
  const config = await new ESLint({ cwd }).findConfigFile?.();
  if (config) return openEngine(ESLint, cwd, config);
  // Without a flat config, the engine for eslintrc is used, which finds its configs by itself.
  // ESLint 9 still has it, for `next lint` and the like.
  const Legacy = (await loadESLint?.({ useFlatConfig: false })) ?? ESLint;
  return new Legacy({ cwd });
}

/**
 * Tells whether typescript-eslint requires this file to be listed in a tsconfig, which a file that
 * is not on disk yet never is. Linting the file would show the same, but only after a slow
 * compilation.
 */
async function needsTsconfig(eslint: Engine, path: string): Promise<boolean> {
  const config = await eslint.calculateConfigForFile(path);
  const { parser, parserOptions } = config?.languageOptions ?? config ?? {};
  // Other parsers pay no heed to these options, which a config may set for all files.
  if (!nameOfPart(parser ?? "").includes("typescript-eslint")) return false;
  const { project, projectService } = parserOptions ?? {};
  if (isRecord(projectService)) return !projectService.allowDefaultProject;
  return Boolean(projectService) || Boolean(project);
}

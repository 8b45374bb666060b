import { dirname } from "node:path";
import type { WrittenFile } from "@monoignore/adapter";
import { inDirectory, serveParent } from "@monoignore/setup";
import { loadEslint, openEngine, type Engine } from "./load";
import { mendOwnLines } from "./mend";

/** By config, since loading one can take seconds. */
const engines = new Map<string, Engine>();

serveParent(async (file: WrittenFile & { tool: string; top: string }) => {
  const { tool, top, path, text } = file;
  const ESLint = loadEslint(tool);
  const finder = new ESLint({ cwd: dirname(path) });
  const config = await finder.findConfigFile?.();
  if (finder.findConfigFile && !config) return { text, problems: [] };

  const cwd = config ? dirname(config) : top;
  return inDirectory(cwd, async () => {
    const key = `${tool}\0${config}`;
    // In eslintrc mode there is no single config file, and ESLint finds them by itself.
    if (!engines.has(key))
      engines.set(key, config ? await openEngine(ESLint, cwd, config) : new ESLint({ cwd }));
    return mendOwnLines(file, async (code) => {
      const results = await engines
        .get(key)!
        .lintText(code, { filePath: path, warnIgnored: false })
        .catch(unlessUnconfigured);
      return results.flatMap(({ messages }) => messages);
    });
  });
});

/** A file with no eslintrc above it is not linted by the project either. */
function unlessUnconfigured(error: unknown): [] {
  if ((error as { messageTemplate?: string }).messageTemplate !== "no-config-found") throw error;
  return [];
}

import {
  fingerprint,
  FOLDER_PROBE,
  inDirectory,
  serveProbe,
  type Answer,
  type ExportKind,
} from "@monoignore/setup";
import { importConfig, loadEslint, openEngine } from "../eslint-api";

/**
 * Caches the hash of each merged config, since ESLint gives one object to all files that match the
 * same entries.
 */
const fingerprints = new WeakMap<object, string>();

/**
 * These config entries are put before the user's. The first lets ESLint answer for a re-included
 * file in node_modules. The second matches a made-up file name, which reveals whether ESLint enters
 * a folder.
 */
const BASE_CONFIG = [{ ignores: ["!**/node_modules/"] }, { files: [`**/${FOLDER_PROBE}`] }];

serveProbe(async ({ tool, directory, config, files }) => {
  const { ESLint } = loadEslint(tool);
  const found = config ?? (await new ESLint({ cwd: directory }).findConfigFile?.());
  if (!found) return { answers: [] };

  const engine = await inDirectory(directory, () =>
    openEngine(ESLint, directory, found, BASE_CONFIG),
  );
  const answers: Answer[] = [];
  for (const file of files) {
    const settings = await engine.calculateConfigForFile(file).catch(asInvalid);
    if (settings && !fingerprints.has(settings))
      fingerprints.set(settings, fingerprint(settings.rules ?? {}));
    answers.push({
      isHandled: Boolean(settings),
      settings: settings && fingerprints.get(settings),
    });
  }
  const exportKind = await inDirectory(directory, () => findExportKind(found, tool)).catch(
    () => undefined,
  );
  return { config: found, exportKind, answers };
});

/** Loads the config once more, as ESLint's API does not tell what a config exports. */
async function findExportKind(config: string, tool: string): Promise<ExportKind> {
  const { default: value } = await importConfig(config, tool);
  if (!("then" in value)) return Array.isArray(value) ? "array" : "object";
  return "append" in value ? "composer" : "promise";
}

/**
 * Treats ESLint's error about an invalid merged config as the answer that the file is not ignored.
 * The error may concern a file type that the project never lints, so it must not fail the whole
 * check.
 */
function asInvalid(error: unknown): { rules: object } {
  const { message } = error as Error;
  if (!/^Key "|^Could not find plugin/.test(message)) throw error;
  return { rules: [message] };
}

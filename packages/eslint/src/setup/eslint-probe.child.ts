import { fingerprint, inDirectory, serveProbe, type Answer } from "@monoignore/setup";
import { loadEslint, openEngine } from "./load";

/** Files that match the same entries get the same object. */
const fingerprints = new WeakMap<object, string>();

serveProbe(async ({ tool, directory, config, files }) => {
  const ESLint = loadEslint(tool);
  const found = config ?? (await new ESLint({ cwd: directory }).findConfigFile?.());
  if (!found) return { answers: [] };

  const engine = await inDirectory(directory, () => openEngine(ESLint, directory, found));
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
  return { config: found, answers };
});

/** Entries may clash for a type of file that the project never lints. ESLint did take it on. */
function asInvalid(error: unknown): { rules: object } {
  const { message } = error as Error;
  if (!/^Key "|^Could not find plugin/.test(message)) throw error;
  return { rules: [message] };
}

import { createRequire } from "node:module";
import { fingerprint, inDirectory, serveProbe, type Answer } from "@monoignore/setup";

interface Engine {
  findConfigFile: () => Promise<string | undefined>;
  /** Undefined for a file that ESLint does not lint. */
  calculateConfigForFile: (file: string) => Promise<{ rules?: object } | undefined>;
}

type EngineClass = new (options: object) => Engine;

/** Projects with a config in TypeScript and no jiti pass this flag in their scripts. */
const NATIVE_TYPESCRIPT = "unstable_native_nodejs_ts_config";

/** Files that match the same entries get the same object. */
const fingerprints = new WeakMap<object, string>();

serveProbe(async ({ tool, directory, config, files }) => {
  const { ESLint } = createRequire(`${tool}/package.json`)(tool) as { ESLint: EngineClass };
  const found = config ?? (await new ESLint({ cwd: directory }).findConfigFile());
  if (!found) return { answers: [] };

  const engine = await inDirectory(directory, () => open(ESLint, directory, found));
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

/** Names the config, since ESLint 9 looks for one from the working directory and 10 from the file. */
async function open(ESLint: EngineClass, cwd: string, overrideConfigFile: string): Promise<Engine> {
  const load = async (options: object) => {
    const engine = new ESLint({ cwd, overrideConfigFile, ...options });
    await engine.calculateConfigForFile("probe.unmatched");
    return engine;
  };
  try {
    return await load({});
  } catch (error) {
    if (!String(error).includes("'jiti'")) throw error;
    return load({ flags: [NATIVE_TYPESCRIPT] }).catch((second: unknown) => {
      throw "typescript" in process.features && process.features.typescript ? second : error;
    });
  }
}

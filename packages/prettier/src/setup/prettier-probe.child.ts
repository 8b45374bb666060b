import { readFileSync } from "node:fs";
import { fingerprint, inDirectory, serveProbe, type Answer } from "@monoignore/setup";
import { inferParser, loadPrettier, type Options } from "./load";

/** Every parser rejects or changes this, so it comes back as it is only if Prettier stands off. */
const UNTIDY = "\n\n\n)  }  ]  \n\n\n";
const HEAD_LENGTH = 2000;

/** Files that would put the same question share its answer. */
const outcomes = new Map<string, boolean>();

serveProbe(async ({ tool, directory, config, files }) => {
  const prettier = loadPrettier(tool);
  // Before 3.1 the search starts at the path itself, and since then in its folder.
  const found = config ?? (await prettier.resolveConfigFile(`${directory}/probe.js`)) ?? undefined;
  const resolve = async (file: string) =>
    (await prettier.resolveConfig(file, { config, editorconfig: false })) ?? {};
  const resolved = await Promise.all(files.map(resolve));

  const ask = async (filepath: string, options: Options): Promise<Answer> => {
    const settings = fingerprint({ ...options, plugins: options.plugins?.map(nameOf) });
    const parser = await inferParser(prettier, filepath, options);
    if (!parser) return { isHandled: false };

    const text = (options.requirePragma ? readHead(filepath) : "") + UNTIDY;
    const key = [tool, parser, settings, text].join("\0");
    if (!outcomes.has(key)) {
      // Prettier 2 formats synchronously, and so throws at once.
      const format = async () => prettier.format(text, { ...options, filepath });
      const output = await format().catch(unlessFatal);
      outcomes.set(key, output !== text);
    }
    return { isHandled: outcomes.get(key)!, settings };
  };

  // Prettier looks for plugins from the working directory.
  return inDirectory(directory, async () => {
    const answers: Answer[] = [];
    for (const [index, file] of files.entries()) answers.push(await ask(file, resolved[index]!));
    return { config: found, answers };
  });
});

/** A syntax error shows that Prettier took the text on. These errors are no answer. */
function unlessFatal(error: unknown): undefined {
  const { name, code } = error as NodeJS.ErrnoException;
  if (name === "MonoignoreError" || String(code).endsWith("MODULE_NOT_FOUND")) throw error;
  return undefined;
}

const nameOf = (plugin: unknown) =>
  typeof plugin === "string" ? plugin : Object.keys(plugin as object);

/** A file that is made up asks to be formatted, as the worst case. */
function readHead(file: string): string {
  try {
    return readFileSync(file, "utf8").slice(0, HEAD_LENGTH);
  } catch {
    return "/** @format */";
  }
}

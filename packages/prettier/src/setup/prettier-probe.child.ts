import { readFileSync } from "node:fs";
import { attempt } from "@monoignore/core";
import { fingerprint, inDirectory, serveProbe, type Answer } from "@monoignore/setup";
import { importPrettier, inferParser, type FileOptions } from "../prettier-package";

/**
 * Every parser rejects or changes this text, so it comes back unchanged only if Prettier skips the
 * file.
 */
const UNTIDY = "\n\n\n)  }  ]  \n\n\n";
const HEAD_LENGTH = 2000;

/**
 * Remembers whether Prettier tried to format the untidy sample (true) or skipped it (false), so that
 * the sample is formatted only once for all files with the same parser and options.
 */
const outcomes = new Map<string, boolean>();

serveProbe(async ({ tool, directory, config, files }) => {
  const prettier = await importPrettier({ directory: tool });
  // A made-up file is passed because, since 3.1, Prettier starts its search in the folder above the
  // path.
  const found = config ?? (await prettier.resolveConfigFile(`${directory}/probe.js`)) ?? undefined;
  const resolve = async (file: string) =>
    (await prettier.resolveConfig(file, { config, editorconfig: false })) ?? {};
  const resolved = await Promise.all(files.map(resolve));

  const ask = async (filepath: string, options: FileOptions): Promise<Answer> => {
    const settings = fingerprint({ ...options, plugins: options.plugins?.map(nameOf) });
    const parser = await inferParser(prettier, filepath, options);
    if (!parser) return { isHandled: false };
    // Formatting a sample is slow, so it is done only if the file has one of the options that could
    // make Prettier skip it.
    const mayStandOff = options.requirePragma || options.rangeEnd || options.plugins?.length;
    if (!mayStandOff) return { isHandled: true, settings };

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

/**
 * Swallows a syntax error, which shows that Prettier tried to format the text, but rethrows a
 * failure of the hook or a plugin.
 */
function unlessFatal(error: unknown): undefined {
  const { name, code } = error as NodeJS.ErrnoException;
  if (name === "MonoignoreError" || String(code).endsWith("MODULE_NOT_FOUND")) throw error;
  return undefined;
}

const nameOf = (plugin: unknown) =>
  typeof plugin === "string" ? plugin : Object.keys(plugin as object);

/**
 * Reads the start of a file, where a pragma would be. A made-up file is taken to have the pragma.
 */
function readHead(file: string): string {
  return (
    attempt("SystemError", () => readFileSync(file, "utf8").slice(0, HEAD_LENGTH)) ??
    "/** @format */"
  );
}

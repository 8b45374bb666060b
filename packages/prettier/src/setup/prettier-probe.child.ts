import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { toFailure } from "@monoignore/adapter";
import { attempt, isErrorOf } from "@monoignore/core";
import { fingerprint, serveProbe } from "@monoignore/setup";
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

/** Prettier caches the options of a folder, but not its answer to which config applies there. */
const configsByFolder = new Map<string, string | undefined>();

serveProbe(async ({ install, config, options: typed }) => {
  const prettier = await importPrettier({ directory: install });
  const { config: searches = true, ...flags } = typed as FileOptions & { config?: false };
  const resolve = async (filepath: string, editorconfig: boolean): Promise<FileOptions> => {
    const own = searches && (await prettier.resolveConfig(filepath, { config, editorconfig }));
    return { ...own, ...flags };
  };
  // Prettier 2 formats synchronously, and so throws at once.
  const format = async (text: string, options: FileOptions, filepath: string) =>
    prettier.format(text, { ...options, filepath });

  async function isFormatted(file: string, options: FileOptions, settings: string) {
    const parser = await inferParser(prettier, file, options);
    // Formatting a sample is slow, so it is done only if the file has one of the options that could
    // make Prettier skip it.
    const mayStandOff = options.requirePragma || options.rangeEnd || options.plugins?.length;
    if (!parser || !mayStandOff) return Boolean(parser);

    const text = (options.requirePragma ? readHead(file) : "") + UNTIDY;
    const key = [install, parser, settings, text].join("\0");
    if (!outcomes.has(key))
      outcomes.set(key, (await format(text, options, file).catch(unlessFatal)) !== text);
    return outcomes.get(key)!;
  }

  return {
    async ask(file) {
      const folder = `${install}\0${dirname(file)}`;
      if (!configsByFolder.has(folder))
        configsByFolder.set(folder, (await prettier.resolveConfigFile(file)) ?? undefined);
      const found = config ?? configsByFolder.get(folder);
      try {
        const options = await resolve(file, false);
        const settings = fingerprint({ ...options, plugins: options.plugins?.map(nameOf) });
        return { config: found, settings, isHandled: await isFormatted(file, options, settings) };
      } catch (error) {
        return { config: found, isHandled: false, ...toFailure(error) };
      }
    },
    // A file that was unformatted before the edit is left as it is.
    async review({ path, original, text }) {
      const options = await resolve(path, true);
      const tidy = (input: string) => format(input, options, path);
      const isChecked =
        (await inferParser(prettier, path, options)) &&
        (original === undefined || (await tidy(original)) === original);
      // The text is formatted twice, because Prettier can change its own output on a second pass,
      // notably with a plugin that sorts imports.
      return { text: isChecked ? await tidy(await tidy(text)) : text, problems: [] };
    },
  };
});

/**
 * Swallows a syntax error, which shows that Prettier tried to format the text, but rethrows a
 * failure of the hook or a plugin.
 */
function unlessFatal(error: unknown): undefined {
  if (isErrorOf(["MonoignoreError", "ResolutionError"], error)) throw error;
  return undefined;
}

const nameOf = (plugin: unknown) =>
  typeof plugin === "string" ? plugin : Object.keys(plugin as object);

/** Reads the start of a file, where a pragma would be. A made-up file is taken to have one. */
function readHead(file: string): string {
  const text = attempt("SystemError", () => readFileSync(file, "utf8"));
  return text?.slice(0, HEAD_LENGTH) ?? "/** @format */";
}

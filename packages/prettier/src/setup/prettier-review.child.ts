import { dirname } from "node:path";
import type { WrittenFile } from "@monoignore/adapter";
import { inDirectory, serveParent } from "@monoignore/setup";
import { inferParser, loadPrettier } from "./load";

// Replies with the formatted text, or with none if the file is not in Prettier's care.
serveParent(async ({ tool, path, original, text }: WrittenFile & { tool: string }) => {
  const prettier = loadPrettier(tool);
  const options = (await prettier.resolveConfig(path, { editorconfig: true })) ?? {};
  const format = async (input: string) => prettier.format(input, { ...options, filepath: path });

  return inDirectory(dirname(path), async () => {
    if (!(await inferParser(prettier, path, options))) return {};
    if (original !== undefined && (await format(original)) !== original) return {};
    // Some layouts, and plugins that sort imports, take a second pass to settle.
    return { text: await format(await format(text)) };
  });
});

import { dirname } from "node:path";
import { serveParent, type WrittenFile } from "@monoignore/adapter";
import { inDirectory } from "@monoignore/setup";
import { importPrettier, inferParser } from "../prettier-package";

// This process replies with the formatted text, or with none if Prettier does not handle the file
// or it was unformatted before.
serveParent(async ({ tool, path, original, text }: WrittenFile & { tool: string }) => {
  const prettier = await importPrettier({ directory: tool });
  const options = (await prettier.resolveConfig(path, { editorconfig: true })) ?? {};
  const format = async (input: string) => prettier.format(input, { ...options, filepath: path });

  return inDirectory(dirname(path), async () => {
    if (!(await inferParser(prettier, path, options))) return {};
    if (original !== undefined && (await format(original)) !== original) return {};
    // The text is formatted twice, because Prettier can change its own output on a second pass,
    // notably with a plugin that sorts imports.
    return { text: await format(await format(text)) };
  });
});

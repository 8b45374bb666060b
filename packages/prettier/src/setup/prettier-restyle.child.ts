import { dirname } from "node:path";
import { inDirectory, serveParent } from "@monoignore/setup";
import { loadPrettier } from "./load";

serveParent(async ({ tool, path, text }: { tool: string; path: string; text: string }) => {
  const prettier = loadPrettier(tool);
  const options = {
    ...(await prettier.resolveConfig(path, { editorconfig: true })),
    filepath: path,
  };
  const format = (input: string) => prettier.format(input, options);
  // Some layouts, and plugins that sort imports, take a second pass to settle.
  return inDirectory(dirname(path), async () => ({ text: await format(await format(text)) }));
});

import { devNull } from "node:os";
import { serveProbe } from "@monoignore/setup";
import { importStylelint } from "../stylelint-package";

serveProbe(async ({ install, options }) => {
  const stylelint = await importStylelint({ directory: install });
  return {
    async ask(codeFilename) {
      // Only the config's `ignoreFiles` is in question. The parent has read the ignore files.
      const flags = { ...options, ignorePath: devNull, fix: false };
      const { results } = await stylelint.lint({ ...flags, code: "", codeFilename });
      return { isHandled: results.some((result) => !("ignored" in result && result.ignored)) };
    },
  };
});

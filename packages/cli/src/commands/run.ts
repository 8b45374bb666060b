import { causeOf } from "@monoignore/core/errors";
import { platform } from "@monoignore/core/platform";
import type { Runner } from "@monoignore/core/run/runner";
import { notify, print, readInput } from "../io";
import { openInvocation, type Command } from "../options";

function commandFor(tool: string, loadRunner: () => Promise<Runner>): Command {
  return async (args, common) =>
    (await loadRunner())(args, {
      cwd: platform.resolve("."),
      open: (adjustProfile) => openInvocation({ ...common, tool }, { adjustProfile }),
      notify,
      print,
      echoInput() {
        for (const chunk of readInput()) print(Buffer.from(chunk));
      },
      fail(error) {
        notify(causeOf(error));
        process.exit(2);
      },
    });
}

export const prettier = commandFor(
  "prettier",
  async () => (await import("@monoignore/prettier/run")).runPrettier,
);
export const eslint = commandFor(
  "eslint",
  async () => (await import("@monoignore/eslint/run")).runEslint,
);
export const csharpier = commandFor(
  "csharpier",
  async () => (await import("@monoignore/csharpier/run")).runCsharpier,
);

import { keptIn } from "test-support/invocation";
import { scratchRepository } from "test-support/repository";

// e2e/git-config.test.ts compares many more forms with git.
test("an ignore file that a nested, conditional include names is obeyed", () => {
  const box = scratchRepository({
    "~/.gitconfig": '[includeIf "gitdir:top/"]\npath = outer\n',
    "~/outer": "[include]\npath = ~/inner\n",
    "~/inner": '[core]\nexcludesFile = "~/my rules" # mine\n',
    "~/my rules": "a.js\n",
    "a.js": "",
    "b.js": "",
  });
  expect(keptIn(box, { tool: "prettier" })).toEqual(["b.js"]);
});

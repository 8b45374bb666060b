import { resolverIn } from "test-support/invocation";
import { each, scratchRepository } from "test-support/repository";

test("a path inside a file, such as a code block, meets only the tool stack", () => {
  const box = scratchRepository({
    ".gitignore": "*.js\nold.md\n",
    ".eslintignore": "**/*.md/*.ts\n",
    ...each(["guide.md", "old.md"], ""),
  });
  const paths = ["guide.md/0.js", "guide.md/0.ts", "old.md/0.mjs"];
  expect(paths.filter(resolverIn(box, { tool: "eslint" }).isIgnored)).toEqual(paths.slice(1));
});

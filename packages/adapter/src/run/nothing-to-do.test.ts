import { invocationIn } from "test-support/invocation";
import { scratchRepository } from "test-support/repository";
import { adviseHowToFormat } from "./nothing-to-do";

function adviceFor(box, path, type = "file") {
  const invocation = invocationIn(box, { tool: "prettier" });
  return adviseHowToFormat(invocation, { path, type, rule: invocation.verdict(path) });
}

test.each([
  ["a git rule", { ".gitignore": "x/" }, "put --no-gitignore right after monoignore"],
  [
    "a subproject",
    { ".monoignore": "x/**", "x/.prettierignore": "" },
    "run from the subproject, in x",
  ],
  [
    "a plain folder",
    { ".monoignore": "x/" },
    "put an empty .prettierignore in x and run from there",
  ],
  [
    "a folder that git ignores too",
    { ".monoignore": "x/", ".gitignore": "x/" },
    "put --root x right",
  ],
  [
    "no subprojects",
    { ".monoignore": "x/", ".monoignorerc": "subprojects: none" },
    "put --root x right",
  ],
  [
    "a folder that is not among the subprojects",
    { ".monoignore": "x/", "x/.prettierignore": "", ".monoignorerc": "subprojects: [y]" },
    "put --root x right",
  ],
])("the advice for %s", (_, files, advice) => {
  expect(adviceFor(scratchRepository({ ...files, "x/a.js": "" }), "x/a.js")).toContain(advice);
});

test("no ignore file is advised inside build output", () => {
  const box = scratchRepository({ ".monoignore": "dist/", "p/dist/a.js": "" });
  expect(adviceFor(box, "p/dist", "directory")).toContain(
    "put --root p/dist right after monoignore",
  );
});

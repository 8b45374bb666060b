import { invocationIn } from "test-support/invocation";
import { scratchRepository } from "test-support/repository";
import { profile } from "../csharpier-profile";
import { exporter } from "./exporter";

test("the export hides links and odd names, and has no ! that CSharpier would try on every name", () => {
  const box = scratchRepository({
    ".monoignore": "P.cs\n!gen\na?b.cs\n",
    "a:b.cs": "",
    "Link.cs": { link: "P.cs" },
  });
  const { sections } = exporter(invocationIn(box, { tool: "csharpier", profiles: [profile] }));
  expect(sections.flatMap(({ lines }) => lines).slice(3)).toEqual([
    ...["**/P.cs", "!**/gen", "**/a?b.cs", ".git"],
    ...["/Link.cs", "/a*b.cs"],
  ]);
});

import { buildCase, casesFor, expectRewritesKept, rootFlag } from "./support/cases";
import { prettierHooked } from "./support/sandbox";

const cases = casesFor("prettier");

test.each(cases)("the runner rewrites the kept files: $name", (spec) => {
  const box = buildCase(spec);
  expectRewritesKept(spec, box, (args, options) =>
    box.run([...rootFlag(spec), "prettier", "--write", ...args], options),
  );
});

test.each(cases.filter((spec) => !spec.root))(
  "the hook alone rewrites the kept files: $name",
  (spec) => {
    const box = buildCase(spec);
    box.write({ "prettier.config.mjs": prettierHooked() });
    expectRewritesKept(spec, box, (args, options) =>
      box.plain("prettier", ["--ignore-path", "/dev/null", "--write", ...args], options),
    );
  },
);

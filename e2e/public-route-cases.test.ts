import { buildCase, casesFor, expectRewritesKept, rootFlag, SCRIPT_ENDINGS } from "./support/cases";
import { install, PUBLIC_FORMATTERS } from "./support/versions";

// Stylelint's are in stylelint-cases.test.ts.
const formatters = PUBLIC_FORMATTERS.filter(
  ({ tool, isOldest }) => tool !== "stylelint" && !isOldest,
);

describe.each(formatters)("$name", (formatter) => {
  const { tool, write, env, isEslintrc, isNewCli } = formatter;
  const all = casesFor(tool, tool === "eslint" ? SCRIPT_ENDINGS : undefined);
  // The new command lines get the same list as the classic one, so they share the cases.
  const cases = isNewCli ? all.filter((_, index) => index % 2 === (env ? 0 : 1)) : all;
  test.each(cases)("$name", (spec) => {
    const box = install(buildCase(spec), formatter);
    // In eslintrc mode, ESLint itself skips a name that starts with a dot.
    const flags = isEslintrc ? [...write, "--ignore-pattern=!.*"] : write;
    expectRewritesKept(spec, box, (args, options) =>
      box.run([...rootFlag(spec), tool, ...flags, ...args], options),
    );
  });
});

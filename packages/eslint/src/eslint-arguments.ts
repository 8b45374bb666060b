import {
  createFlagTable,
  lookUpFlags,
  parseArguments,
  type NodePackage,
} from "@monoignore/adapter";

// https://github.com/eslint/eslint/blob/main/lib/options.js
const FLAGS = createFlagTable(
  `cache color config-lookup debug env-info error-on-unmatched-pattern eslintrc exit-on-fatal-error
  fix fix-dry-run h help ignore init inline-config inspect-config mcp pass-on-no-patterns
  pass-on-unpruned-suppressions prune-suppressions quiet report-unused-disable-directives stats
  stdin suppress-all v version warn-ignored`,
  `c cache-file cache-location cache-strategy concurrency config env ext f fix-type flag format
  global ignore-path ignore-pattern max-warnings o output-file parser parser-options plugin
  print-config report-unused-disable-directives-severity report-unused-inline-configs
  resolve-plugins-relative-to rule rulesdir stdin-filename suppress-rule suppressions-location`,
);

export const readArguments = (eslint: NodePackage, args: readonly string[]) =>
  parseArguments(args, { takesValue: lookUpFlags(eslint, FLAGS) });

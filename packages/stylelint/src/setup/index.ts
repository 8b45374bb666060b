import { isOn, lastValueOf, valuesOf, type Setup } from "@monoignore/adapter";
import { createPathMatcher, excludes, platform, readText } from "@monoignore/core";
import { locateWith } from "@monoignore/setup";
import { readArguments } from "../stylelint-arguments";
import { versions } from "../stylelint-package";
import { IGNORE_FILE } from "../stylelint-profile";

const locate = locateWith(versions);

// Stylelint's config takes only a fixed list of globs to ignore, so there is no hook to add, and
// each call gets the wrapper command.
export const setup: Setup = {
  locate,
  probe: "stylelint-probe",
  readCall({ args, directory }) {
    const stylelint = locate(directory);
    if (typeof stylelint === "string") return { targets: [] };
    const given = readArguments(stylelint, args);
    if (isOn(given, "h", "help", "v", "version", "print-config")) return undefined;

    const read = (file: string) => readText(platform.resolve(directory, file))?.text ?? "";
    const filter = (texts: string[]) => {
      const match = createPathMatcher(texts.join("\n"), "unicode");
      return (path: string) => excludes(match(platform.relative(directory, path), false));
    };
    const passed = valuesOf(given, "i", "ignore-path");
    // A wildcard matches no name that starts with a dot.
    const takesDots = given.targets.every((target) => /(^|\/)\.\w/.test(target));
    const patterns = [...valuesOf(given, "ip", "ignore-pattern"), takesDots ? "" : ".*"];
    return {
      targets: given.targets,
      writes: isOn(given, "fix"),
      options: { configFile: lastValueOf(given, "c", "config") },
      leavesOut: filter([...passed.map(read), ...patterns]),
      ignores: passed.length > 0 ? undefined : filter([read(IGNORE_FILE)]),
    };
  },
};

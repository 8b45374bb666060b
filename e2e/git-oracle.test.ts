import fc from "fast-check";
import { check, relativePath, tree } from "test-support/random";
import { sandbox } from "./support/sandbox";

test("check-ignore prints what git prints, in every mode", () => {
  const typed = fc
    .tuple(
      fc.constantFrom("", "", "", "./", "../", ":/", "x/../"),
      relativePath,
      fc.constantFrom("", "", "", "/", "/.", "//a"),
    )
    .map((parts) => parts.join(""))
    // Git does not normalise what follows `:/`, and can crash on it.
    .filter((path) => !/^:.*(\/\/|\/\.$)|^:\/[!#]/.test(path));
  const MODES = [[], ["-v"], ["-v", "-n"], ["-q"]].flatMap((mode) => [
    mode,
    [...mode, "--stdin"],
    [...mode, "--stdin", "-z"],
  ]);

  check(
    12,
    fc.tuple(tree([".gitignore"]), fc.array(typed, { minLength: 20, maxLength: 20 }), fc.nat()),
    ([{ files, folders }, extra, pick]) => {
      const box = sandbox(files);
      const existing = Object.keys(files);
      box.git([
        "--literal-pathspecs",
        "add",
        "-f",
        "--",
        ...existing.filter((_, index) => index % 4 === 0),
      ]);
      const cwd = pick % 2 === 0 ? "" : (folders[0] ?? "");
      const inside = extra.filter((path) => cwd !== "" || !path.startsWith("../"));
      const paths = [
        ".",
        ...[...existing, ...folders, ...folders.map((folder) => folder.slice(0, -1))].map(
          (path) => (cwd ? "../" : "") + path,
        ),
        ...inside,
      ];

      for (const mode of MODES) {
        const given = mode.includes("--stdin")
          ? []
          : mode.includes("-q")
            ? [paths[pick % paths.length]]
            : paths;
        const args = [
          "check-ignore",
          ...mode,
          ...(pick % 3 === 0 ? ["--no-index"] : []),
          "--",
          ...given,
        ];
        const options = { cwd, input: paths.join(mode.includes("-z") ? "\0" : "\n") };
        expect({ args: mode, ...box.run(args, options) }).toEqual({
          args: mode,
          ...box.exec("git", args, options),
        });
      }
    },
  );
});

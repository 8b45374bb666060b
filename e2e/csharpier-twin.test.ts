import path from "node:path";
import fc from "fast-check";
import { VERSIONS, withCsharpier } from "./support/csharpier";
import { check } from "test-support/random";
import { describeWith, UGLY_CS } from "./support/sandbox";
import { buildTwins } from "./support/twin";

const pick = (...values) => fc.constantFrom(...values);
const often = (arbitrary, rare) => fc.oneof({ arbitrary, weight: 12 }, rare);

const project = (inner) => `<Project>${inner}</Project>\n`;
const reference = (version) =>
  project(`<ItemGroup><PackageReference Include="CSharpier.MsBuild"${version}/></ItemGroup>`);
const NESTED = "class  A { void F() { G(); } }\n";

const folder = fc
  .array(pick("a", "a", "b", "b", "gen", "bin", ".x", "c d"), { maxLength: 3 })
  .map((names) => names.map((name) => `${name}/`).join(""));

const source = often(
  fc.tuple(
    pick("A.cs", "B.cs", "P.cs", "C.csx", "D.cake", "E.g.cs", "F.txt", "-G.CS"),
    pick(NESTED, NESTED, NESTED, UGLY_CS, "class A { }\n", "class A { }\n", "", "class {\n"),
  ),
  fc.tuple(pick("x.xml", "y.props"), pick("<a><b/></a>", "<a>")),
);

const config = pick(
  [".csharpierrc", '{"indentSize":2,"indentSize":3}'],
  [".csharpierrc.local.json", '{"overrides":[{"files":"*.cake","formatter":"csharp"}]}'],
  [".csharpierrc.yaml", "overrides:\n  - files: '*.csx'\n    formatter: none\n"],
  [".editorconfig", "[ *.{cake,txt} ]\ncsharpier_formatter = csharp\n"],
  [".editorconfig", "[*]\nindent_style = tab\n"],
  ["p.csproj", project("")],
  ["p.csproj", "<Project>"],
  ["p.csproj", reference("")],
  ["p.csproj", reference(' Version="1.0.1"')],
);

// No rule names a config or a project: the twin would lose it, while CSharpier still reads it here.
const ignoreFile = fc.tuple(
  pick(".gitignore", ".csharpierignore", ".monoignore"),
  fc
    .array(
      pick("P.cs", "/A.cs", "*.cake", "*.cs", "gen/", "b/", "a/b/", "!gen/", "!P.cs", "![AB].cs"),
      {
        maxLength: 3,
      },
    )
    .map((lines) => `${lines.join("\n")}\n`),
);

const placed = (file, minLength, maxLength) =>
  fc
    .array(fc.tuple(folder, file), { minLength, maxLength, size: "max" })
    .map((list) => list.map(([where, [name, text]]) => [where + name, text]));

const tree = fc
  .tuple(placed(source, 8, 20), placed(config, 0, 3), placed(ignoreFile, 1, 3), ignoreFile)
  .map(([sources, configs, ignoreFiles, atTop]) => ({
    files: Object.fromEntries([...sources, ...configs, ...ignoreFiles, atTop]),
    sources: sources.map(([name]) => name),
  }));

const SHARED_FLAGS = [
  ["--include-generated"],
  ["--no-msbuild-check"],
  ["--syntax-errors-as-warnings", "true"],
  ["--log-format", "MsBuild"],
  ["--log-level=Debug"],
  ["--log-level:error"],
  ["--config-path", "<home>/config.json"],
  ["--ignore-path", "<home>/ignore"],
];
const command = fc.oneof(
  ...Object.entries({
    format: [["--no-cache"], ["--skip-write"], ["--skip-validation"]],
    check: [["--use-cache"], ["--unformatted-as-warnings"]],
  }).map(([name, own]) =>
    fc
      .uniqueArray(pick(...SHARED_FLAGS, ...own), {
        maxLength: 3,
        selector: ([flag]) => flag.split(/[=:]/)[0],
      })
      .map((flags) => [name, ...flags.flat()]),
  ),
);

const spelling = pick("P", "P", "./P", "P/", "<top>/ABS", "<top>/ABS/");
const target = often(
  fc.tuple(fc.nat(), pick(0, 0, 0, 1, 1, 2, 9), spelling),
  pick("nope", "*.cs", "--version"),
);

/** Files are formatted in parallel, so their messages come in any order. */
const tidy = (text) => text.split("\n").sort().join("\n");

/** Which projects CSharpier meets before a mismatch stops it depends on the order on disk. */
const tidyProjects = (text) =>
  tidy(text.replace(/^.*The csproj at (?!.*mismatch).*\n/gm, "").replace(/csproj at .*csproj/, ""));

describeWith("dotnet").each(VERSIONS)("CSharpier %s", (version) => {
  test("the runner on a tree does what plain CSharpier does on its twin", () => {
    const targets = fc.array(target, { minLength: 1, maxLength: 3 });
    const run = fc.tuple(tree, command, targets, often(pick(-1), fc.nat()), fc.boolean());
    check(15, run, ([{ files, sources }, [subcommand, ...flags], picks, start, flagsFirst]) => {
      const cwd = start < 0 ? "." : sources[start % sources.length].split("/").slice(0, -1)[0];
      const prepare = (box) => {
        box.write({
          "~/config.json": '{"useTabs":true}',
          "~/ignore": " B.cs\n/a/\n!x\n[!P].cs*\n",
        });
        return withCsharpier(box, version);
      };
      const twins = buildTwins("csharpier", files, { cwd, prepare });

      // CSharpier mixes up the anchors of --ignore-path between targets, and loses it after a final
      // slash. Before 1.4 it also gets through the first targets before a mismatch stops it.
      const hasIgnorePath = flags.includes("--ignore-path");
      const hasMismatch = JSON.stringify(files).includes("1.0.1");
      const takesOneTarget = hasIgnorePath || (hasMismatch && version === "1.3.0");
      const named = picks.slice(0, takesOneTarget ? 1 : undefined).map((each) => {
        if (typeof each === "string") return { typed: each, isDropped: false };
        const [index, depth, form] = each;
        const names = sources[index % sources.length].split("/");
        const fromTop = names.slice(0, depth).join("/") || ".";
        const isFile = depth >= names.length;
        const inside = Object.keys(files).filter(
          (name) =>
            `./${name}/`.startsWith(fromTop === "." ? "./" : `./${fromTop}/`) &&
            !/ignore$/.test(name),
        );
        const typed = (isFile || hasIgnorePath ? form.replace(/\/$/, "") : form)
          .replace("P", path.relative(cwd ?? ".", fromTop) || ".")
          .replace("/ABS", fromTop === "." ? "" : `/${fromTop}`);
        return { typed, isDropped: inside.every(twins.isProtected) };
      });
      const argsFor = (box, list) => {
        const paths = list.map(({ typed }) => typed);
        return [subcommand, ...(flagsFirst ? [...flags, ...paths] : [...paths, ...flags])].map(
          (argument) => argument.replace("<top>", box.top).replace("<home>", box.home),
        );
      };

      const ours = twins.tree.run(["csharpier", ...argsFor(twins.tree, named)], { cwd });
      const left = named.filter(({ isDropped }) => !isDropped);
      if (left.length === 0) expect(ours.stderr).toMatch(/^monoignore: nothing to do: .*\n$/);
      const plain =
        left.length === 0
          ? { status: 0, stdout: "", stderr: "" }
          : twins.twin.exec("csharpier", argsFor(twins.twin, left), { cwd });
      twins.expectSame(ours, plain, hasMismatch ? tidyProjects : tidy);
    });
  });
});

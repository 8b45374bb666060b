import fc from "fast-check";
import { VERSIONS, withCsharpier } from "./support/csharpier";
import { ODD_NAMES } from "./support/odd-names";
import { check, tree } from "test-support/random";
import { describeWith, each, sandbox, UGLY_CS } from "./support/sandbox";

const EXPORT = ["export", "--tool", "csharpier"];

const asCsharp = (text) =>
  text.replaceAll(".js", ".cs").replaceAll(".JS", ".CS").replaceAll("ab", "bin");

/**
 * Ignore `files`, `sources`, and sources to make `later`. Every kept file is one that CSharpier
 * would rewrite, so that a run shows exactly which it skipped.
 */
const csharpTree = fc
  .tuple(
    tree([".gitignore", ".csharpierignore", ".monoignore", ".monoignore", ".monoignore"]),
    fc.array(fc.nat(), { maxLength: 3 }),
  )
  .map(([random, picks]) => {
    const all = Object.entries(random.files).map((entry) => entry.map(asCsharp));
    const places = ["", ...random.folders].map(asCsharp);
    const files = Object.fromEntries(all.filter(([name]) => name.endsWith("ignore")));
    const append = (name, line) => (files[name] = `${files[name] ?? ""}${line}\n`);

    // Chance seldom makes a file that a `!` brings back from a .gitignore which CSharpier reads too.
    for (const pick of picks) append(`${places[pick % places.length]}.gitignore`, "F.cs");
    append(".monoignore", "!F.cs");
    for (const name of Object.keys(files))
      if (!name.endsWith(".gitignore")) append(name, ".*ignore");

    return {
      files,
      sources: [
        ...all.map(([name]) => name).filter((name) => /\.cs$/i.test(name)),
        ...places.map((folder) => `${folder}F.cs`),
      ],
      later: places.flatMap((folder) => ["ac.cs", "c/a.cs", "ü/B.cs"].map((name) => folder + name)),
    };
  });

/** The outermost kept subfolders that hold an ignore file which CSharpier finds by itself. */
function foldersWithOwnFile(box, files) {
  const ignored = box.ls(["--tool", "csharpier", "--ignored"]).filter((name) => name.endsWith("/"));
  const holders = Object.keys(files)
    .flatMap((name) => /^(.+)\/\.(git|csharpier)ignore$/.exec(name)?.[1] ?? [])
    .filter((folder) => !ignored.some((above) => `${folder}/`.startsWith(above)));
  return [...new Set(holders)].filter(
    (one) => !holders.some((other) => one.startsWith(`${other}/`)),
  );
}

/** The notes that end in `words`, a path and perhaps "and N more" must account for just `paths`. */
function expectTold(notes, words, paths) {
  const told = [...notes.matchAll(new RegExp(`${words} (.+?)(?: and (\\d+) more)?$`, "gm"))];
  const counts = told.map(([, , more = 0]) => 1 + Number(more));
  expect(paths).toEqual(expect.arrayContaining(told.map(([, first]) => first)));
  // The bounds differ only where two notes, for two causes, may both count a file.
  expect(paths.length).toBeGreaterThanOrEqual(Math.max(0, ...counts));
  expect(paths.length).toBeLessThanOrEqual(counts.reduce((sum, count) => sum + count, 0));
}

describeWith("dotnet").each(VERSIONS)("the exported file, given to CSharpier %s", (version) => {
  /** `later` are files made after the export. */
  function formatWithExport(files, sources, { later = [], config = [] } = {}) {
    const box = withCsharpier(sandbox({ ...files, ...each(sources, UGLY_CS) }), version);
    if (config.length > 0) box.git(["config", ...config]);
    const exported = box.run(EXPORT);
    box.write({ "~/flat": exported.stdout, ...each(later, UGLY_CS) });
    const all = [...sources, ...later];
    const listed = box.ls(["--tool", "csharpier"]);
    const { status, stderr, changed } = box.watch(all, () =>
      box.exec("csharpier", ["format", ".", "--ignore-path", `${box.home}/flat`]),
    );
    expect([exported.status, status, stderr]).toEqual([0, 0, ""]);
    return {
      box,
      changed,
      kept: all.filter((name) => listed.includes(name)),
      notes: exported.stderr,
    };
  }

  test("rewrites no protected file, old or new, and tells of just the kept ones that it skips", () => {
    let runsThatSkip = 0;
    check(10, fc.tuple(csharpTree, fc.boolean()), ([{ files, sources, later }, ignoresCase]) => {
      const config = ["core.ignoreCase", String(ignoresCase)];
      const { box, changed, kept, notes } = formatWithExport(files, sources, { later, config });
      expect(changed.filter((name) => !kept.includes(name))).toEqual([]);

      const closed = version === "1.3.0" ? foldersWithOwnFile(box, files) : [];
      const isClosed = (name) => closed.some((folder) => name.startsWith(`${folder}/`));
      expectTold(notes, "protects all of", closed);
      expect(changed.filter(isClosed)).toEqual([]);

      const skipped = kept.filter((name) => sources.includes(name) && !changed.includes(name));
      const untold = skipped.filter((name) => !isClosed(name));
      if (!notes.includes("cannot say !/")) expectTold(notes, "the kept", untold);
      if (skipped.length > 0) runsThatSkip++;
    });
    expect(runsThatSkip).toBeGreaterThan(0);
  });

  test.each([
    ["P.cs\n!gen\n", ["gen/P.cs"], ["gen/K.cs"]],
    ["[!B].cs\n", ["A.cs", "a/C.cs"], ["B.cs", "AB.cs"]],
    ["*.cs\n![AC].cs\n", ["B.cs"], ["A.cs"]],
    ["a**b.cs\n", ["axb.cs"], ["a/b.cs"]],
    ["/a/**/[A-Z_].cs\n", ["a/B.cs", "a/b/_.cs"], ["a/b.cs", "B.cs"]],
    ["\\#a.cs\n\\!b.cs\n(c)+.cs\n", ["#a.cs", "!b.cs", "(c)+.cs"], ["c.cs"]],
    ["!bin/\n", ["obj/A.cs"], ["a/bin/A.cs"]],
  ])("%j is exact for new files", (rules, skipped, kept) => {
    expect(
      formatWithExport({ ".monoignore": rules }, [], { later: [...skipped, ...kept] }),
    ).toMatchObject({
      changed: kept,
      kept,
      notes: "",
    });
  });

  test("a rule that cannot be said protects more, and says so", () => {
    const later = ["é.cs", "ab.cs", "éé.cs", "a.cs"];
    expect(formatWithExport({ ".monoignore": "??.cs\n" }, [], { later })).toMatchObject({
      changed: [],
      kept: ["éé.cs", "a.cs"],
      notes: expect.stringMatching(/^monoignore: warning: .*\.monoignore:1 \(\?\?\.cs\).*\n$/),
    });
  });

  test("odd names and links expose nothing", () => {
    const odd = [...ODD_NAMES, "a:b", "^a", "a]", "a**"];
    const files = {
      ...Object.fromEntries(odd.map((name) => [`${name}/.monoignore`, "/P.cs\n"])),
      "Link.cs": { link: "-dash/P.cs" },
      linked: { link: "-dash" },
    };
    const sources = odd.flatMap((name) => [`${name}/P.cs`, `${name}/K.cs`]);
    const { changed, kept } = formatWithExport(files, sources);
    expect([changed, kept.length]).toEqual([kept, odd.length]);
  });

  test("a folder with an ignore file of its own is safe, and what it costs is told", () => {
    const files = { ".monoignore": "P.cs\n!Back.cs\n", "a/.gitignore": "Back.cs\n" };
    const { changed, notes } = formatWithExport(files, ["K.cs", "a/P.cs", "a/K.cs", "a/Back.cs"]);
    expect([changed, notes]).toEqual(
      version === "1.3.0"
        ? [["K.cs"], expect.stringContaining("protects all of a\n")]
        : [["K.cs", "a/K.cs"], expect.stringContaining("skips the kept a/Back.cs\n")],
    );
  });
});

import fc from "fast-check";

/** Seeded and quick. FUZZ=50 makes every property run 50 times as long, and SEED picks the seed. */
export function check(runs, arbitrary, predicate) {
  const numRuns = runs * Number(process.env.FUZZ ?? 1);
  fc.assert(
    fc.property(arbitrary, (value) => void predicate(value)),
    { numRuns, seed: Number(process.env.SEED ?? 1), endOnFailure: numRuns < 1000 },
  );
}

const NAMES = [
  "a",
  "b",
  "A",
  "ab",
  "a.js",
  "b.js",
  "B.JS",
  ".x",
  "é",
  "a b",
  "[a]",
  "!a",
  "#a",
  "a*",
];
const GLOBS = [
  "*",
  "*",
  "**",
  "**",
  "*.js",
  "a*",
  "?",
  "??",
  "[ab]",
  "[!a]*",
  "[A-C]*",
  "\\[a\\]",
  "\\!a",
  "a\\*",
  "*b*",
];

export const name = fc.constantFrom(...NAMES);
export const relativePath = fc
  .array(name, { minLength: 1, maxLength: 4 })
  .map((names) => names.join("/"));

export const pattern = fc
  .tuple(
    fc.constantFrom("", "", "!"),
    fc.constantFrom("", "", "/"),
    fc.array(fc.constantFrom(...NAMES, ...GLOBS), { minLength: 1, maxLength: 3 }),
    fc.constantFrom("", "", "", "/", " "),
  )
  .map(
    ([bang, start, parts, end]) =>
      bang + start + parts.slice(0, parts.length - (start === "" ? 1 : 0) || 1).join("/") + end,
  );

/** Files, and ignore files of the given names in some of their folders. */
export function tree(ignoreFileNames) {
  const ignoreFile = fc.tuple(
    fc.nat(),
    fc.constantFrom(...ignoreFileNames),
    fc.array(pattern, { maxLength: 4 }),
  );
  return fc
    .tuple(
      fc.array(relativePath, { minLength: 10, maxLength: 40, size: "max" }),
      fc.array(ignoreFile, { minLength: 2, maxLength: 8, size: "max" }),
    )
    .map(([paths, ignoreFiles]) => {
      const sources = [...new Set(paths)].filter(
        (path) => !paths.some((other) => other.startsWith(`${path}/`)),
      );
      const folders = [
        ...new Set(
          sources.flatMap((path) =>
            [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index + 1)),
          ),
        ),
      ];
      folders.sort((a, b) => a.length - b.length);
      const files = Object.fromEntries(sources.map((path) => [path, ""]));
      for (const [pick, fileName, lines] of ignoreFiles) {
        const folder = pick % 3 === 0 ? "" : (folders[pick % Math.min(folders.length, 8)] ?? "");
        files[folder + fileName] = lines.map((line) => `${line}\n`).join("");
      }
      return { files, folders };
    });
}

/** Git 2.39 wrongly reads the stars of `foo**` + `/bar` as a globstar. */
export const trickedOldGit = (line) =>
  /^[^*?[\\]*[^/*?[\\]\*\*+(\/|\\\/|\s*$)/.test(line.replace(/^!/, "")) && line.includes("/");

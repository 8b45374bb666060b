import fc from "fast-check";

const FOLDERS = [
  "",
  "src/",
  "src/gen/",
  "src/(app)/",
  "pkg/",
  "pkg/lib/",
  "dist/",
  "pkg/node_modules/x/",
];

export const pick = (...values) => fc.constantFrom(...values);
const folder = pick(...FOLDERS);

/**
 * A small repository for a linter: `sources` maps file names to their possible texts, `configs`
 * are the possible texts of `configName`, and `rules` the possible lines of an ignore file.
 * The top has a config, and a config in a kept folder is kept.
 */
function randomProject({ tool, sources, configName, configs, rules }) {
  const source = pick(...Object.keys(sources)).chain((name) =>
    fc.tuple(
      folder.map((at) => at + name),
      pick(...sources[name]),
    ),
  );
  const config = fc.tuple(
    pick("src/", "pkg/", "pkg/lib/", "dist/").map((at) => at + configName),
    pick(...configs),
  );
  const ignoreFile = fc
    .tuple(
      pick("", "", "src/", "pkg/"),
      pick(".gitignore", ".monoignore", `.${tool}ignore`),
      fc.array(pick("gen/", "/dist", "pkg/", "lib/", "src/*", "gen/*", "!gen/", "!lib", ...rules), {
        maxLength: 3,
      }),
    )
    .map(([at, name, lines]) => [at + name, [...lines, `!${configName}`, ""].join("\n")]);
  return fc
    .tuple(
      pick(...configs).map((text) => [[configName, text]]),
      fc.array(source, { minLength: 6, maxLength: 16 }),
      fc.array(config, { maxLength: 2 }),
      fc.array(ignoreFile, { minLength: 1, maxLength: 4 }),
    )
    .map((groups) => Object.fromEntries(groups.flat()));
}

/** Up to three of the project's files and folders and of `globs`, as typed in `cwd`. */
function randomTargets(files, cwd, globs) {
  const names = Object.keys(files).filter((name) => !name.endsWith("ignore"));
  const folders = FOLDERS.filter((at) => names.some((name) => name.startsWith(at)));
  const fromCwd = (name) =>
    cwd === "." ? name : name.startsWith(`${cwd}/`) ? name.slice(cwd.length + 1) : `../${name}`;
  const typed = fc.oneof(
    pick(...names).map(fromCwd),
    fc
      .tuple(pick(...folders), fc.boolean())
      .map(([at, hasSlash]) => fromCwd(at).replace(/\/$/, hasSlash ? "/" : "") || "."),
    pick(".", "."),
    pick(...globs),
  );
  const spelled = fc.tuple(pick("", "", "./"), typed).map((parts) => parts.join(""));
  return fc.array(spelled, { minLength: 1, maxLength: 3 });
}

/**
 * One run of a linter: the `files` of a random project, a `cwd` in it, and `targets`. Each entry
 * of `more`, such as the flags, is a further arbitrary to draw from.
 */
export function randomScenario(project, globs, more) {
  return fc.tuple(randomProject(project), pick(".", ".", ".", "src", "pkg")).chain(([files, cwd]) =>
    fc.record({
      files: fc.constant(files),
      cwd: fc.constant(cwd),
      targets: randomTargets(files, cwd, globs),
      ...more,
    }),
  );
}

import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { check } from "test-support/random";
import { pick } from "./support/random-project";
import { each } from "./support/sandbox";
import { buildTwins } from "./support/twin";
import { install, named, PRETTIER_2_PLUGIN } from "./support/versions";

const FOLDERS = ["", "src/", "src/gen/", "lib/", "shared/"];
const RULES = ["gen/", "b.*", "/lib/a.*", "shared/a.*", "*.up", "!b.*", "to-lib"];

/** Each link's place and target. `*` stands for the ending that the formatter takes. */
const LINKS = [
  ["src/to-shared", "../shared"],
  ["src/to-lib", "../lib"],
  ["lib/to-gen", "../src/gen"],
  ["src/link*", "../shared/keep*"],
  ["lib/link*", "../shared/a*"],
];

/** Files for which Prettier has a parser only through a config, a plugin or their first line. */
const OTHER_TYPES = {
  ".nvmrc": "18\n",
  "c.custom": "a  =  1\n",
  "d.up": "text\n",
  tool: "#!/usr/bin/env node\na  =  1\n",
};

const PRETTIER_SETUPS = [
  {},
  { config: { parser: "babel" } },
  { config: { overrides: [{ files: "*.custom", options: { parser: "babel" } }] } },
  { flags: ["--plugin-search-dir", "~"] },
  { flags: ["--plugin=~/node_modules/prettier-plugin-up"] },
];

function scenarioFor({ tool, ending, ugly }) {
  const sources = { [`a${ending}`]: ugly, [`b${ending}`]: ugly, ...OTHER_TYPES };
  const folders = tool === "stylelint" ? [] : [["."], ["src"], ["lib", "src"]];
  const globs = [[`**/*${ending}`], [`src/**/*${ending}`], [`{lib,src}/**/*${ending}`]];
  const listOf = (item, minLength, maxLength) =>
    fc.array(item, { minLength, maxLength, size: "max" });
  return fc.record({
    sources: listOf(fc.tuple(pick(...FOLDERS), pick(...Object.entries(sources))), 10, 20),
    rules: listOf(pick(...RULES), 1, 3),
    links: fc.subarray(LINKS, { minLength: 1 }),
    hasLongList: fc.boolean(),
    setup: tool === "prettier" ? pick(...PRETTIER_SETUPS) : pick({}),
    writes: pick(false, false, true),
    targets: pick(...folders, ...folders, ...globs, ...(tool === "eslint" ? [[], []] : [])),
  });
}

function filesOf({ tool, ending, ugly }, { sources, rules, links, hasLongList, setup }) {
  const many = Array.from({ length: hasLongList ? 520 : 0 }, (_, n) => `src/z${n}${ending}`);
  const withEnding = (name) => name.replace("*", ending);
  return {
    // With a kept file in each folder, no target is ignored as a whole.
    ...each([...FOLDERS.map((folder) => `${folder}keep${ending}`), ...many], ugly),
    ...Object.fromEntries(sources.map(([folder, [name, text]]) => [folder + name, text])),
    ...Object.fromEntries(links.map(([at, to]) => [withEnding(at), { link: withEnding(to) }])),
    ...(setup.config && { ".prettierrc": JSON.stringify(setup.config) }),
    ".gitignore": "z*\n",
    [`.${tool}ignore`]: `${rules.join("\n")}\n`,
  };
}

/** A run that writes follows no link, and no run follows one to an ignored path. */
function removeUnfollowedLinks(twin, files, writes) {
  for (const name of Object.keys(files).filter((each) => typeof files[each] === "object")) {
    const link = path.join(twin.top, name);
    if (writes || !fs.existsSync(link)) fs.rmSync(link, { force: true });
  }
}

/** Files are reported in another order where they have to be named, and errors with a stack. */
const inOrder = (text) =>
  text
    .replace(/^\s+at .*\n/gm, "")
    .replace(/^\(node:\d+\)/gm, "(node)")
    .split("\n")
    .sort()
    .join("\n");

test.each([
  ["Prettier 2.0", 5],
  ["Prettier 2.8", 10],
  ["ESLint 8.0", 2],
  ["ESLint 8, eslintrc", 3],
  ["ESLint 8, flat", 4],
  ["ESLint 9, eslintrc", 3],
  ["Stylelint 14.0", 2],
  ["Stylelint 15", 4],
])(
  "the runner on a tree is plain %s on its twin, with links, plugins and long lists",
  (name, runs) => {
    const formatter = named(name);
    const { tool, write, check: checkFlags } = formatter;
    check(runs, scenarioFor(formatter), (given) => {
      const files = filesOf(formatter, given);
      const twins = buildTwins(tool, files, {
        prepare(box) {
          install(box, formatter);
          box.write({ "~/node_modules/prettier-plugin-up/index.js": PRETTIER_2_PLUGIN });
          box.write({ "~/node_modules/prettier-plugin-up/package.json": "{}" });
          const isTwin = !fs.existsSync(`${box.top}/.gitignore`);
          if (isTwin) removeUnfollowedLinks(box, files, given.writes);
        },
      });
      const argumentsIn = (box) => [
        ...given.targets,
        ...(given.writes ? write : checkFlags),
        ...(given.setup.flags ?? []).map((word) => word.replace("~", box.home)),
        ...(tool === "stylelint" ? ["--formatter=compact"] : []),
      ];
      twins.expectSame(
        twins.tree.run([tool, ...argumentsIn(twins.tree)]),
        twins.twin.plain(tool, argumentsIn(twins.twin)),
        inOrder,
      );
    });
  },
  300_000 * Number(process.env.FUZZ ?? 1),
);

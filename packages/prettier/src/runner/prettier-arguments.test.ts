import { isOn, lastValueOf, valuesOf } from "@monoignore/adapter";
import { hasWriteFlag, readArguments } from "./prettier-arguments";

/** No Prettier lies at this place, so an option outside the usual ones stays unknown. */
const NO_PRETTIER = { directory: "/nowhere", bin: "/nowhere/bin.js", version: "3.10.0" };

const read = (line, { isNewCli = false, isTested = true } = {}) =>
  readArguments(NO_PRETTIER, { args: line.split(" "), isNewCli, isTested });

const inShort = ({ flags, targets }) => [
  flags.map(({ names, value }) => `${names.join("+")}=${value}`),
  targets,
];

describe.each([
  ["classic", false],
  ["new", true],
])("on the %s command line", (_, isNewCli) => {
  test.each([
    ["--write a b", ["write=true"], ["a", "b"]],
    ["a --tab-width 4 b", ["tab-width=4"], ["a", "b"]],
    ["--parser=babel a", ["parser=babel"], ["a"]],
    ["-wu a", ["w+u=true"], ["a"]],
    ["--write false a", ["write=false"], ["a"]],
    ["--no-config a", ["config=false"], ["a"]],
    ["--no-semi true", ["semi=false"], ["true"]],
    ["--config --write a", ["config=", "write=true"], ["a"]],
    ["--config -- a", ["config="], ["a"]],
    ["-- --write", [], ["--write"]],
    ["-", [], ["-"]],
  ])("%s", async (line, flags, targets) => {
    expect(inShort(await read(line, { isNewCli }))).toEqual([flags, targets]);
  });
});

test.each([
  ["--write=a", [["write=a"], []], [["write=true"], ["a"]]],
  ["--tab-width4 a", [["tab-width4=a"], []], [["tab-width=4"], ["a"]]],
  ["--unknown a", [["unknown=a"], []], [["unknown=true"], ["a"]]],
  ["'a'", [[], ["'a'"]], [[], ["a"]]],
  ["-- [id].js", [[], ["[id].js"]], [[], ["\\[id\\].js"]]],
])("the two command lines differ on %s", async (line, classic, onNew) => {
  expect(inShort(await read(line))).toEqual(classic);
  expect(inShort(await read(line, { isNewCli: true }))).toEqual(onNew);
});

test("on an untested version, the word after an unknown flag is a target", async () => {
  expect((await read("--unknown a", { isTested: false })).targets).toEqual(["a"]);
});

test("the words to pass on hold no target", async () => {
  const { flags } = await read("--write=a --parser babel b", { isNewCli: true });
  expect(flags.flatMap(({ words }) => words)).toEqual(["--write", "--parser", "babel"]);
});

test("the last of a repeated flag counts", async () => {
  const given = await read("--ignore-path a --ignore-path b --write --no-write -l");
  expect(valuesOf(given, "ignore-path")).toEqual(["a", "b"]);
  expect(lastValueOf(given, "ignore-path")).toBe("b");
  expect([isOn(given, "write", "w"), isOn(given, "list-different", "l")]).toEqual([false, true]);
});

test.each([
  ["--write a", true],
  ["-lw a", true],
  ["--write=true a", true],
  ["--write false a", false],
  ["--write --no-write a", false],
  ["-- --write", false],
])("`%s` writes: %s", (line, writes) => {
  expect(hasWriteFlag(line.split(" "))).toBe(writes);
});
